import { Array, JSON, Object, RangeError, String, TypeError } from './builtins.js';
import {
  isBoolean,
  isEventTarget,
  isFunction,
  isObject,
  isPlainObject,
  isString,
  toList,
  type Fields,
} from './values.js';

/** What an argument or option accepts. */
export interface Accepted {
  test(value: unknown): boolean;
  /** The same in words, to follow "must be". */
  words: string;
}

/** Past this, `setTimeout` overflows and fires at once. */
const LONGEST_TIME = 2 ** 31 - 1;
const LONGEST_QUOTE = 80;

/** A number or a numeric string as a number, and anything else as NaN. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return isString(value) && value.trim() !== '' ? +value : NaN;
}

export const STRING: Accepted = { test: isString, words: 'a string' };
export const STRINGS: Accepted = {
  test: (value) => toList(value).every(isString),
  words: 'a string or a list of strings',
};
export const FLAG: Accepted = { test: isBoolean, words: 'true or false' };
export const FLAG_OR_OBJECT: Accepted = {
  test: (value) => isBoolean(value) || isObject(value),
  words: 'true, false or an object',
};
export const FUNCTION: Accepted = { test: isFunction, words: 'a function' };
export const CALLBACK: Accepted = { test: isObject, words: 'a function or a listener object' };
export const OBJECT: Accepted = { test: isObject, words: 'an object' };
export const TARGET: Accepted = { test: isEventTarget, words: 'an EventTarget' };
export const TIME: Accepted = {
  test: (value) => toNumber(value) >= 0 && toNumber(value) <= LONGEST_TIME,
  words: `0 to ${LONGEST_TIME} ms`,
};
export const COUNT: Accepted = {
  test: (value) => value === false || toNumber(value) === Infinity || isWhole(toNumber(value)),
  words: 'a whole number from 0, or false',
};

const isWhole = (value: number): boolean => value >= 0 && value % 1 === 0;

const shortenList = (_key: string, value: unknown): unknown =>
  Array.isArray(value) ? value.slice(0, LONGEST_QUOTE) : value;

function quote(value: unknown): string {
  try {
    const isData = isString(value) || isPlainObject(value) || Array.isArray(value);
    return (isData ? JSON.stringify(value, shortenList) : String(value)).slice(0, LONGEST_QUOTE);
  } catch {
    return typeof value;
  }
}

/** The error that names an argument or option, what it accepts, and the value that came. */
export function argumentError(name: string, value: unknown, words: string, Kind = TypeError): Error {
  return new Kind(`Eventador: ${name} must be ${words}; got ${quote(value)}.`);
}

/** Throws an `argumentError` unless the value is accepted. */
export function check(name: string, value: unknown, accepted: Accepted): void {
  if (accepted.test(value)) return;
  // A number that is refused where some numbers are welcome is out of range.
  const isOutOfRange = typeof value === 'number' && accepted.test(1);
  throw argumentError(name, value, accepted.words, isOutOfRange ? RangeError : TypeError);
}

/**
 * Accepts only a plain object of known fields with valid values, so that a typo cannot pass for "any".
 * @param alternatives what else the argument may be, for the error.
 */
export function checkFields(
  name: string,
  value: unknown,
  fields: Record<string, Accepted>,
  alternatives = '',
): void {
  const names = Object.keys(fields);
  if (!isPlainObject(value) || !Object.keys(value).every((field) => names.includes(field))) {
    throw argumentError(name, value, `${alternatives}an object with the fields ${names.join(', ')}`);
  }
  for (const field of names) {
    if (Object.hasOwn(value, field)) check(field, (value as Fields)[field], fields[field] as Accepted);
  }
}
