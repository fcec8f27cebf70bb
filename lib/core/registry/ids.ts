// An id is ssssssss-pppp-pppp-pppp-nnnnnnnnnnnn: the slot of the target's table, the page's random part and a
// serial number. It leads to its listener without any table that would keep the target alive.
import { Math } from '../support/builtins.js';
import { isString } from '../support/values.js';
import { shared } from './shared.js';

const SLOT_DIGITS = 8;
const SERIAL_DIGITS = 12;
const SERIAL_START = 24;
const CODE_OF_0 = 48;
const CODE_OF_A = 97;
const ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** Writes numbers that come in order. `toString(16)` for each would show in the benchmark, so it serves sixteen. */
function hexWriter(digits: number): (value: number) => string {
  let upper = -1;
  let upperText = '';
  return (value) => {
    if (Math.floor(value / 16) !== upper) {
      upper = Math.floor(value / 16);
      upperText = upper.toString(16).padStart(digits - 1, '0');
    }
    return upperText + '0123456789abcdef'[value % 16];
  };
}

/**
 * Reads digits in place, where `parseInt` would need a slice. That shows in the benchmark's removal by id.
 * What it makes of other characters does not matter, since ids are then compared whole.
 */
function readHex(text: string, start: number, digits: number): number {
  let value = 0;
  for (let index = start; index < start + digits; index++) {
    const code = text.charCodeAt(index);
    value = value * 16 + (code < CODE_OF_A ? code - CODE_OF_0 : code - CODE_OF_A + 10);
  }
  return value;
}

const writeSlot = hexWriter(SLOT_DIGITS);
const writeSerial = hexWriter(SERIAL_DIGITS);

export const isId = (value: unknown): value is string => isString(value) && ID.test(value);

export const idStartOf = (slot: number): string => writeSlot(slot) + shared().page;

export const formatId = (start: string, serial: number): string => start + writeSerial(serial);

/** An id that no listener has, since its serial number is given to none. */
export const unusedId = (): string => formatId(idStartOf(0), ++shared().serial);

export const slotOf = (id: string): number => readHex(id, 0, SLOT_DIGITS);

export const serialOf = (id: string): number => readHex(id, SERIAL_START, SERIAL_DIGITS);
