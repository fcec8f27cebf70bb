import { bare } from './bare.js';
import { Object, Reflect } from './builtins.js';
import { isObject, type Fields } from './values.js';

/** A descriptor with nothing of `Object.prototype` in it, where a `get` would make it an accessor's. */
export function descriptorOf(object: object, name: string): PropertyDescriptor | undefined {
  const descriptor = Object.getOwnPropertyDescriptor(object, name);
  return descriptor && bare(descriptor);
}

/** Gives a property a value. One that is there keeps its flags, and a new one is not enumerable. */
export function define(object: object, name: PropertyKey, value: unknown): void {
  const flags = Object.hasOwn(object, name) ? {} : { writable: true, configurable: true };
  Reflect.defineProperty(object, name, bare({ value, ...flags }));
}

/** Shows a value on an event while `work` runs, and takes it off before anyone else sees it. */
export function withProperty<Result>(
  event: unknown,
  name: string,
  value: unknown,
  work: () => Result,
): Result {
  if (!isObject(event) || value == null) return work();
  const before = descriptorOf(event, name);
  Reflect.defineProperty(event, name, bare({ value, writable: true, configurable: true }));
  try {
    return work();
  } finally {
    // What the callback wrote there itself is meant to stay.
    if ((event as Fields)[name] === value) {
      if (before) Reflect.defineProperty(event, name, before);
      else Reflect.deleteProperty(event, name);
    }
  }
}
