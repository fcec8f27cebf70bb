// Old pages and polyfills overwrite these globals with `function Event() {}` and the like.
// An object that the browser has made still leads to the real class.
import { Object } from '../core/support/builtins.js';
import { homeGlobal, type Global } from '../core/support/globals.js';

type ClassName = 'CustomEvent' | 'Event' | 'EventTarget';

/** Takes the value, since two reads of a global that has been redefined can disagree in WebKit. */
function isGenuine(declared: Global[ClassName], name: ClassName): boolean {
  const prototype: unknown = declared?.prototype;
  return {}.toString.call(prototype) === `[object ${name}]`;
}

/** The browser's own `Event` or `CustomEvent`. */
export function eventClass<Name extends 'CustomEvent' | 'Event'>(name: Name): Global[Name] {
  const global = homeGlobal();
  const declared = global[name];
  if (isGenuine(declared, name) || !global.document) return declared;
  return global.document.createEvent(name).constructor as Global[Name];
}

/** The browser's own `EventTarget`. */
export function eventTargetClass(): typeof EventTarget {
  const global = homeGlobal();
  const declared = global.EventTarget;
  if (isGenuine(declared, 'EventTarget') || !global.document) return declared;
  // A text node is a `Text`, a `CharacterData`, a `Node` and last of all an `EventTarget`.
  let prototype = Object.getPrototypeOf(global.document.createTextNode('')) as object;
  while ('dispatchEvent' in Object.getPrototypeOf(prototype)) prototype = Object.getPrototypeOf(prototype);
  return prototype.constructor as typeof EventTarget;
}
