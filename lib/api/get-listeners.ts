import type { Listener } from '../registry/model.js';
import { isObject } from '../support/values.js';
import type { ListenerInfo, Which } from '../types/listeners.js';
import type { ListenerOptions } from '../types/options.js';
import { select } from './which.js';

function copyOf(options: ListenerOptions): ListenerOptions {
  if (isObject(options.keys)) options.keys = [...options.keys];
  if (isObject(options.debounce)) options.debounce = { ...options.debounce };
  return options;
}

export const infoOf = ({
  id,
  target,
  type,
  callback,
  shown,
  capture,
  native,
  extended,
  calls,
  paused,
  stack,
}: Listener): ListenerInfo => ({
  id,
  target,
  type,
  callback: shown ?? callback,
  capture,
  options: copyOf({ ...native, ...extended }),
  calls,
  paused: !!paused,
  stack,
});

/**
 * Lists the live listeners that `which` names, or all of them, oldest first.
 * @throws TypeError for a filter that is null or has an unknown or empty field.
 * @example getListeners({ within: dialog, type: 'keydown' });
 */
export function getListeners(which: Which = {}): ListenerInfo[] {
  return select(which, true).map(infoOf);
}
