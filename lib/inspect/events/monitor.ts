import { addUnlisted, removeUnlisted, select } from '../../inner.js';
import { check, FUNCTION } from '../../support/check.js';
import { isPlainObject, toList } from '../../support/values.js';
import type { ListenerFilter, Which } from '../../types/listeners.js';
import { describeTarget } from '../describe.js';

/** Capturing, so that no listener further down can hide an event by stopping it. */
const WATCHING = { capture: true, passive: true };

const logToConsole = (event: Event): void =>
  console.log('%s on %s', event.type, describeTarget(event.currentTarget as EventTarget), event);

/** Each target with a type to watch. Where the filter names both, nobody needs to be listening. */
function placesOf(which: Which): { target: EventTarget; type: string }[] {
  const listeners = select(which);
  const { target, type } = isPlainObject(which) ? (which as ListenerFilter) : {};
  return target && type !== undefined ? toList(type).map((one) => ({ target, type: one })) : listeners;
}

// A function of its own, so that the closure holds nothing but weak references.
const stopperOf = (places: [WeakRef<EventTarget>, string][], handler: EventListener) => (): void => {
  for (const [reference, type] of places.splice(0)) {
    const target = reference.deref();
    if (target) removeUnlisted(target, type, handler, WATCHING);
  }
};

/**
 * Reports each event that reaches the targets that `which` names, of its types or of those now listened for.
 * @param log gets each event. Default: a line on the console.
 * @returns a function that stops it.
 * @example const stop = monitor({ target: form, type: ['input', 'submit'] });
 */
export function monitor(which: Which, log: (event: Event) => unknown = logToConsole): () => void {
  check('log', log, FUNCTION);
  // Its own function, so that two monitors with one `log` stop separately.
  const handler = log.bind(undefined);
  const places: [WeakRef<EventTarget>, string][] = [];
  for (const { target, type } of placesOf(which)) {
    addUnlisted(target, type, handler, WATCHING);
    places.push([new WeakRef(target), type]);
  }
  return stopperOf(places, handler);
}
