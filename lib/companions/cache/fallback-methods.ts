// Stand-ins for `addEventListener` and `removeEventListener`, for targets that have neither.
import type { Methods } from '../../core/adding.js';
import { Set, WeakMap } from '../../core/support/builtins.js';
import { runReported } from '../../core/support/report.js';
import { isEventTarget, isFunction, type AnyFunction, type Fields } from '../../core/support/values.js';
import { fieldOf } from '../fields.js';

interface AttachingTarget {
  attachEvent(name: string, handler: unknown): unknown;
  detachEvent(name: string, handler: unknown): unknown;
}

/** The handlers that share one `on<type>` property. */
interface Chain {
  target: Fields;
  property: string;
  handlers: Set<AnyFunction>;
  /** Gives the property back as it was found. */
  restore(): void;
}

/** By the function in the property, and by each handler behind it. */
const chains = new WeakMap<object, Chain>();

function startChain(target: Fields, property: string): Chain {
  const existed = property in target;
  const before = fieldOf(target, property);
  const handlers = new Set<AnyFunction>();

  function callAll(this: unknown, ...args: unknown[]): unknown {
    const due = [...handlers];
    try {
      // Whoever calls the property still gets the result, or the error, of the handler that was there.
      return isFunction(before) ? before.apply(this, args) : undefined;
    } finally {
      for (const handler of due) {
        if (handlers.has(handler)) runReported(() => handler.apply(target, args));
      }
    }
  }

  function restore(): void {
    // A handler that someone has put there since is theirs to keep.
    if (target[property] !== callAll) return;
    if (existed) target[property] = before;
    else delete target[property];
  }

  const chain: Chain = { target, property, handlers, restore };
  target[property] = callAll;
  chains.set(callAll, chain);
  return chain;
}

function chainFor(target: Fields, property: string): Chain {
  const found = chains.get(target[property] as object);
  // The function may have been inherited, or copied from another property.
  const belongsHere = found?.target === target && found.property === property;
  return belongsHere ? found : startChain(target, property);
}

const BY_PROPERTY: Methods = {
  addEventListener(type, handler) {
    const chain = chainFor(this as unknown as Fields, `on${type}`);
    chain.handlers.add(handler as AnyFunction);
    chains.set(handler as AnyFunction, chain);
  },

  removeEventListener(_type, handler) {
    const { handlers, restore } = chains.get(handler as AnyFunction) as Chain;
    const wasThere = handlers.delete(handler as AnyFunction);
    if (wasThere && handlers.size === 0) restore();
  },
};

const BY_ATTACH_EVENT: Methods = {
  addEventListener(type, handler) {
    (this as unknown as AttachingTarget).attachEvent(`on${type}`, handler);
  },

  removeEventListener(type, handler) {
    (this as unknown as AttachingTarget).detachEvent(`on${type}`, handler);
  },
};

/** The methods to listen on this target with, or undefined if it has its own. */
export function fallbackMethods(target: object): Methods | undefined {
  if (isEventTarget(target)) return undefined;
  return isFunction(fieldOf(target as Fields, 'attachEvent')) ? BY_ATTACH_EVENT : BY_PROPERTY;
}
