// Sees the call of a handler that is no listener, by taking its place for one event.
import { Reflect } from '../../../core/support/builtins.js';
import type { AnyFunction } from '../../../core/support/values.js';
import { ifReadable } from '../if-readable.js';
import { markAsWrapper, type Replace, type Restore } from '../swap.js';

export interface Hooks {
  /** Whether a call is the awaited one. Any other is only passed on. */
  isAwaited(args: unknown[]): boolean;
  /** Calls `proceed` once, and gives its result. */
  around(proceed: () => unknown): unknown;
}

/** The page may have copied a wrapper, which must then hold nothing of the event's. So this is emptied. */
interface Link {
  hooks?: Hooks | undefined;
  restore?: Restore | undefined;
}

function wrapperOf(handler: AnyFunction, link: Link): AnyFunction {
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const { hooks, restore } = link;
    if (!hooks?.isAwaited(args)) return Reflect.apply(handler, this, args);
    link.hooks = undefined;
    // The handler finds itself where it was put.
    restore?.();
    return hooks.around(() => Reflect.apply(handler, this, args));
  }
  return markAsWrapper(wrapper, handler);
}

/** Wrappers can lie on top of one another, so when the last has ended, all are taken off again from the top. */
const restores: Restore[] = [];
let active = 0;

/** Gives the function that ends it, and says whether the wrapper was still in place. Undefined if it cannot be done. */
export function intercept(replace: Replace, hooks: Hooks): Restore | undefined {
  const link: Link = { hooks };
  const putBack = ifReadable(() => replace((handler) => wrapperOf(handler, link)));
  if (!putBack) return undefined;
  const restore = (link.restore = () => ifReadable(putBack) === true);
  restores.push(restore);
  active++;
  return () => {
    link.hooks = link.restore = undefined;
    const wasInPlace = restore();
    if (--active === 0) for (const other of restores.splice(0).reverse()) other();
    return wasInPlace;
  };
}
