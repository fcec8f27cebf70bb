// Numbers and texts that stand for objects which a check must not keep alive.
import { Object, WeakMap } from '../../../../core/support/builtins.js';
import { isFunction, isString, sourceTextOf } from '../../../../core/support/values.js';

const numbers = /* @__PURE__ */ new WeakMap<object, number>();
let lastNumber = 0;

export const newNumber = (): number => ++lastNumber;

/** A number that stands for an object. */
export function numberOf(object: object): number {
  if (!numbers.has(object)) numbers.set(object, newNumber());
  return numbers.get(object) as number;
}

/** A function's name. It runs no getter. */
export function nameOf(callback: unknown): string {
  const name: unknown = isFunction(callback) && Object.getOwnPropertyDescriptor(callback, 'name')?.value;
  return isString(name) ? name : '';
}

/** The same for callbacks that were made by the same code. All bound functions have one text, but not one name. */
export const textOf = (callback: unknown): string =>
  isFunction(callback) ? `${nameOf(callback)} ${sourceTextOf(callback)}` : '';

/** The first line of a stack that has a place. WebKit may begin with a built-in function. */
export const firstLineOf = ({ stack }: { stack?: string | undefined }): string | undefined =>
  stack?.match(/^.*:\d+\)?$/m)?.[0];
