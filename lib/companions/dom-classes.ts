// Old pages and polyfills overwrite these globals with `function Event() {}` and the like.
// An object that the browser has made still leads to the real class.
import { Object } from '../support/builtins.js';
import { homeGlobal, type Global } from '../support/globals.js';

type ClassName = 'CustomEvent' | 'Event' | 'EventTarget';

function isGenuine(global: Global, name: ClassName): boolean {
  const prototype: unknown = global[name]?.prototype;
  return {}.toString.call(prototype) === `[object ${name}]`;
}

/** The browser's own `Event` or `CustomEvent`. */
export function eventClass<Name extends 'CustomEvent' | 'Event'>(name: Name): Global[Name] {
  const global = homeGlobal();
  if (isGenuine(global, name) || !global.document) return global[name];
  return global.document.createEvent(name).constructor as Global[Name];
}

/** The browser's own `EventTarget`. */
export function eventTargetClass(): typeof EventTarget {
  const global = homeGlobal();
  if (isGenuine(global, 'EventTarget') || !global.document) return global.EventTarget;
  // A text node is a `Text`, a `CharacterData`, a `Node` and last of all an `EventTarget`.
  let prototype = Object.getPrototypeOf(global.document.createTextNode('')) as object;
  while ('dispatchEvent' in Object.getPrototypeOf(prototype)) prototype = Object.getPrototypeOf(prototype);
  return prototype.constructor as typeof EventTarget;
}
