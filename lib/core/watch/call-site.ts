import type { Callback } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { Error, Reflect } from '../support/builtins.js';

const FRAMES_KEPT = 50;

/** `captureStack`, `callSite` and the public function. */
const OWN_FRAMES = 3;

function captureStack(): string {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  // By `Reflect`, which lets a frozen `Error` refuse without an exception.
  if (limit !== undefined) Reflect.set(Error, 'stackTraceLimit', OWN_FRAMES + FRAMES_KEPT);
  const error = new Error();
  if (limit !== undefined) Reflect.set(Error, 'stackTraceLimit', limit);
  // V8 starts with a line for the error itself; the other engines do not.
  const frames = `${error.stack}`.replace(/^Error.*\n/, '').split('\n');
  return frames.slice(OWN_FRAMES, OWN_FRAMES + FRAMES_KEPT).join('\n');
}

const isWanted = (target?: EventTarget, type?: string, callback?: Callback): boolean =>
  shared().watchers.some((watcher) => watcher.wantsStack(target, type, callback));

/** While tracing, the stack from the caller's caller up. Call it straight from a public function. */
export function callSite(target?: EventTarget, type?: string, callback?: Callback): string | undefined {
  const { trace, watchers } = shared();
  let stack: string | undefined;
  // No `return captureStack()`: WebKit would leave this function's frame out of the count.
  if (trace || (watchers.length > 0 && isWanted(target, type, callback))) stack = captureStack();
  return stack;
}
