// Takes stacks, and reads the text that each engine makes of them.
import { Number } from '../../core/support/builtins.js';
import { errorWith, FRAMES_KEPT, framesOf, readStacksWith } from '../../core/support/stacks.js';
import { isInTestRunner, stackWithEngineNames } from './runner-names.js';
import type { Site } from './site.js';

/** What V8 calls code that has no file, such as that of `eval` and of the console. */
export const NO_FILE = '<anonymous>';

/** From the patched method down to a watcher there are no more frames than this. */
const MOST_OWN_FRAMES = 10;

if (isInTestRunner) readStacksWith(stackWithEngineNames);

/**
 * The present stack, Eventador's frames included, as something that writes it out only when asked. Under a test runner,
 * which maps each frame, the writing is most of the cost. Until then it keeps the frames' objects alive.
 */
export function deferStack(): Pick<Error, 'stack'> {
  const error = errorWith(MOST_OWN_FRAMES + FRAMES_KEPT);
  if (!isInTestRunner) return error;
  return {
    get stack() {
      return stackWithEngineNames(error);
    },
  };
}

/** The same from the caller's caller up, where the caller is the only frame of Eventador's. */
export function lazyStack(): { readonly stack: string; isExact: true } {
  // `errorWith`, this function and its caller.
  const skipped = 3;
  const error = errorWith(skipped + FRAMES_KEPT);
  let text: string | undefined;
  return {
    isExact: true,
    get stack() {
      return (text ??= framesOf(error, skipped));
    },
  };
}

/** `at name (file:1:2)` or `at file:1:2`. The file may hold brackets too. */
const V8_FRAME = /^\s*at (?:async )?(?:(.*?) \((.*):(\d+):(\d+)\)|()(.*):(\d+):(\d+))$/;

/** `name@file:1:2`. Both may hold an `@`, so the one before a scheme comes first. */
const OTHER_FRAMES = [/^(.*?)@([a-z][\w+.-]+:.*):(\d+):(\d+)$/i, /^(?:([^@]*)@|())(.*):(\d+):(\d+)$/];

/** How V8 and Firefox describe code that came from `eval` or `Function`, and has no name of its own. */
const EVALUATED = /^eval at | > (eval|Function)$/;

/** The function's own name out of V8's `new Chart` or `Chart.fit [as resize]`, or Firefox's `async*mount/fit`. */
function bareName(described: string): string {
  const name = described.replace(/ \[as .*/, '').replace(/.*[ ./*]/, '');
  // webpack names a module's function by the module's path.
  const isPath = /(^|[ */])\.\.?\/.*\.\w+$/.test(described);
  const isMadeUp = name.includes('<') || described === 'eval' || described.endsWith(' code');
  return isPath || isMadeUp ? '' : name;
}

/** The place in a script that one line of a stack names. A built-in function has none. */
export function parseFrame(text: string): Site | undefined {
  const match = [V8_FRAME, ...OTHER_FRAMES].map((pattern) => pattern.exec(text)).find((found) => found);
  if (!match) return undefined;
  const [described = '', file = '', line, column] = match.slice(1).filter((group) => group !== undefined);
  if (line === '0') return undefined;
  return {
    file: !file || EVALUATED.test(file) ? NO_FILE : file,
    line: Number(line),
    column: Number(column),
    name: bareName(described),
  };
}
