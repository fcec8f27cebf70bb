import { CALLBACK, readArguments } from '../api/add-listener.js';
import { add } from '../listener/add.js';
import { routeThrough } from '../registry/hand-down.js';
import type { Callback, Listener, Methods } from '../registry/model.js';
import { check } from '../support/check.js';

interface Adapter {
  /** A function made for this one listener, which is why it never counts as a repeat. */
  callback: EventListener;
  /** The user's own callback, which lists and metadata show in its place. */
  shown: unknown;
  /** The `callSite()` of the companion's public function. */
  stack: string | undefined;
  /** What stands in for the methods of a target that has none. */
  methods?: Methods | undefined;
}

/**
 * Adds a listener on behalf of a companion, and gives undefined where the options leave nothing to register.
 * It is listed like any other, but no `upgrade` rule applies: a throttle from outside would lose events.
 */
export function listen(
  target: EventTarget,
  type: string,
  options: unknown,
  { callback, shown, stack, methods }: Adapter,
): Listener | undefined {
  const settings = readArguments(methods ?? target, type, options);
  check('callback', shown, CALLBACK);
  const listener = add(target, type, callback, settings, stack, methods && routeThrough(methods));
  if (listener) listener.shown = shown as Callback;
  return listener;
}
