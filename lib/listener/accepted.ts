// What each extended option accepts.
import { parseEntry } from '../keys/parse.js';
import type { Extended } from '../registry/model.js';
import { FLAG, FUNCTION, STRING, type Accepted } from '../support/check.js';
import { homeGlobal } from '../support/globals.js';
import { isBoolean, isObject, isPlainObject, isString, toList } from '../support/values.js';

/** Past this, `setTimeout` overflows and fires at once. */
const LONGEST_TIME = 2 ** 31 - 1;
const MOST_KEYS = 1000;

/** A number or a numeric string as a number, and anything else as NaN. */
const toNumber = (value: unknown): number =>
  typeof value === 'number' || (isString(value) && value.trim()) ? +value : NaN;

const isTime = (value: unknown): boolean => toNumber(value) >= 0 && toNumber(value) <= LONGEST_TIME;

const TIME_IN_WORDS = `0 to ${LONGEST_TIME} ms`;

export const TIME: Accepted = [isTime, TIME_IN_WORDS];

export function isSelector(value: unknown): boolean {
  try {
    // A worker has no document to ask, and no elements to match either.
    homeGlobal()
      .document?.createElement('p')
      .matches(value as string);
    return isString(value);
  } catch {
    return false;
  }
}

export const FLAG_OR_OBJECT: Accepted = [
  (value) => isBoolean(value) || isObject(value),
  'true, false or an object',
];

export const ACCEPTED: Record<keyof Extended, Accepted> = {
  keys: [
    (value) => toList(value).length <= MOST_KEYS && toList(value).every(parseEntry),
    'up to 1000 strings like "a", "Mod+s" or "g i", of up to 200 characters and with no empty key',
  ],
  pressAll: FLAG,
  exact: FLAG,
  noRepeat: FLAG,
  noTyping: FLAG,
  delegate: [isSelector, 'a valid selector'],
  when: FUNCTION,
  preventDefault: FLAG,
  stopPropagation: FLAG,
  debounce: [
    (value) =>
      isPlainObject(value)
        ? isTime(value.wait) && isTime(value.maxWait ?? 0) && isBoolean(value.leading ?? false)
        : value === false || isTime(value),
    `${TIME_IN_WORDS}, false or { wait, leading, maxWait }`,
  ],
  throttle: [
    (value) => value === false || value === 'frame' || isTime(value),
    `${TIME_IN_WORDS}, false or "frame"`,
  ],
  noLeading: FLAG,
  noTrailing: FLAG,
  max: [
    (value) => value === false || (toNumber(value) >= 0 && Math.floor(toNumber(value)) === toNumber(value)),
    'a whole number from 0, or false',
  ],
  metadata: FLAG_OR_OBJECT,
  onError: FUNCTION,
  async: FLAG,
  group: STRING,
};

export const isExtendedName = (name: string): name is keyof Extended => Object.hasOwn(ACCEPTED, name);
