import { add } from '../listener/add.js';
import { readStrictly } from '../listener/read-options.js';
import { routeThrough } from '../native/call-native.js';
import type { OptionSet } from '../options/contract.js';
import type { Callback, Listener, Methods } from '../registry/model.js';
import { bare } from '../support/bare.js';
import { Object } from '../support/builtins.js';
import { CALLBACK, check, STRING, TARGET } from '../support/check.js';

export interface Request {
  target: EventTarget;
  type: string;
  callback: Callback;
  options?: unknown;
  /** The extended options that `options` may have. Default: none. */
  optionSet?: OptionSet;
  /** The user's own callback, where `callback` wraps it. Lists and metadata show it in its place. */
  shown?: unknown;
  /** The `callSite()` of the entry's public function. */
  stack: string | undefined;
  /** What stands in for the methods of a target that has none. */
  methods?: Methods | undefined;
}

/**
 * Adds a listener on behalf of another entry, and gives undefined where the options leave nothing to register.
 * It is listed like any other, but no `upgrade` rule applies: a throttle from outside would lose events.
 */
export function addFor(request: Request): Listener | undefined {
  const { target, type, callback, options, optionSet = [], shown, stack, methods } = bare(request);
  check('target', methods ?? target, TARGET);
  check('type', type, STRING);
  const settings = readStrictly(options, optionSet);
  check('callback', Object.hasOwn(request, 'shown') ? shown : callback, CALLBACK);
  const listener = add(target, type, callback, settings, stack, methods && routeThrough(methods));
  if (listener && shown) listener.shown = shown as Callback;
  return listener;
}
