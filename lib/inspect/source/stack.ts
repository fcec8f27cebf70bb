// Takes stacks, and reads the text that each engine makes of them.
import ErrorStackParser from 'error-stack-parser';
import { bare } from '../../core/support/bare.js';
import { errorWith, FRAMES_KEPT } from '../../core/support/stacks.js';
import type { Site } from './site.js';

/** What V8 calls code that has no file, such as that of `eval` and of the console. */
export const NO_FILE = '<anonymous>';

/** From the patched method down to a watcher there are no more frames than this. */
const MOST_OWN_FRAMES = 10;

/**
 * The present stack, Eventador's frames included, as something that writes it out only when asked. Under a test runner,
 * which maps each frame, the writing is most of the cost. Until then it keeps the frames' objects alive.
 */
export const deferStack = (): Pick<Error, 'stack'> => errorWith(MOST_OWN_FRAMES + FRAMES_KEPT);

/** Stand-ins for what the parser would drop from a file's name, as in `app/(shop)/page.js`. */
const OPENING = '\uE000';
const CLOSING = '\uE001';
const EVALUATED = '\uE002';

/** The parser gives the place of an `eval` for all the code in it, which would make its lines one site. */
const EVAL_IN_V8 = /\(eval at .*, (<anonymous>:\d+:\d+)\)$/;
const EVAL_IN_FIREFOX = /@.* > (eval|Function)(?=:\d+:\d+$)/;

/** `<anonymous>`, or nothing at all, before the line and the column. */
const MISSING_FILE = /(<anonymous>|(?<=[@( ]))(?=:\d+:\d+\)?$)/;

const BRACKETS_IN_PATH = /\(([^():]*)\)/g;

/** Rewrites what the parser would get wrong in a line. */
const protect = (line: string): string =>
  line
    .replace(EVAL_IN_V8, '($1)')
    .replace(EVAL_IN_FIREFOX, `@${NO_FILE}`)
    .replace(MISSING_FILE, EVALUATED)
    .replace(BRACKETS_IN_PATH, `${OPENING}$1${CLOSING}`)
    .replace(/^\s*at async /, 'at ');

const restore = (text: string): string =>
  text.replaceAll(OPENING, '(').replaceAll(CLOSING, ')').replace(EVALUATED, NO_FILE);

/** The function's own name out of V8's `new Chart` or `Chart.fit [as resize]`, or Firefox's `async*mount/fit`. */
function bareName(described: string): string {
  const name = described.replace(/ \[as .*/, '').replace(/.*[ ./*]/, '');
  const isMadeUp = name.includes('<') || described === 'eval' || described.endsWith(' code');
  return isMadeUp ? '' : name;
}

/** The place in a script that one line of a stack names. A built-in function has none. */
export function parseFrame(text: string): Site | undefined {
  if (!/:\d+:\d+\)?$/.test(text)) return undefined;
  const [frame] = ErrorStackParser.parse(bare({ stack: protect(text) }) as Error);
  if (!frame?.lineNumber) return undefined;
  return {
    file: restore(frame.fileName || NO_FILE),
    line: frame.lineNumber,
    column: frame.columnNumber ?? 1,
    name: bareName(restore(frame.functionName ?? '')),
  };
}
