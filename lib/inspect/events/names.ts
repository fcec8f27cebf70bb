import { Object } from '../../core/support/builtins.js';
import { isFunction, isString } from '../../core/support/values.js';
import type { Callback } from '../../core/watching.js';

function ownName(value: unknown): string {
  const name: unknown = isFunction(value) && value.name;
  return isString(name) ? name : '';
}

/** A function's name, or `Menu.handleEvent` for a listener object. An anonymous function has an empty one. */
export function nameOf(callback: Callback): string {
  if (isFunction(callback)) return ownName(callback);
  const className = ownName(Object.getPrototypeOf(callback)?.constructor);
  return className === '' || className === 'Object' ? 'handleEvent' : `${className}.handleEvent`;
}
