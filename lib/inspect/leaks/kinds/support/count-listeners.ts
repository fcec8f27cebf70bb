import { Map, Set } from '../../../../core/support/builtins.js';
import { allListeners, type Listener } from '../../../../core/watching.js';
import { textOf } from './identity.js';
import { signatureOf, type FoundListener } from './listener-list.js';

/**
 * How many listeners there are on the page with each signature of these.
 * @param callbacksOf gives the users' callbacks that a native listener stands for.
 */
export function countListenersAlike(
  found: FoundListener[],
  callbacksOf: (listener: Listener) => object[],
): [string, number][] {
  const types = new Set(found.map(({ type }) => type));
  const texts = new Set(found.map(({ attached }) => textOf(attached.callback)));
  const wanted = new Set(found.map(({ signature }) => signature));
  const counts = new Map<string, number>();
  for (const listener of allListeners()) {
    if (!types.has(listener.type)) continue;
    for (const callback of callbacksOf(listener)) {
      // The text is quicker to get than the whole signature, and rules most out.
      if (!texts.has(textOf(callback))) continue;
      const signature = signatureOf(listener.target, listener.type, callback);
      if (wanted.has(signature)) counts.set(signature, (counts.get(signature) ?? 0) + 1);
    }
  }
  return [...counts];
}
