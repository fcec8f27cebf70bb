// Where a realm keeps its two methods.
import type { Methods } from '../registry/model.js';
import { Object, Reflect, type Global } from '../support/builtins.js';
import { check, type Accepted } from '../support/check.js';
import { define, descriptorOf } from '../support/properties.js';
import { isEventTarget, isFunction, memberOf } from '../support/values.js';

export const METHOD_NAMES = ['addEventListener', 'removeEventListener'] as const;

const GLOBAL: Accepted = {
  test: (value) => memberOf(value, 'EventTarget') != null,
  words: 'a window or other global object',
};

export const ownsAMethod = (holder: object): boolean =>
  METHOD_NAMES.some((name) => Object.hasOwn(holder, name));

/**
 * The prototype from which all the realm's targets have their methods. It is found from a target, since a page may
 * have an `EventTarget` of its own, and happy-dom's is a subclass.
 * @throws TypeError if `global` is not a global object.
 */
export function basePrototypeOf(global: object): Methods | undefined {
  check('global', global, GLOBAL);
  const { document: page, EventTarget } = global as Global;
  const example: object = isEventTarget(global) ? (page ?? global) : EventTarget.prototype;
  let base: object | undefined;
  for (let link = example; link; link = Object.getPrototypeOf(link)) {
    const isObjectPrototype = Object.getPrototypeOf(link) === null;
    if (ownsAMethod(link) && !isObjectPrototype) base = link;
  }
  return base as Methods | undefined;
}

/** The name of a method that cannot be replaced on this holder, if there is one. */
export const lockedMethodOf = (holder: object): string | undefined =>
  METHOD_NAMES.find((name) => {
    const descriptor = descriptorOf(holder, name);
    return descriptor !== undefined && !descriptor.writable && !isFunction(descriptor.set);
  });

/** Vitest makes the global's methods accessors, and its spies count on their staying so. */
export function put(holder: object, name: string, value: unknown): void {
  if (descriptorOf(holder, name)?.set) Reflect.set(holder, name, value);
  else define(holder, name, value);
}
