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

/** What an argument or option accepts: the test, and the same in words. */
export type Accepted = readonly [test: (value: unknown) => unknown, words: string];

export const STRING: Accepted = [isString, 'a string'];
export const STRINGS: Accepted = [(value) => toList(value).every(isString), 'a string or a list of strings'];
export const FLAG: Accepted = [isBoolean, 'true or false'];
export const FUNCTION: Accepted = [isFunction, 'a function'];
export const OBJECT: Accepted = [isObject, 'an object'];
export const TARGET: Accepted = [isEventTarget, 'an EventTarget'];

const LONGEST_QUOTE = 80;

function describe(value: unknown): string {
  try {
    const isData = isString(value) || isPlainObject(value) || Array.isArray(value);
    return (isData ? JSON.stringify(value) : String(value)).slice(0, LONGEST_QUOTE);
  } catch {
    return typeof value;
  }
}

/** Throws an error that names the argument or option, what it accepts, and the value that came. */
export function check(name: string, value: unknown, [test, words]: Accepted): void {
  if (test(value)) return;
  // A number that is refused where some numbers are welcome is out of range.
  const Kind = typeof value === 'number' && test(1) ? RangeError : TypeError;
  throw new Kind(`Eventador: ${name} must be ${words}; got ${describe(value)}.`);
}

/** Accepts only a plain object of known fields with valid values, so that a typo cannot pass for "any". */
export function checkFields(
  name: string,
  value: unknown,
  fields: Record<string, Accepted>,
  others = '',
): void {
  const names = Object.keys(fields);
  check(name, value, [
    () => isPlainObject(value) && Object.keys(value).every((field) => names.includes(field)),
    `${others}an object with the fields ${names.join(', ')}`,
  ]);
  for (const field of names) {
    if (field in (value as Fields)) check(field, (value as Fields)[field], fields[field] as Accepted);
  }
}
