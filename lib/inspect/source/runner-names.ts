// Jest and Vitest map a stack's places well, but not its names: Jest names a frame after the function that it calls,
// and Vitest after the variable by which it was called. Tests are not minified, so the engine's own names are right.
import { Error, Reflect, String } from '../../core/support/builtins.js';
import { isFunction, isString } from '../../core/support/values.js';
import { nodeGlobal, nodeProcess } from './platform.js';

const HOOK = 'prepareStackTrace';

export const isInTestRunner = !!(nodeProcess?.env.JEST_WORKER_ID ?? nodeProcess?.env.VITEST);

/** Node asks the sandbox's `Error` for the hook, and then this one. */
const OuterError = (isInTestRunner && nodeGlobal()?.Error) || Error;

/** The name and the place in `name (place)`, or in a place alone. */
const partsOf = (frame: string): string[] => /^(.*?) \((.*)\)$/.exec(frame)?.slice(1) ?? ['', frame];

/** @param callSites V8's, each of which turns into the text of its frame. */
function renamed(stack: string, callSites: unknown[]): string {
  const [heading, ...frames] = stack.split('\n    at ');
  if (frames.length !== callSites.length) return stack;
  const corrected = frames.map((frame, index) => {
    const [name] = partsOf(String(callSites[index]));
    const [, place] = partsOf(frame);
    return name ? `${name} (${place})` : place;
  });
  return [heading, ...corrected].join('\n    at ');
}

/** An error's stack with the runner's places and the engine's names. V8 writes a stack when it is first read. */
export function stackWithEngineNames(error: Error): string | undefined {
  const own: unknown = Reflect.get(Error, HOOK);
  const format: unknown = own ?? Reflect.get(OuterError, HOOK);
  if (!isFunction(format)) return error.stack;
  const hadHook = HOOK in Error;
  Reflect.set(Error, HOOK, (thrown: Error, callSites: unknown[]) => {
    const stack = format(thrown, callSites);
    return isString(stack) ? renamed(stack, callSites) : stack;
  });
  try {
    return error.stack;
  } finally {
    if (hadHook) Reflect.set(Error, HOOK, own);
    else Reflect.deleteProperty(Error, HOOK);
  }
}
