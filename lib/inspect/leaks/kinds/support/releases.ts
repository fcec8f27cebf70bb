// The calls that release a resource by its id, such as `clearInterval`, and which of them may have had the wrong one.
import { Map } from '../../../../core/support/builtins.js';
import { Likeness, type Attempt } from '../../report/leftover.js';
import type { Check, Creation, Origin } from '../kind.js';
import { firstLineOf, newNumber } from './identity.js';

/** What had an id. */
export interface Resource {
  creation: Creation;
  /** What tells it from those that a helper makes for other callers, such as its callback's text. */
  look?: string;
}

interface Release {
  order: number;
  origin: Origin;
  /** What had the id that it was given, if that is known. */
  released: Resource | undefined;
}

/** For each period, the latest of these many are kept. */
const MOST_KEPT = 10;

const areAlike = (one: Resource, other: Resource): boolean =>
  one.look === other.look && firstLineOf(one.creation.origin) === firstLineOf(other.creation.origin);

/** The releases of one type of resource. */
export class Releases {
  readonly #check: Check;
  readonly #byPeriod = new Map<number, Release[]>();

  constructor(check: Check) {
    this.#check = check;
  }

  note(origin: Origin, released: Resource | undefined): void {
    const { period } = this.#check;
    const release = { order: newNumber(), origin: this.#check.keep(origin), released };
    this.#byPeriod.set(period, [...(this.#byPeriod.get(period) ?? []), release].slice(-MOST_KEPT));
  }

  /**
   * The later releases of a resource's own period that had no id of the check, or that of another one like it.
   * @param ancestors the ids of the creations that led to this one, as each frame of a loop leads to the next.
   */
  attemptsOn(resource: Resource, ancestors = [resource.creation.id]): Attempt[] {
    const attempts = new Map<string, Attempt>();
    for (const { order, origin, released } of this.#byPeriod.get(resource.creation.period) ?? []) {
      if (order < (ancestors[0] as number)) continue;
      if (released && !ancestors.includes(released.creation.id) && !areAlike(released, resource)) continue;
      const { stack } = origin;
      const likeness = released ? Likeness.Slight : Likeness.None;
      attempts.set(`${stack}`, { key: `${stack}`, reason: 'id', stack, likeness });
    }
    return [...attempts.values()];
  }
}
