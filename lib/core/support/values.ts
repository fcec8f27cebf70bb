import { Array, Object } from './builtins.js';

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;
export type Fields = Record<string, unknown>;

export const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function';

export const isString = (value: unknown): value is string => typeof value === 'string';

export const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';

/** An object in the language's sense, so functions too. Reads nothing from the value. */
export const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : isFunction(value);

/** An object literal or a prototype-less object, of any realm. */
export function isPlainObject(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A property of a value that may be anything, unless it only comes from a polluted `Object.prototype`. */
export function memberOf(value: unknown, name: string): unknown {
  const member = (value as Fields | undefined)?.[name];
  return member === (Object.prototype as Fields)[name] ? undefined : member;
}

/** Goes by shape, because `instanceof` fails for the objects of another frame. */
export function isEventTarget(value: unknown): value is EventTarget {
  try {
    return isFunction(memberOf(value, 'addEventListener'));
  } catch {
    // Only a window of another origin refuses to be asked.
    return true;
  }
}

/** A browser's event, or a library's wrapper of one. */
export const isEvent = (value: unknown): value is Event => isFunction(memberOf(value, 'preventDefault'));

/** A copy of a list, or a list of one. It ends at the first hole, which is an error anyway: `Array(2 ** 31)` is all holes. */
export function toList<T>(value: T | readonly T[]): T[] {
  if (!Array.isArray(value)) return [value as T];
  const hole = value.findIndex((entry) => entry === undefined);
  return hole < 0 ? [...value] : [...value.slice(0, hole + 1)];
}

/**
 * A call to make later. Unlike a closure written in place, it holds nothing but these arguments.
 * Not by `bind`, which MooTools 1.2 replaces with one that takes its arguments differently.
 */
export const withArguments =
  <Args extends unknown[], Result>(work: (...args: Args) => Result, ...args: Args) =>
  (): Result =>
    work(...args);

/** A function's source text, whatever its own `toString` says. */
export const sourceTextOf = (value: object): string => isFunction.toString.call(value);

/** Whether a function is the browser's, a bound one or a Proxy. */
export const isNative = (value: object): boolean => sourceTextOf(value).includes('[native code]');
