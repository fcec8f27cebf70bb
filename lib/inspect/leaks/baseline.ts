// The file of a project's known leaks. It has no line numbers, so that it survives edits.
import { Array, Error, JSON, Math, Number } from '../../core/support/builtins.js';
import { isPlainObject, isString, memberOf } from '../../core/support/values.js';
import { groupBy } from '../group-by.js';
import { LONGEST_MINIFIED_NAME } from '../source/names.js';
import { nodeModule } from '../source/platform.js';
import { pathOf, shortPathOf } from '../source/site.js';
import type { Report } from './report/finding.js';

const VERSION = 1;

/** The leaks of one type from one line. */
export interface KnownLeak {
  kind: string;
  type: string;
  file: string;
  function: string;
  count: number;
  /** The line's text. It only helps to pick the new one among the leaks of one function. */
  code?: string;
  /** Only tests that never unmount have met it, so a true leak from that line is still new. */
  neverUnmounted?: true;
}

export interface Comparison {
  /** For each that was found, whether the baseline has it. */
  isKnown: boolean[];
  /** The entries that nothing was found for. */
  mended: KnownLeak[];
}

/** A longer line is a minifier's, and changes with every build. */
const LONGEST_CODE = 120;

/** As in `index-Bx3f9a2c.js`, `main.3f9a2c1b.chunk.js` and `3f9a2c1b8d.js`. */
const HASH_IN_NAME =
  /(?:[.-](?=[\w-]{0,7}[A-Z\d_-])[\w-]{8}|[.-](?=[a-z]*[A-Z\d])[A-Za-z\d]{9,32}|(?<=\/|^)(?:[\da-f]{8,32}|(?=[a-z]*[A-Z\d])[\w-]{8}))(?=(?:\.[a-z]+)*\.[cm]?js$)/;

/** As in `builds/3f9a2c1b/app.js`. */
const HASH_AS_FOLDER = /(?<=\/|^)[\da-f]{7,40}\//g;

/** `Settings.js`, `app-UserList.js` and `app-side-bar.js` have eight characters in the right place too. */
const unlessWord = (hash: string): string =>
  /^[.-]?[A-Za-z][a-z]{2,}([A-Z][a-z]{2,}|[_-][a-z]{2,})*\d?$/.test(hash) && !/^.?[\da-f]+$/.test(hash)
    ? hash
    : '';

function stableFileOf({ frame }: Report): string {
  if (!frame) return '';
  const { file } = frame.site;
  // These have an origin or the whole script in them.
  if (/^(blob|data):/.test(file)) return file.slice(0, 5);
  if (pathOf(file) === '/' || pathOf(file) === '') return 'index.html';
  // Vite serves a file from outside its root under its absolute path.
  const path = shortPathOf(pathOf(file).startsWith('/@fs/') ? pathOf(file).slice('/@fs'.length) : file);
  // Only a served script that no map has explained can have a hash in its name.
  const isServed = file === frame.script && /^https?:/.test(file);
  return isServed ? path.replace(HASH_IN_NAME, unlessWord).replace(HASH_AS_FOLDER, '') : path;
}

function stableNameOf({ finding: { site }, frame }: Report): string {
  const name = site?.name ?? '';
  // A map may lack a function's name, and the next build's minifier gives out another.
  const isGenerated = frame && (frame.unmapped || frame.site.file !== frame.script);
  return isGenerated && name.length <= LONGEST_MINIFIED_NAME ? '' : name;
}

/** @param line the text of the finding's line, if it could be read. */
export function knownLeakOf(report: Report, count: number, line: string | undefined): KnownLeak {
  const { kind, type } = report.finding;
  const code = line?.trim();
  const isUseful = !!code && code.length <= LONGEST_CODE && !report.frame?.unmapped;
  return {
    kind,
    type,
    file: stableFileOf(report),
    function: stableNameOf(report),
    count: Math.ceil(count),
    ...(isUseful && { code }),
  };
}

const keyOf = (leak: KnownLeak, neverUnmounted = leak.neverUnmounted === true): string =>
  JSON.stringify([leak.file, leak.function, leak.kind, leak.type, neverUnmounted]);

export function compareWithBaseline(known: KnownLeak[], found: KnownLeak[]): Comparison {
  const accepted: KnownLeak[] = [];
  const mended: KnownLeak[] = [];
  const all = [
    ...known.map((leak) => ({ leak, isOld: true })),
    ...found.map((leak) => ({ leak, isOld: false })),
  ];
  for (const ofFunction of groupBy(all, ({ leak }) => keyOf(leak))) {
    // Smallest first, so that of two lines with the same text each takes the entry that just covers it.
    const unused = ofFunction
      .filter(({ isOld }) => isOld)
      .map(({ leak }) => leak)
      .sort((a, b) => a.count - b.count);
    const unmatched: KnownLeak[] = [];
    for (const { leak } of ofFunction.filter(({ isOld }) => !isOld)) {
      const index = unused.findIndex(
        ({ code, count }) => code !== undefined && code === leak.code && count >= leak.count,
      );
      if (index >= 0) unused.splice(index, 1);
      (index >= 0 ? accepted : unmatched).push(leak);
    }
    // The rest may be old lines that have been edited. Where there are more than before, any may be the new one.
    if (totalOf(unmatched) <= totalOf(unused)) accepted.push(...unmatched);
    mended.push(...unused.slice(unmatched.length));
  }
  const leaksAnyway = (leak: KnownLeak): boolean =>
    !!leak.neverUnmounted && known.some((old) => keyOf(old) === keyOf(leak, false) && old.code === leak.code);
  return { isKnown: found.map((leak) => accepted.includes(leak) || leaksAnyway(leak)), mended };
}

const totalOf = (leaks: KnownLeak[]): number => leaks.reduce((sum, { count }) => sum + count, 0);

export function formatBaseline(known: KnownLeak[]): string {
  const lines = known
    .map(({ file, function: name, kind, type, count, code, neverUnmounted }) =>
      JSON.stringify({ file, function: name, kind, type, count, code, neverUnmounted }),
    )
    .sort()
    .map((line) => `\n    ${line}`);
  return `{\n  "version": ${VERSION},\n  "known": [${lines.join()}${lines.length > 0 ? '\n  ' : ''}]\n}\n`;
}

const isKnownLeak = (entry: unknown): entry is KnownLeak =>
  isPlainObject(entry) &&
  [entry.kind, entry.type, entry.file, entry.function, entry.code ?? ''].every(isString) &&
  Number.isInteger(entry.count) &&
  (entry.count as number) > 0;

/** @throws Error that names the file and the cause. */
export function parseBaseline(text: string, path: string): KnownLeak[] {
  const fault = (cause: string): Error => new Error(`Eventador: the baseline ${path} ${cause}.`);
  let data: unknown;
  try {
    data = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    if (/^(<{7}|>{7}) /m.test(text)) throw fault('has the marks of a merge conflict');
    // As when the last line has been deleted by hand.
    if (/,\s*]\s*}\s*$/.test(text)) throw fault('is not valid JSON: it has a comma after its last entry');
    throw fault(text.trim() === '' ? 'is empty' : 'is not valid JSON in UTF-8');
  }
  const [version, known] = [memberOf(data, 'version'), memberOf(data, 'known')];
  if (typeof version === 'number' && version > VERSION) {
    throw fault(`has version ${version}, and this Eventador reads up to ${VERSION}; upgrade Eventador`);
  }
  if (version !== VERSION || !Array.isArray(known))
    throw fault(`is not of the form { "version": ${VERSION}, "known": [] }`);
  const broken = known.findIndex((entry) => !isKnownLeak(entry));
  if (broken >= 0)
    throw fault(`has an entry, number ${broken + 1}, that lacks a valid file, function, kind, type or count`);
  return known as KnownLeak[];
}

/** @throws Error that names the file and the cause. */
export function readBaseline(path: string): KnownLeak[] {
  const files = nodeModule('fs');
  if (!files) throw new Error('Eventador: reading a baseline takes Node 20.16 or later.');
  let text: string;
  try {
    text = files.readFileSync(path, 'utf8');
  } catch (error) {
    const code = memberOf(error, 'code');
    const cause =
      code === 'ENOENT' ? 'does not exist; --update-baseline writes it' : `cannot be read (${code})`;
    throw new Error(`Eventador: the baseline ${path} ${cause}.`, { cause: error });
  }
  return parseBaseline(text, path);
}
