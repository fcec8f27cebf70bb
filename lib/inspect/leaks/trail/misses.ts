// Works out why a clean-up failed, from the removals that matched no listener.
import { Map, Set, WeakMap } from '../../../core/support/builtins.js';
import { isFunction, sourceTextOf } from '../../../core/support/values.js';
import type { Removal } from '../../../core/watching.js';
import { describeTarget } from '../../describe.js';

/** The one thing in which a removal differs from the listener that it was meant for. */
export type Reason = 'capture' | 'callback' | 'target';

export interface Miss {
  reason: Reason;
  stack: string | undefined;
}

/** The four things by which the DOM knows a listener. */
export type Identity = Omit<Removal, 'stack'>;

/** A removal, with numbers and text in place of the objects that it must not keep alive. */
interface Attempt {
  key: string;
  stack: string | undefined;
  likeness: string;
}

/** The surest first: a removal with the listener's very callback can hardly be meant for another. */
const REASONS: Reason[] = ['capture', 'target', 'callback'];

const numbers = /* @__PURE__ */ new WeakMap<object, number>();
let lastNumber = 0;

/** A number that stands for an object. */
export function numberOf(object: object): number {
  if (!numbers.has(object)) numbers.set(object, ++lastNumber);
  return numbers.get(object) as number;
}

/** The same for callbacks that were made by the same code. All bound functions have one text, but not one name. */
export const textOf = (callback: object): string =>
  isFunction(callback)
    ? `${typeof callback.name === 'string' ? callback.name : ''} ${sourceTextOf(callback)}`
    : '';

/** The same for two listeners that differ in nothing but, at most, the one thing. */
const keyOf = ({ target, type, callback, capture }: Identity, except?: Reason): string =>
  [
    except === 'target' ? '' : numberOf(target),
    except === 'callback' ? '' : numberOf(callback),
    except === 'capture' ? '' : capture,
    type,
  ].join();

const likenessOf = ({ target, callback }: Identity): string =>
  `${describeTarget(target)} ${textOf(callback)}`;

export class Misses {
  /** By their keys without one thing, so each is here three times; and then by stack, of which the latest stays. */
  readonly #attempts = new Map<string, Map<unknown, Attempt>>();
  readonly #everAdded = new Set<string>();

  noteAdd(listener: Identity): void {
    this.#everAdded.add(keyOf(listener));
  }

  noteMiss(removal: Removal): void {
    const attempt = { key: keyOf(removal), stack: removal.stack, likeness: likenessOf(removal) };
    for (const reason of REASONS) {
      const key = keyOf(removal, reason);
      const byStack = this.#attempts.get(key) ?? new Map<unknown, Attempt>();
      this.#attempts.set(key, byStack.set(attempt.stack, attempt));
    }
  }

  /** The removal that was most likely meant for a listener that is still there. */
  explain(listener: Identity): Miss | undefined {
    for (const reason of REASONS) {
      const near = [...(this.#attempts.get(keyOf(listener, reason))?.values() ?? [])];
      // Tidy code often removes its own listener twice, or before it adds it. That was meant for no other.
      const attempts = near.filter(({ key }) => !this.#everAdded.has(key));
      if (!attempts.length) continue;
      const likeness = likenessOf(listener);
      const likeliest = attempts.find((attempt) => attempt.likeness === likeness) ?? attempts[0];
      return { reason, stack: likeliest?.stack };
    }
    return undefined;
  }
}
