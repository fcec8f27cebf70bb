// The name that a minified variable has in the source.
import { Math } from '../../core/support/builtins.js';
import { Failure } from './failure.js';
import { mapOf } from './maps.js';
import { scriptAt } from './page-scripts.js';
import { RegExp } from './platform.js';
import type { Site } from './site.js';

/** A minifier gives one name to many variables, so only a use within this many characters of a place counts. */
const NEAR = 150;

async function nameNear(name: string, next: string, place: Site): Promise<string | undefined> {
  const script = await scriptAt(place.file);
  if (script instanceof Failure) return undefined;
  const offset = script.offsetOf(place);
  const start = Math.max(0, offset - NEAR);
  const use = new RegExp(`(?<![\\w$.#])${name.replaceAll('$', '\\$')}(?![\\w$:])`, 'g');
  const [nearest] = [...script.text.slice(start, offset + NEAR).matchAll(use)]
    .map(({ index }) => start + index)
    .filter((found) => script.text.startsWith(next, found + name.length))
    .sort((a, b) => Math.abs(a - offset) - Math.abs(b - offset));
  const map = nearest === undefined ? undefined : await mapOf(script);
  const mapping = map instanceof Failure ? undefined : map?.at(script.positionOf(nearest as number));
  if (!mapping?.isExact) return undefined;
  // Not every map lists the names.
  return (
    mapping.name ||
    /^[a-z_$][\w$]*/i.exec(mapping.source?.content?.line(mapping.line).slice(mapping.column - 1) ?? '')?.[0]
  );
}

/**
 * Goes by the variable's nearest use around the first of these places in scripts that has one. It never rejects.
 * @param next what must follow the use, such as a property.
 */
export async function variableName(name: string, next: string, places: Site[]): Promise<string> {
  for (const place of /^[\w$]+$/.test(name) ? places : []) {
    const found = await nameNear(name, next, place).catch(() => undefined);
    if (found) return found;
  }
  return name;
}
