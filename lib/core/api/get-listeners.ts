import { leadOf } from '../listener/pending.js';
import { selectAll } from '../query/which.js';
import type { Listener } from '../registry/model.js';
import { isObject } from '../support/values.js';
import type { ListenerInfo, Which } from '../types/listeners.js';
import type { ListenerOptions } from '../types/options.js';

function copyOfOptions({ native, extended }: Listener): ListenerOptions {
  const options: ListenerOptions = { ...native, ...extended };
  if (isObject(extended?.keys)) options.keys = [...extended.keys];
  if (isObject(extended?.debounce)) options.debounce = { ...extended.debounce };
  return options;
}

export const infoOf = (listener: Listener): ListenerInfo => ({
  id: listener.id,
  target: listener.target,
  type: listener.type,
  callback: listener.shown ?? listener.callback,
  capture: listener.capture,
  options: copyOfOptions(listener),
  calls: leadOf(listener).calls,
  paused: listener.paused === true,
  stack: listener.stack,
});

/**
 * Lists the live listeners that `which` names, or all of them, oldest first.
 * @throws TypeError for a filter that is null or has an unknown or empty field.
 * @example getListeners({ within: dialog, type: 'keydown' });
 */
export function getListeners(which: Which = {}): ListenerInfo[] {
  return selectAll(which).map(infoOf);
}
