import { add } from '../listener/add.js';
import { callSite } from '../registry/call-site.js';
import { putOn, takeOff } from '../registry/hand-down.js';
import type { EventName, EventOf } from '../types/inference.js';
import type { ListenerOptions } from '../types/options.js';
import { readArguments } from './add-listener.js';

function rejectIfAborted(reject: (reason: unknown) => void, signal: AbortSignal | undefined): void {
  if (signal?.aborted) reject(signal.reason);
}

/**
 * Waits for the first event that passes the options' filters.
 * Rejects with the signal's reason on abort, and with an AbortError if its listener is removed.
 * @throws TypeError or RangeError for a bad argument or option.
 * @example await waitFor(window, 'keydown', { keys: 'Escape', signal: AbortSignal.timeout(5000) });
 */
export function waitFor<T extends EventTarget, K extends EventName<T>>(
  target: T,
  type: K,
  options?: ListenerOptions<EventOf<T, K>> | boolean,
): Promise<EventOf<T, K>> {
  const { native, extended } = readArguments(target, type, options);
  const stack = callSite();
  return new Promise((resolve, reject) => {
    const listener = add(
      target,
      type,
      resolve as EventListener,
      { native: { ...native, once: true }, extended },
      stack,
    );
    const { signal } = native;
    // The signal holds the promise, so that it rejects even if the target has been collected. Bound, since a
    // closure would hold the target too.
    const onAbort = rejectIfAborted.bind(undefined, reject, signal);
    const onEnd = (): void => {
      if (signal) takeOff(signal, 'abort', onAbort, false);
      onAbort();
      // It also ends just before its one call.
      if (!listener?.calls) reject(new DOMException('Eventador: the listener was removed.', 'AbortError'));
    };
    if (signal) putOn(signal, 'abort', onAbort);
    if (listener) listener.cleanups?.push(onEnd);
    else onEnd();
  });
}
