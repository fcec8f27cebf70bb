// Finds the loops among timeouts and frames. A timer renews a loop if an earlier timer from the same line led to it.
// Across a request or a message that cannot be followed, so there it renews one from its line that has fired and waits.
import { Map, Math, Object, Set, WeakMap, WeakRef } from '../../../../core/support/builtins.js';
import { isNative } from '../../../../core/support/values.js';
import { performance } from '../../../source/platform.js';
import type { Check, Creation, Origin } from '../kind.js';
import { textOf } from './identity.js';

/** One timeout, or a series in which each was set after the one before had fired. */
export interface Series {
  /** Its id and period are those of the first timer, and its origin that of the latest. */
  creation: Creation;
  line: Line;
  type: string;
  delay: number;
  /** When its timer is due, while one is pending. */
  dueAt: number | undefined;
  callback: WeakRef<object>;
  /** Its callback is a promise's `resolve`, as in a helper for sleeping. */
  onlyResolves: boolean;
  /** It has renewed itself while the page was left alone. */
  isLoop: boolean;
  /** The series of other lines through which each of its rounds goes. */
  partners: Series[];
  /** The ids of the creations that led to its first timer, and its own. */
  ancestors: number[];
  /** The series that led to its latest timer, oldest first, and itself. */
  lineage: Series[];
  /** The period of whatever set its latest timer. */
  timerPeriod: number;
  firedAt: number;
}

/** The timers of one line and callback. */
interface Line {
  /** The series whose timer has fired and is yet to be renewed. The latest is last. */
  waiting: Series[];
  /** The longest time for which a loop has waited so, or 0 where none has. */
  longestWait: number;
  /** Each of its loops passes one function each time, so a new function means a new loop. */
  reusesCallbacks: boolean;
  lastActiveAt: number;
}

const LONGEST_LINEAGE = 8;

/** What runs within this many turns of the microtask queue after a timer's callback counts as caused by it. */
const MICROTASK_TURNS = 12;

/** A loop that has waited for a request may wait this much longer next time, in ms, beside twice the time. */
const SLACK = 50;

/** A sleeping helper has one line for all its callers, so there the next frames count too. */
function keyOf(type: string, callback: object, { stack = '' }: Origin): string {
  const frames = stack.split('\n', 5).filter((line) => /:\d+/.test(line));
  return [type, textOf(callback), ...frames.slice(0, isNative(callback) ? 3 : 1)].join('\n');
}

export class Loops {
  readonly #check: Check;
  readonly #lines = new Map<string, Line>();
  readonly #byCallback = new WeakMap<object, Series>();
  /** Those that are pending, or are loops. */
  readonly #open = new Set<Series>();
  #cause: { lineage: Series[]; period: number } | undefined;

  constructor(check: Check) {
    this.#check = check;
  }

  /** Notes a timer that has been set, and gives its series. */
  noteSet(type: string, callback: object, delay: number, given: Origin): Series {
    const origin = this.#check.keep(given);
    const key = keyOf(type, callback, origin);
    const line = this.#lines.get(key) ?? {
      waiting: [],
      longestWait: 0,
      reusesCallbacks: false,
      lastActiveAt: 0,
    };
    this.#lines.set(key, line);
    const lineage = this.#cause?.lineage ?? [];
    // What a timer does while the page is left alone belongs to the run that set it.
    const timerPeriod = this.#check.isIdle && this.#cause ? this.#cause.period : this.#check.period;
    const series = this.#renew(line, callback, delay) ?? this.#start(line, origin, timerPeriod);
    Object.assign(series, {
      creation: { ...series.creation, origin },
      type,
      delay,
      timerPeriod,
      dueAt: performance.now() + delay,
      callback: new WeakRef(callback),
      onlyResolves: isNative(callback) && !textOf(callback).startsWith('bound'),
      lineage: [...lineage.filter((one) => one !== series), series].slice(-LONGEST_LINEAGE),
    });
    line.lastActiveAt = performance.now() + delay;
    this.#byCallback.set(callback, series);
    this.#open.add(series);
    return series;
  }

  #start(line: Line, origin: Origin, period: number): Series {
    const creation = { ...this.#check.create(origin), period };
    const parent = this.#cause?.lineage.at(-1);
    const ancestors = [...(parent ? [parent.creation.id] : []), creation.id];
    return { creation, line, ancestors, isLoop: false, partners: [], firedAt: 0 } as unknown as Series;
  }

  #renew(line: Line, callback: object, delay: number): Series | undefined {
    const lineage = this.#cause?.lineage ?? [];
    const direct = lineage.find((one) => line.waiting.includes(one));
    const known = this.#byCallback.get(callback);
    const byCallback = known && line.waiting.includes(known) ? known : undefined;
    const mayBeAny = lineage.length === 0 && !line.reusesCallbacks;
    const series = direct ?? byCallback ?? (mayBeAny ? line.waiting.at(-1) : undefined);
    if (!series) return undefined;
    line.waiting.splice(line.waiting.lastIndexOf(series), 1);
    if (series === direct) series.partners = lineage.slice(lineage.indexOf(series) + 1);
    // A short wait that is followed by a long one is two steps, and no loop.
    const isAlike = delay <= 2 * series.delay + SLACK;
    if (!isAlike) series.isLoop = false;
    if (!isAlike || !this.#check.isIdle) return series;
    series.isLoop = true;
    if (series === byCallback && !direct) line.reusesCallbacks = true;
    if (!direct) line.longestWait = Math.max(line.longestWait, performance.now() - series.firedAt, 1);
    return series;
  }

  noteCleared(series: Series): void {
    series.dueAt = undefined;
    this.#open.delete(series);
  }

  /** Notes that a timer fires. Call it just before the callback. */
  noteFired(series: Series): void {
    series.dueAt = undefined;
    series.line.lastActiveAt = series.firedAt = performance.now();
    series.line.waiting.push(series);
    if (!series.isLoop) this.#open.delete(series);
    void this.#followMicrotasks({ lineage: series.lineage, period: series.timerPeriod });
  }

  /** Neither fake timers nor zone.js see an `await`. */
  async #followMicrotasks(cause: { lineage: Series[]; period: number }): Promise<void> {
    this.#cause = cause;
    for (let turn = 0; turn < MICROTASK_TURNS; turn++) await undefined;
    if (this.#cause === cause) this.#cause = undefined;
  }

  /** The timeouts that are pending and the loops that go on. A loop through several lines is one. */
  open(): Series[] {
    const now = performance.now();
    const isPending = (series: Series): boolean => series.dueAt !== undefined;
    const isBetweenRounds = ({ line }: Series): boolean =>
      line.longestWait > 0 && now - line.lastActiveAt < 2 * line.longestWait + SLACK;
    const goesOn = (series: Series): boolean =>
      isPending(series) || series.partners.some(isPending) || isBetweenRounds(series);
    return [...this.#open].filter(
      (series) => goesOn(series) && !series.partners.some((one) => standsFor(one, series)),
    );
  }
}

/** Of the lines of one loop, that with a callback of its own is named, and else the one that came first. */
function standsFor(one: Series, other: Series): boolean {
  if (!one.isLoop) return false;
  return one.onlyResolves === other.onlyResolves ? one.creation.id < other.creation.id : other.onlyResolves;
}
