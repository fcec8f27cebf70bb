import { add } from '../listener/add.js';
import type { Adder } from '../listener/adder.js';
import { forBrowser } from '../native/native-options.js';
import { addUnlisted, removeUnlisted } from '../native/unlisted.js';
import { whenEnded } from '../registry/end.js';
import { currentPromise, root } from '../support/builtins.js';
import { withArguments } from '../support/values.js';
import { readArguments, type Given } from './arguments.js';

function rejectIfAborted(reject: (reason: unknown) => void, signal: AbortSignal | undefined): void {
  if (signal?.aborted) reject(signal.reason);
}

export function waitForWith<E>(adder: Adder, given: Given, stack: string | undefined): Promise<E> {
  const own = readArguments(adder, given, [given.type]);
  const settings = { ...own, native: forBrowser({ ...own.native, once: true }) };
  const { signal } = own.native;
  const Promise = currentPromise();

  return new Promise((resolve, reject) => {
    const listener = add(
      given.target as EventTarget,
      given.type as string,
      resolve as EventListener,
      settings,
      stack,
    );
    // The signal holds the promise, so that it rejects even if the target has been collected. A closure
    // would hold the target too.
    const onAbort = withArguments(rejectIfAborted, reject, signal);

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
