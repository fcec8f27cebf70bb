// Reaches the function that a library's wrapper keeps in its closure.
import { Array, Object, Reflect, Set, WeakMap } from '../../../core/support/builtins.js';
import type { AnyFunction } from '../../../core/support/values.js';
import { textOf } from '../functions.js';
import { ifReadable } from '../if-readable.js';
import { swap, type Restore } from '../swap.js';

/** A function's text without comments and spaces, so that one pattern fits it minified or not. */
export const compactText = (fn: EventListener): string => textOf(fn).replace(/\/\*[^]*?\*\/|\/\/.*|\s+/g, '');

const MARKER = {};

const isMarked = (value: unknown): boolean =>
  value === MARKER || (Array.isArray(value) && value.includes(MARKER));

function trace(wrapper: EventListener, markerIndex: number): AnyFunction[] {
  const called: AnyFunction[] = [];
  const restores: Restore[] = [];
  const noting = (native: AnyFunction) =>
    function (this: AnyFunction, ...args: unknown[]): unknown {
      return args.some(isMarked) ? void called.push(this) : Reflect.apply(native, this, args);
    };
  try {
    // The library may be in a frame, and the app's function outside it.
    for (const prototype of new Set([wrapper, trace].map((fn) => Object.getPrototypeOf(fn)))) {
      for (const name of ['call', 'apply']) restores.push(swap(prototype, name, noting(prototype[name])));
    }
    Reflect.apply(wrapper, MARKER, Object.assign([], { [markerIndex]: MARKER }));
  } finally {
    for (const restore of restores) restore();
  }
  return called;
}

const traced = new WeakMap<EventListener, AnyFunction[]>();

/**
 * Runs a wrapper while `call` and `apply` only note the function that they would pass its arguments to, and gives
 * those functions. So the wrapper must be known, by its text, to do nothing else.
 * @param markerIndex which of its arguments is given. Those before it are undefined.
 */
export function functionsCalledBy(wrapper: EventListener, markerIndex: number): AnyFunction[] {
  if (!traced.has(wrapper)) traced.set(wrapper, ifReadable(() => trace(wrapper, markerIndex)) ?? []);
  return traced.get(wrapper) as AnyFunction[];
}
