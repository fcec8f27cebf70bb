// The removals that matched no listener, and which of them may have been meant for one that is still there.
import { Map, Set } from '../../../../core/support/builtins.js';
import { isFunction, isNative, sourceTextOf } from '../../../../core/support/values.js';
import type { Removal } from '../../../../core/watching.js';
import { Likeness, type Attempt } from '../../report/leftover.js';
import type { Origin } from '../kind.js';
import { nameOf, newNumber, numberOf } from './identity.js';

/** The four things by which the DOM knows a listener. */
export type Identity = Omit<Removal, 'stack'>;

type Difference = keyof Identity;

interface Look {
  name: string;
  /** Empty for a bound function or a listener object. */
  source: string;
}

interface Failed extends Look {
  key: string;
  type: string;
  origin: Origin;
  /** From the same series as a creation's id. */
  order: number;
}

/** The surest first: a removal with the listener's very callback can hardly be meant for another. */
const DIFFERENCES: Difference[] = ['capture', 'target', 'type', 'callback'];

/** Of the removals that are near one listener, the latest of these many are kept. */
const MOST_KEPT = 20;

/** A text that is shorter than this, such as `() => {}`, says little about who wrote it. */
const SHORTEST_TELLING_SOURCE = 16;

/** The same for two listeners that differ in nothing but, at most, the one thing. */
const keyOf = ({ target, type, callback, capture }: Identity, except?: Difference): string =>
  [
    except === 'target' ? '' : numberOf(target),
    except === 'callback' ? '' : numberOf(callback),
    except === 'capture' ? '' : capture,
    except === 'type' ? '' : `:${type}`,
  ].join();

const lookOf = (callback: object): Look => ({
  name: nameOf(callback).replace(/^(bound )+/, ''),
  source: isFunction(callback) && !isNative(callback) ? sourceTextOf(callback) : '',
});

/** Whether a short function does little but call the other, as `() => this.fit()` does. */
const callsByName = ({ source }: Look, { name }: Look): boolean =>
  name !== '' && source.length < 100 && source.split(/[^\w$(]+/).some((word) => word.startsWith(`${name}(`));

function likenessOfCallbacks(added: Look, removed: Look): Likeness {
  const hasSameName = added.name !== '' && added.name === removed.name;
  const hasSameSource = added.source === removed.source;
  const isOneBound = added.source === '' || removed.source === '';
  if (hasSameName && (hasSameSource || isOneBound)) return Likeness.Close;
  if (hasSameSource && added.source.length >= SHORTEST_TELLING_SOURCE) return Likeness.Close;
  if (callsByName(added, removed)) return Likeness.Close;
  return hasSameSource && added.name === removed.name ? Likeness.Slight : Likeness.None;
}

function likenessOf(listener: Identity, failed: Failed, difference: Difference): Likeness {
  if (difference === 'callback') return likenessOfCallbacks(lookOf(listener.callback), failed);
  if (difference !== 'type') return Likeness.Certain;
  // One function may serve several types. A misspelt type is most likely meant for the one that it begins like.
  const isSpeltAlike = listener.type.slice(0, 4).toLowerCase() === failed.type.slice(0, 4).toLowerCase();
  return isSpeltAlike ? Likeness.Certain : Likeness.Close;
}

export class FailedRemovals {
  /** By their keys without one thing, so each is here four times. */
  readonly #near = new Map<string, Failed[]>();
  readonly #everAdded = new Set<string>();

  noteAdd(listener: Identity): void {
    this.#everAdded.add(keyOf(listener));
  }

  note(removal: Identity, origin: Origin): void {
    const key = keyOf(removal);
    if (this.#everAdded.has(key)) return;
    const failed = { key, origin, type: removal.type, order: newNumber(), ...lookOf(removal.callback) };
    for (const difference of DIFFERENCES) {
      const nearKey = keyOf(removal, difference);
      this.#near.set(nearKey, [...(this.#near.get(nearKey) ?? []), failed].slice(-MOST_KEPT));
    }
  }

  /** The removals since a listener's creation that differ from it in one thing. */
  attemptsOn(listener: Identity, creationId: number): Attempt[] {
    if (this.#near.size === 0) return [];
    const attempts = new Map<string, Attempt>();
    for (const reason of DIFFERENCES) {
      for (const failed of this.#near.get(keyOf(listener, reason)) ?? []) {
        // Tidy code often removes its own listener twice, or before it adds it. That was meant for no other.
        if (failed.order < creationId || this.#everAdded.has(failed.key)) continue;
        const { stack } = failed.origin;
        const key = `${failed.type} ${stack}`;
        if (!attempts.has(key))
          attempts.set(key, { key, reason, stack, likeness: likenessOf(listener, failed, reason) });
      }
    }
    return [...attempts.values()];
  }
}
