// An id is ssssssss-pppp-pppp-pppp-nnnnnnnnnnnn: the slot of the target's table, the page's random part and a
// serial number. It leads to its listener without any table that would keep the target alive.
import { isString } from '../support/values.js';
import { shared } from './shared.js';

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

export const isId = (value: unknown): value is string =>
  isString(value) && /^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/.test(value);

export const idStartOf = (slot: number): string => hex(slot, 8) + shared().page;

export const formatId = (start: string, serial: number): string => start + hex(serial, 12);

/** An id that no listener has, since no table has slot 0. */
export const unusedId = (): string => formatId(idStartOf(0), ++shared().serial);

export const slotOf = (id: string): number => parseInt(id, 16);

export const serialOf = (id: string): number => parseInt(id.slice(24), 16);
