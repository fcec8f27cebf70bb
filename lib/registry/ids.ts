// An id is ssssssss-pppp-pppp-pppp-nnnnnnnnnnnn: the slot of the target's table, the page's random part and a
// serial number. It leads to its listener without any table that would keep the target alive.
import { isString } from '../support/values.js';
import { shared } from './shared.js';

const DIGITS = '0123456789abcdef';

let lastUpper: number;
let upperDigits: string;

/** Twelve digits. Numbers come in order and `toString(16)` is slow, so all but the last digit are remembered. */
function hex(value: number): string {
  const upper = Math.floor(value / 16);
  if (upper !== lastUpper) upperDigits = (lastUpper = upper).toString(16).padStart(11, '0');
  return upperDigits + DIGITS[value % 16];
}

/**
 * Reads digits in place, where `parseInt` would need a slice. The codes of "0" to "9" start at 48, and those of
 * "a" to "f" 39 past 58. What it makes of other characters does not matter: ids are compared whole.
 */
function readHex(text: string, from: number, to: number): number {
  let value = 0;
  while (from < to) value = value * 16 + ((text.charCodeAt(from++) - 48) % 39);
  return value;
}

export const isId = (value: unknown): value is string =>
  isString(value) && /^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/.test(value);

export const idStartOf = (slot: number): string => hex(slot).slice(4) + shared().page;

export const formatId = (start: string, serial: number): string => start + hex(serial);

/** An id that no listener has, since no table has slot 0. */
export const unusedId = (): string => formatId(idStartOf(0), ++shared().serial);

export const slotOf = (id: string): number => readHex(id, 0, 8);

export const serialOf = (id: string): number => readHex(id, 24, 36);
