// Follows one window's listeners through the periods of a check. Only plain data comes out of it.
import { Map, Set, WeakMap } from '../../../core/support/builtins.js';
import { isWindow } from '../../../core/support/globals.js';
import { isNode } from '../../../core/support/nodes.js';
import { allListeners, listenersOn, pageState, assertPatched } from '../../../core/watching.js';
import { isInPage } from '../trail/in-page.js';
import { handlersBehind, hookJQueryLists } from '../trail/jquery-handlers.js';
import { numberOf, textOf } from '../trail/misses.js';
import { Trail, type Left } from '../trail/trail.js';
import { FIRST_RUN, WARM_UP, type Count, type Survivor } from './count.js';

const likenessOf = (target: EventTarget, type: string, callback: object): string =>
  `${isInPage(target) ? 'page' : numberOf(target)} ${type} ${textOf(callback)}`;

/** How many listeners and jQuery handlers there are of each likeness among those that are left. */
function countAlike(left: Left[]): Count['alike'] {
  if (!left.length) return [];
  const types = new Set(left.map(({ type }) => type));
  const texts = new Set(left.map(({ callback }) => textOf(callback)));
  const counts = new Map(left.map(({ target, type, callback }) => [likenessOf(target, type, callback), 0]));
  for (const { target, type, callback, shown = callback } of allListeners()) {
    if (!types.has(type)) continue;
    const callbacks = handlersBehind(target, type, callback)?.map(({ handler }) => handler) ?? [shown];
    for (const one of callbacks) {
      // The text is quicker to get than the whole likeness, and rules most out.
      if (!texts.has(textOf(one))) continue;
      const likeness = likenessOf(target, type, one);
      const count = counts.get(likeness);
      if (count !== undefined) counts.set(likeness, count + 1);
    }
  }
  return [...counts];
}

const isCollectable = (target: EventTarget): boolean => !isWindow(target) && !isInPage(target);

export class Probe {
  readonly #trail: Trail;
  /** For each target, the periods in which it was given a listener. */
  readonly #periods = new WeakMap<EventTarget, Set<number>>();
  readonly #serialAtStart = pageState().serial;

  /** Starts the warm-up. Call `stop`, whatever happens. */
  constructor(feature: string) {
    assertPatched(feature);
    this.#trail = new Trail({
      hasMediaQueries: true,
      hasJQuerysOwn: true,
      onAdd: (target) => this.#noteUse(target),
    });
  }

  #noteUse(target: EventTarget): void {
    const periods = this.#periods.get(target) ?? new Set<number>();
    this.#periods.set(target, periods.add(this.#trail.period));
  }

  /** Nothing tells when an object was made, but one that serves run after run was not made for any of them. */
  #isReused(target: EventTarget): boolean {
    const periods = this.#periods.get(target) ?? new Set();
    // One that is made in a run may get a late listener in the next. The wait after the warm-up rules that out.
    return periods.size >= (periods.has(WARM_UP) ? 2 : 3);
  }

  /** Whether it had a listener before the check. That says nothing of a node, which the cycle may have removed since. */
  #isOlder(target: EventTarget): boolean {
    return !isNode(target) && listenersOn(target).some(({ serial }) => serial <= this.#serialAtStart);
  }

  #standingOf(target: EventTarget): Survivor['standing'] {
    if (isInPage(target)) return 'in-page';
    return this.#isReused(target) || this.#isOlder(target) ? 'lasting' : 'unproven';
  }

  /** A closed window has lost its listeners, whoever keeps it. */
  #left(): Left[] {
    return this.#trail.left().filter(({ target }) => !isWindow(target) || isInPage(target));
  }

  enter(period: number): void {
    if (period === FIRST_RUN) hookJQueryLists();
    this.#trail.period = period;
  }

  /** For a frame that has come during the check: counts all its listeners as added in that period. */
  adoptAll(period: number): void {
    this.#trail.period = period;
    for (const listener of allListeners()) this.#trail.adopt(listener);
  }

  /** How many of the survivors a garbage collection might take. */
  countCollectable(): number {
    return this.#trail.countOn(isCollectable);
  }

  count(): Count {
    const left = this.#left();
    const targets = new Set(left.map(({ target }) => target));
    const standings = new Map([...targets].map((target) => [target, this.#standingOf(target)]));
    const survivors = left.map((one) => ({
      ...this.#trail.describe(one),
      period: one.period,
      standing: standings.get(one.target) as Survivor['standing'],
      likeness: likenessOf(one.target, one.type, one.callback),
    }));
    return { survivors, alike: countAlike(left) };
  }

  stop(): void {
    this.#trail.stop();
  }
}
