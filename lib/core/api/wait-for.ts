import { add } from '../listener/add.js';
import { forBrowser } from '../native/native-options.js';
import { addUnlisted, removeUnlisted } from '../native/unlisted.js';
import { whenEnded } from '../registry/end.js';
import { current, root } from '../support/builtins.js';
import type { EventName, EventOf } from '../types/inference.js';
import type { ListenerOptions } from '../types/options.js';
import { callSite } from '../watch/call-site.js';
import { readArguments } from './arguments.js';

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
  const { native, extended } = readArguments(target, [type], options);
  const settings = { native: forBrowser({ ...native, once: true }), extended };
  const { signal } = native;
  const stack = callSite();
  const Promise = current('Promise', 'resolve');

  return new Promise((resolve, reject) => {
    const listener = add(target, type, resolve as EventListener, settings, stack);
    // The signal holds the promise, so that it rejects even if the target has been collected. Bound, since a
    // closure would hold the target too.
    const onAbort = rejectIfAborted.bind(undefined, reject, signal);

    function onEnd(): void {
      if (signal) removeUnlisted(signal, 'abort', onAbort);
      onAbort();
      // It also ends just before its one call.
      if (!listener?.calls)
        reject(new root.DOMException('Eventador: the listener was removed.', 'AbortError'));
    }

    if (signal) addUnlisted(signal, 'abort', onAbort);
    if (listener) whenEnded(listener, onEnd);
    else onEnd();
  });
}
