// Puts a function of Eventador's in the place of one of the page's, for a moment.
import { Reflect, TypeError, WeakMap } from '../../core/support/builtins.js';
import type { AnyFunction } from '../../core/support/values.js';

/** Puts the old value back, unless other code has written a new one. Gives whether it did. */
export type Restore = () => boolean;

/** Replaces a handler, wherever it is kept, with what `wrap` makes of it. */
export type Replace = (wrap: (present: AnyFunction) => AnyFunction) => Restore;

/** @throws TypeError if the property cannot be written. */
export function swap(holder: object, key: PropertyKey, value: unknown): Restore {
  const before: unknown = Reflect.get(holder, key);
  if (!Reflect.set(holder, key, value)) throw new TypeError('The property is read-only.');
  return () => Reflect.get(holder, key) === value && Reflect.set(holder, key, before);
}

/** For a handler that is simply the value of a property. */
export const replaceAt =
  (holder: object, key: PropertyKey): Replace =>
  (wrap) =>
    swap(holder, key, wrap(Reflect.get(holder, key)));

const originals = new WeakMap<object, AnyFunction>();

export function markAsWrapper<Wrapper extends object>(wrapper: Wrapper, original: AnyFunction): Wrapper {
  originals.set(wrapper, original);
  return wrapper;
}

/** The page's own function, if this is one that Eventador has put in its place. */
export function unwrap<Value extends object>(value: Value): Value | AnyFunction {
  const original = originals.get(value);
  return original ? unwrap(original) : value;
}
