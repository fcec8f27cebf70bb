// Finds each script's source map, once, and looks places up in it: https://tc39.es/ecma426/
import {
  FlattenMap,
  isIgnored,
  originalPositionFor,
  sourceContentFor,
  type TraceMap,
} from '@jridgewell/trace-mapping';
import { Map, root } from '../../core/support/builtins.js';
import { AbortController, afterRealTime, nodeModule, Promise, RegExp } from './platform.js';
import { read } from './read.js';
import type { Site } from './site.js';

export interface MappedScript {
  map: TraceMap;
  /** The script's own lines, in which a minified function's declaration is looked for. */
  lines: string[];
}

/** How long a script and its map together may take to arrive, in ms. */
const PATIENCE = 3000;

/** The last such comment counts. One that code follows on its line is in a string. */
function linkIn(script: string): string | undefined {
  const links = script.matchAll(/\/[/*][#@] ?sourceMappingURL=([^\s'"`*]+)[ \t]*(\*\/)?[ \t]*$/gm);
  return [...links].at(-1)?.[1];
}

function resolve(link: string, base: string): string {
  if (link.startsWith('data:')) return link;
  const urls = nodeModule('url');
  const isPath = !/^[a-z][\w+.-]+:/i.test(base);
  return new (urls ?? root).URL(link, urls && isPath ? urls.pathToFileURL(base) : base).href;
}

async function load(file: string, signal: AbortSignal): Promise<MappedScript | undefined> {
  // The lines of a script in the page's own markup count from the page's start, so no map fits them.
  if (file === root.document?.URL.replace(/#.*/, '')) return undefined;
  const script = await read(file, signal);
  if (!script || script.text.trimStart().startsWith('<')) return undefined;
  const link = script.mapUrl ?? linkIn(script.text);
  const found = link && (await read(resolve(link, script.url), signal));
  if (!found) return undefined;
  // A server may guard JSON with a first line of `)]}'`.
  const map = FlattenMap(found.text.replace(/^\)\]\}'.*/, ''), found.url || script.url);
  return { map, lines: script.text.split('\n') };
}

function loadInTime(file: string): Promise<MappedScript | undefined> {
  return new Promise((settle) => {
    const download = new AbortController();
    const cancel = afterRealTime(PATIENCE, () => {
      settle(undefined);
      download.abort();
    });
    void load(file, download.signal)
      .then(settle, () => settle(undefined))
      .finally(cancel);
  });
}

const scripts = new Map<string, Promise<MappedScript | undefined>>();

/** Undefined for a script whose map is missing, broken, refused, too large or too slow. */
export function mappedScript(file: string): Promise<MappedScript | undefined> {
  const script = scripts.get(file) ?? loadInTime(file);
  scripts.set(file, script);
  return script;
}

/** The column of the nearest declaration of a function before a place in it: `function t`, `class t` or `t=e=>`. */
function declarationOf(name: string, codeBefore: string): number | undefined {
  if (!/^[\w$]+$/.test(name)) return undefined;
  const word = name.replaceAll('$', '\\$');
  const declared = `(?<=(function|class)[ *])${word}(?![\\w$])`;
  const assigned = `(?<![\\w$.])${word}(?==(async ?)?(function|class|(\\([^()]*\\)|[\\w$]+)=>))`;
  return [...codeBefore.matchAll(new RegExp(`${declared}|${assigned}`, 'g'))].at(-1)?.index;
}

/** A minifier renames a function. Its first name is where its declaration maps to. */
function originalName({ map, lines }: MappedScript, { name, line, column }: Site): string {
  const declaration = declarationOf(name, (lines[line - 1] ?? '').slice(0, column));
  if (declaration === undefined) return name;
  const original = originalPositionFor(map, { line, column: declaration });
  if (original.source === null || original.name) return original.name ?? name;
  // Not every map lists the names.
  const text = sourceContentFor(map, original.source)?.split('\n', original.line).at(-1) ?? '';
  return /^(?!function\b|class\b)[\w$]+(?= *[(={])/.exec(text.slice(original.column))?.[0] ?? name;
}

/** The place in the original source, and whether the map puts that on its `ignoreList`. */
export function originalOf(
  script: MappedScript,
  place: Site,
): { site: Site; isIgnored: boolean } | undefined {
  try {
    // A map counts columns from 0.
    const { source, line, column } = originalPositionFor(script.map, {
      line: place.line,
      column: place.column - 1,
    });
    if (!source) return undefined;
    const site = { file: source, line, column: column + 1, name: originalName(script, place) };
    return { site, isIgnored: isIgnored(script.map, source) };
  } catch {
    // The mappings are decoded only now, and may be broken.
    return undefined;
  }
}
