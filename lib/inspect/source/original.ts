// Takes a frame from its script to the original source, or says why that cannot be done.
import { Failure } from './failure.js';
import { mapOf, SourceMap, type Mapping } from './maps.js';
import { HERE, isOwnFile, isOwnLine } from './own.js';
import { isInPackage, packageOf, pathOf } from './paths.js';
import { isFetched } from './read.js';
import { detached, type Script } from './script.js';
import type { Frame, Position, Site } from './site.js';
import { fileOf, isRuntimeFile } from './source-file.js';
import { NO_FILE } from './stack.js';
import {
  isInEvalCall,
  isMappedEval,
  isPlainEval,
  isRuntimeLine,
  modulePathAt,
  requestAt,
} from './webpack.js';

export interface Outcome {
  /** Undefined for Eventador's own code. */
  frame: Frame | undefined;
  /** False where a script or a map could not be had, so that another try may do better. */
  isFinal: boolean;
}

/** Gives the mapping and the name for a frame. These are found in one way for a call, and in another for a function. */
export type LookUp = (map: SourceMap | undefined) => { mapping: Mapping | undefined; name: string };

export const PLAIN_EVAL = "webpack's eval mode makes no source map";

/** Node's own modules, and the script through which Playwright evaluates code in a page. */
const isHosts = ({ file, name }: Site): boolean =>
  file.startsWith('node:') || (file === NO_FILE && name === 'evaluate');

/** The frame with the package of this file, if it is in one. */
function from(file: string, frame: Frame): Frame {
  const name = packageOf(file);
  return { ...frame, isUsers: frame.isUsers && !isInPackage(file), ...(name && { package: name }) };
}

/** The frame for a place in a script, by what its names say. */
export function scriptFrame(site: Site): Frame {
  const isRuntime = site.name === '__webpack_require__' || isRuntimeFile(site.file);
  return from(site.file, { site, script: site.file, isUsers: !isHosts(site) && !isRuntime });
}

/** For a frame whose script could not be read. Code that was never in a file, such as a REPL's, needs no reason. */
export function withoutScript(frame: Frame, { problem }: Failure): Outcome {
  if (!isFetched(frame.script) && !isMappedEval(frame.script)) return { frame, isFinal: true };
  return { frame: { ...frame, unmapped: `the script ${problem}` }, isFinal: false };
}

/** The `import` for which webpack has written a line, found by its text in the module's source. */
function importAt(script: Script, map: SourceMap, place: Position): Mapping | undefined {
  const request = requestAt(script, place.line);
  if (!request) return undefined;
  const { sources } = map;
  const module = modulePathAt(script, place);
  const source = module
    ? sources.find(({ url }) => pathOf(url).endsWith(module.replace(/^\.+|\?.*/g, '')))
    : sources[0];
  if (!source) return undefined;
  const text = source.content?.text ?? '';
  const offset = [`'${request}'`, `"${request}"`]
    .map((quoted) => text.indexOf(quoted))
    .find((found) => found >= 0);
  // Without the source's text only the file is known, at whose top the imports are.
  const position = offset ? source.content?.positionOf(offset) : undefined;
  return { source, line: 1, column: 1, ...position, name: undefined, isExact: false };
}

function isOwnSource(file: string, script: Script, map: SourceMap): boolean {
  const here = script.file === HERE?.file ? map.at(HERE)?.source : undefined;
  return isOwnFile(file, here && fileOf(here, script.file));
}

function whyUnmapped(
  script: Script,
  place: Position,
  map: SourceMap | Failure | undefined,
): string | undefined {
  if (map instanceof Failure) return `its source map ${map.problem}`;
  if (map) return 'its source map has no source for this place';
  if (isPlainEval(script.file)) return PLAIN_EVAL;
  const isGenerated = !script.isMarkup && (script.isBundle || script.isMinifiedAt(place));
  return isGenerated ? 'it links no source map' : undefined;
}

function inOriginal(
  frame: Frame,
  script: Script,
  found: SourceMap | Failure | undefined,
  lookUp: LookUp,
): Frame | undefined {
  const map = found instanceof SourceMap ? found : undefined;
  const { name, mapping: direct } = lookUp(map);
  const mapping = (map && importAt(script, map, frame.site)) ?? direct;
  const modulePath = modulePathAt(script, frame.site);
  const module = modulePath && isInPackage(modulePath) ? `webpack:///${modulePath}` : script.file;

  if (map && mapping?.source) {
    const { source, line, column } = mapping;
    const file = fileOf(source, module);
    if (isOwnSource(file, script, map)) return undefined;
    const isUsers = frame.isUsers && !source.isIgnored && !isRuntimeFile(source.written);
    return from(file, { ...frame, site: { file, line, column, name }, isUsers });
  }

  if (isOwnFile(module)) return undefined;
  const named = from(module, { ...frame, site: { ...frame.site, name } });
  // What a bundle's map leaves out is the code that joins its modules.
  const isBetweenModules = map && !mapping && (script.isBundle || map.sources.length > 1);
  const isEvalCall = isInEvalCall(script, script.offsetOf(frame.site));
  if (isBetweenModules || isEvalCall || isRuntimeLine(script, frame.site.line))
    return { ...named, isUsers: false };
  const unmapped = whyUnmapped(script, frame.site, found);
  return unmapped ? { ...named, unmapped } : named;
}

export async function toOriginal(frame: Frame, script: Script, lookUp: LookUp): Promise<Outcome> {
  if (isOwnLine(script, frame.site.line)) return { frame: undefined, isFinal: true };
  const map = await mapOf(script);
  const original = inOriginal(frame, script, map, lookUp);
  return { frame: original && detached(original), isFinal: !(map instanceof Failure) };
}
