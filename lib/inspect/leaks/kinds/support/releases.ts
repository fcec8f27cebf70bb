// The calls that release a resource by its id, such as `clearInterval`, and which of them may have had the wrong one.
import { Map } from '../../../../core/support/builtins.js';
import { Likeness, type Attempt } from '../../report/leftover.js';
import type { Check, Creation, Origin } from '../kind.js';
import { newNumber } from './identity.js';

interface Release {
  order: number;
  origin: Origin;
  /** Where the id that it was given came from, if it is known. */
  idFrom: Creation | undefined;
}

/** For each period, the latest of these many are kept. */
const MOST_KEPT = 10;

export const firstLineOf = ({ stack }: Origin): string | undefined => stack?.split('\n', 1)[0];

export class Releases {
  readonly #check: Check;
  readonly #byPeriod = new Map<number, Release[]>();

  constructor(check: Check) {
    this.#check = check;
  }

  /** @param idFrom the creation of the resource that had the id, if that is known. */
  note(origin: Origin, idFrom: Creation | undefined): void {
    const { period } = this.#check;
    const release = { order: newNumber(), origin: this.#check.keep(origin), idFrom };
    this.#byPeriod.set(period, [...(this.#byPeriod.get(period) ?? []), release].slice(-MOST_KEPT));
  }

  /**
   * The later releases of a resource's own period that had no id of the check, or that of another from the same line.
   * @param ancestors the ids of the creations that led to this one, as each frame of a loop leads to the next.
   */
  attemptsOn(creation: Creation, ancestors: number[] = []): Attempt[] {
    const attempts = new Map<string, Attempt>();
    const since = ancestors[0] ?? creation.id;
    for (const { order, origin, idFrom } of this.#byPeriod.get(creation.period) ?? []) {
      const isRelated =
        !!idFrom &&
        (ancestors.includes(idFrom.id) || firstLineOf(idFrom.origin) === firstLineOf(creation.origin));
      if (order < since || (idFrom && !isRelated)) continue;
      const key = `${origin.stack}`;
      attempts.set(key, {
        key,
        reason: 'id',
        stack: origin.stack,
        likeness: isRelated ? Likeness.Slight : Likeness.None,
      });
    }
    return [...attempts.values()];
  }
}
