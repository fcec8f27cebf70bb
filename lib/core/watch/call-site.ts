import type { Callback } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { captureStack } from '../support/stacks.js';

/** `callSite` and the public function. */
const OWN_FRAMES = 2;

const isWanted = (target?: EventTarget, type?: string, callback?: Callback): boolean =>
  shared().watchers.some((watcher) => watcher.wantsStack(target, type, callback));

/** While tracing, the stack from the caller's caller up. Call it straight from a public function. */
export function callSite(target?: EventTarget, type?: string, callback?: Callback): string | undefined {
  const { trace, watchers } = shared();
  let stack: string | undefined;
  if (trace || (watchers.length > 0 && isWanted(target, type, callback))) stack = captureStack(OWN_FRAMES);
  return stack;
}
