import { add } from '../listener/add.js';
import { callSite } from '../registry/call-site.js';
import type { EventName, EventOf } from '../types/inference.js';
import type { ListenerOptions } from '../types/options.js';
import { readArguments } from './add-listener.js';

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
    const onEnd = (): void => {
      // It also ends just before its one call.
      if (listener?.calls) return;
      const { signal } = native;
      reject(
        signal?.aborted
          ? signal.reason
          : new DOMException('Eventador: the listener was removed.', 'AbortError'),
      );
    };
    if (listener) listener.cleanups?.push(onEnd);
    else onEnd();
  });
}
