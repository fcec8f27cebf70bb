// Where a function is written.
import { Math, WeakMap } from '../../core/support/builtins.js';
import { sourceTextOf } from '../../core/support/values.js';
import { Failure } from './failure.js';
import { findInNode } from './find-in-node.js';
import { findInPage } from './find-in-page.js';
import { IdleCache } from './idle-cache.js';
import type { Mapping, SourceMap } from './maps.js';
import { nameOfFunction, startOfFunction } from './names.js';
import { scriptFrame, toOriginal, withoutScript, type Outcome } from './original.js';
import { isOwnSite } from './own.js';
import { scriptAt } from './page-scripts.js';
import { nodeProcess, Promise } from './platform.js';
import type { Script } from './script.js';
import { formatSite, type Frame, type Position } from './site.js';

/** The text of a bound function, a Proxy or one of the platform's. */
const NO_SOURCE = /\{\s*\[native code\]\s*\}\s*$/;

const UNKNOWN: Outcome = { frame: undefined, isFinal: false };

/** Not every map has an entry for a function's first token. The one before that may be another statement's. */
function mappingOfHead(script: Script, start: number, map: SourceMap): Mapping | undefined {
  const headLength = Math.max(0, script.text.slice(start, start + 200).search(/[){\n]|=>/));
  const { line, column } = script.positionOf(start);
  for (let ahead = 0; ahead <= headLength; ahead++) {
    const mapping = map.at({ line, column: column + ahead });
    if (mapping?.isExact) return mapping;
  }
  return map.at({ line, column });
}

/** @param place the start of the function or of its parameters, and the site if there is no map. */
async function mapFunction(script: Script, place: Position): Promise<Outcome> {
  const site = { file: script.file, line: place.line, column: place.column, name: '' };
  if (isOwnSite(site)) return { frame: undefined, isFinal: true };
  const start = startOfFunction(script, script.offsetOf(place));
  return toOriginal(scriptFrame(site), script, (map) => {
    const mapping = map && mappingOfHead(script, start, map);
    return { mapping, name: nameOfFunction(script, start, map, mapping) };
  });
}

async function search(fn: object): Promise<Outcome> {
  const text = sourceTextOf(fn);
  if (!nodeProcess) return searchByText(text);
  const found = NO_SOURCE.test(text) ? undefined : await findInNode(fn);
  return found ? mapFunction(found.script, found.place) : UNKNOWN;
}

async function searchByText(text: string): Promise<Outcome> {
  if (NO_SOURCE.test(text)) return UNKNOWN;
  const versions = await findInPage(text);
  const outcomes = await Promise.all(
    versions.map(({ script, offset }) => mapFunction(script, script.positionOf(offset))),
  );
  const places = outcomes.map(({ frame }) => frame && formatSite(frame.site));
  return (places.every((place) => place === places[0]) && outcomes[0]) || UNKNOWN;
}

const located = new WeakMap<object, Frame | undefined>();

/** Where a function is written, or undefined where that is not sure. The frame is shared. It never rejects. */
export async function functionFrame(fn: object): Promise<Frame | undefined> {
  if (located.has(fn)) return located.get(fn);
  const { frame, isFinal } = await search(fn).catch(() => UNKNOWN);
  if (isFinal) located.set(fn, frame);
  return frame;
}

/** A series of recordings asks for the same texts, and each search reads every script. */
const searches = new IdleCache<string, Outcome>();

/** The same in a page, for a function of which only the text has been kept. */
export async function functionFrameByText(text: string): Promise<Frame | undefined> {
  const { frame, isFinal } = await searches.get(text, () => searchByText(text).catch(() => UNKNOWN));
  // Its map may come at the next try.
  if (frame && !isFinal) searches.delete(text);
  return frame;
}

/**
 * The same for a function whose place in its script is known as V8 gives it, but from 1: at the "(" of its
 * parameters, or the start of an arrow. Undefined only for Eventador's own code.
 */
export async function functionFrameAt(
  file: string,
  line: number,
  column: number,
): Promise<Frame | undefined> {
  const frame = scriptFrame({ file, line, column, name: '' });
  if (isOwnSite(frame.site)) return undefined;
  try {
    const script = await scriptAt(file);
    return (script instanceof Failure ? withoutScript(frame, script) : await mapFunction(script, frame.site))
      .frame;
  } catch {
    return frame;
  }
}
