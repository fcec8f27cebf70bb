// Finds the loops among timeouts and frames. A timer renews a loop if an earlier timer from the same line led to it.
// Across a request or a message that cannot be followed, so there it renews one from its line that has fired and waits.
import { Map, Math, Object, Set, WeakMap, WeakRef } from '../../../../core/support/builtins.js';
import { FRAMES_KEPT } from '../../../../core/support/stacks.js';
import { isNative } from '../../../../core/support/values.js';
import { performance } from '../../../source/platform.js';
import { WARM_UP } from '../../growth/count.js';
import type { Check, Creation, Origin } from '../kind.js';
import { textOf } from './identity.js';

/** A timer as it is set. */
export interface Setting {
  type: string;
  delay: number;
  callback: object;
  origin: Origin;
}

/** What is known of the latest timer of a series. */
interface Round {
  type: string;
  delay: number;
  dueAt: number;
  callback: WeakRef<object>;
  /** Its callback is a promise's `resolve`, as in a helper for sleeping. */
  onlyResolves: boolean;
  /** Where it waits for its callback to be passed again. */
  ofCallback: Queue;
  /** The period of whatever set it. */
  timerPeriod: number;
  state: 'pending' | 'fired' | 'cleared';
}

/** One timeout, or a series in which each was set after the one before had fired. */
export interface Series extends Round {
  /** Its id and period are those of the first timer, and its origin that of the latest. */
  creation: Creation;
  line: Line;
  /** It has renewed itself while the page was left alone. */
  isLoop: boolean;
  /** Its latest timer was set by what the one before had led to, with no request between them. */
  isDirect: boolean;
  /** The stack of its first timer, followed by those of the timers that led to that. */
  startedBy: string;
  longestDelay: number;
  firedAt: number;
  /** The series of other lines through which each of its rounds goes. */
  partners: Series[];
  /** The ids of the creations that led to its first timer, and its own. */
  ancestors: number[];
  /** The series that led to its latest timer, oldest first, and itself. */
  lineage: Series[];
}

/** The series whose timers have fired, the latest last. Those that have been renewed are dropped only from the end. */
interface Queue {
  fired: Series[];
  lastActiveAt: number;
}

/** The timers of one line and callback text. */
interface Line extends Queue {
  order: number;
  byCallback: WeakMap<object, Queue>;
  /** The longest time for which a loop has waited between two timers, or 0 where none has. */
  longestWait: number;
  /** Those waits in the warm-up, when there was the least to confuse them with. */
  firstWaits: number[];
  callbackCount: number;
  /** Each of its loops passes one function each time, so a new function means a new loop. */
  reusesCallbacks: boolean;
}

/** The timer whose callback is running. */
interface Cause {
  lineage: Series[];
  period: number;
}

const LONGEST_LINEAGE = 8;

/** What runs within this many turns of the microtask queue after a timer's callback counts as caused by it. */
const MICROTASK_TURNS = 12;

/** In ms, beside twice the longest so far: how long a loop's next delay may be, and its next wait for a request. */
const DELAY_SLACK = 50;
const WAIT_SLACK = 500;

/** A timer that comes before this share of the usual wait has passed is of another loop. */
const SHORTEST_SHARE = 0.8;

/** A loop with this delay may not have shown itself in the warm-up, so its timer gets some ms to be set again. */
const SLOW_DELAY = 150;
const FIRST_WAIT = 250;

/** A sleeping helper has one line for all its callers, so there the next frames count too. */
function keyOf({ type, callback, origin: { stack = '' } }: Setting): string {
  const frames = stack.split('\n', 6).filter((line) => /:\d+/.test(line));
  return [type, textOf(callback), ...frames.slice(0, isNative(callback) ? 3 : 1)].join('\n');
}

function dropRenewed({ fired }: Queue): void {
  while (fired.length > 0 && fired.at(-1)?.state !== 'fired') fired.pop();
}

/** The latest that has fired, and has waited for at least this many ms since. */
function latestIn(queue: Queue, wait: number): Series | undefined {
  dropRenewed(queue);
  const firedBy = performance.now() - wait;
  for (let index = queue.fired.length - 1; index >= 0; index--) {
    const series = queue.fired[index] as Series;
    if (series.state === 'fired' && series.firedAt <= firedBy) return series;
  }
  return undefined;
}

const joined = (...stacks: (string | undefined)[]): string =>
  stacks
    .filter((stack) => stack)
    .join('\n')
    .split('\n', FRAMES_KEPT)
    .join('\n');

/** A library's loop has none of the user's frames but in the stack that started it. Across requests that is not sure. */
export function creationOf({ creation, line, startedBy, isDirect }: Series): Creation {
  if (line.longestWait > 0 || !isDirect) return creation;
  const stack = joined(creation.origin.stack, startedBy);
  return { ...creation, origin: { ...creation.origin, stack } };
}

const isPending = ({ state }: Series): boolean => state === 'pending';

/** Loops that wait in one queue cannot be told apart, so each is active for as long as any is. */
function lastActiveAt({ line, ofCallback, isLoop, firedAt }: Series): number {
  return isLoop ? (line.reusesCallbacks ? ofCallback : line).lastActiveAt : firedAt;
}

/** Whether its timer has fired, and the next may yet follow a request. */
function isBetweenRounds(series: Series, now: number): boolean {
  const { line, isLoop, delay } = series;
  const waited = now - lastActiveAt(series);
  if (line.longestWait === 0) return !isLoop && delay >= SLOW_DELAY && waited < FIRST_WAIT;
  return waited < 2 * line.longestWait + WAIT_SLACK;
}

/** For how many ms a loop has shown no sign of going on. */
export const quietFor = (series: Series): number =>
  isPending(series) || series.partners.some(isPending) ? 0 : performance.now() - lastActiveAt(series);

/** Of the lines of one loop, that with a callback of its own is named, and else the one that came first. */
function standsFor(one: Series, other: Series): boolean {
  if (!one.isLoop) return false;
  return one.onlyResolves === other.onlyResolves ? one.line.order < other.line.order : other.onlyResolves;
}

export class Loops {
  readonly #check: Check;
  readonly #lines = new Map<string, Line>();
  /** All that may go on. */
  readonly #open = new Set<Series>();
  #cause: Cause | undefined;

  constructor(check: Check) {
    this.#check = check;
  }

  /** Notes a timer that has been set, and gives its series. */
  noteSet(setting: Setting): Series {
    const { type, delay, callback } = setting;
    const origin = this.#check.keep(setting.origin);
    const line = this.#lineFor(setting);
    if (!line.byCallback.has(callback)) line.callbackCount++;
    const ofCallback = line.byCallback.get(callback) ?? { fired: [], lastActiveAt: 0 };
    line.byCallback.set(callback, ofCallback);
    const round: Round = {
      type,
      delay,
      ofCallback,
      state: 'pending',
      dueAt: performance.now() + delay,
      callback: new WeakRef(callback),
      onlyResolves: isNative(callback) && !textOf(callback).startsWith('bound'),
      // What a timer does while the page is left alone belongs to the run that set it.
      timerPeriod: this.#check.isIdle && this.#cause ? this.#cause.period : this.#check.period,
    };
    const series = this.#renew(line, round, origin) ?? this.#start(line, round, origin);
    const earlier = this.#cause?.lineage.filter((one) => one !== series) ?? [];
    series.lineage = [...earlier, series].slice(-LONGEST_LINEAGE);
    line.lastActiveAt = ofCallback.lastActiveAt = round.dueAt;
    this.#open.add(series);
    return series;
  }

  #lineFor(setting: Setting): Line {
    const key = keyOf(setting);
    const line = this.#lines.get(key) ?? {
      fired: [],
      lastActiveAt: 0,
      order: this.#lines.size,
      byCallback: new WeakMap(),
      longestWait: 0,
      firstWaits: [],
      callbackCount: 0,
      reusesCallbacks: false,
    };
    this.#lines.set(key, line);
    return line;
  }

  #start(line: Line, round: Round, origin: Origin): Series {
    const creation = { ...this.#check.create(origin), period: round.timerPeriod };
    const parent = this.#cause?.lineage.at(-1);
    const isOfParentsRun = parent?.timerPeriod === round.timerPeriod;
    const isContinued = isOfParentsRun && parent.type === round.type;
    // A cycle that ends with a sleep has the next run follow that timer.
    const isNextRun = !isOfParentsRun && parent?.onlyResolves;
    return {
      ...round,
      creation,
      line,
      isLoop: false,
      isDirect: false,
      startedBy: joined(origin.stack, isNextRun ? undefined : parent?.startedBy),
      longestDelay: round.delay,
      firedAt: 0,
      partners: [],
      ancestors: [...(isContinued ? [parent.creation.id] : []), creation.id],
      lineage: [],
    };
  }

  #renew(line: Line, round: Round, origin: Origin): Series | undefined {
    const lineage = this.#cause?.lineage ?? [];
    const direct = lineage.filter((one) => one.line === line && one.state === 'fired').at(-1);
    // Without this, loops that spend most of their time on requests would take turns in one series.
    const knowsWait = this.#check.period !== WARM_UP && line.firstWaits.length > 1;
    const wait = knowsWait ? SHORTEST_SHARE * Math.min(...line.firstWaits) : 0;
    const byCallback = latestIn(round.ofCallback, line.callbackCount === 1 ? wait : 0);
    const mayBeAny = lineage.length === 0 && !line.reusesCallbacks;
    const series = direct ?? byCallback ?? (mayBeAny ? latestIn(line, wait) : undefined);
    if (!series) return undefined;
    // A short wait that is followed by a long one is two steps, and no loop.
    const isAlike = round.delay <= 2 * series.longestDelay + DELAY_SLACK;
    Object.assign(series, round);
    series.creation = { ...series.creation, origin };
    series.longestDelay = Math.max(series.longestDelay, round.delay);
    series.isLoop = isAlike && (series.isLoop || this.#check.isIdle);
    series.isDirect = series === direct;
    if (direct) series.partners = lineage.slice(lineage.indexOf(series) + 1);
    else if (isAlike && this.#check.isIdle) {
      line.reusesCallbacks ||= series === byCallback;
      const waited = performance.now() - series.firedAt;
      line.longestWait = Math.max(line.longestWait, waited, 1);
      if (this.#check.period === WARM_UP) line.firstWaits.push(waited);
    }
    return series;
  }

  noteCleared(series: Series): void {
    series.state = 'cleared';
    this.#open.delete(series);
  }

  /** Notes that a timer fires. Call it just before the callback. */
  noteFired(series: Series): void {
    series.firedAt = performance.now();
    // A loop that has never waited for a request will not be renewed after one.
    const mayWait = !series.isDirect || series.line.longestWait > 0;
    for (const queue of mayWait ? [series.line, series.ofCallback] : []) {
      dropRenewed(queue);
      queue.fired.push(series);
      queue.lastActiveAt = series.firedAt;
    }
    series.state = 'fired';
    void this.#followMicrotasks({ lineage: series.lineage, period: series.timerPeriod });
  }

  /** Neither fake timers nor zone.js see an `await`. */
  async #followMicrotasks(cause: Cause): Promise<void> {
    this.#cause = cause;
    for (let turn = 0; turn < MICROTASK_TURNS; turn++) await undefined;
    if (this.#cause === cause) this.#cause = undefined;
  }

  /** The timeouts that are pending and the series that may go on. A loop through several lines is one. */
  open(): Series[] {
    const now = performance.now();
    const goesOn = (series: Series): boolean =>
      isPending(series) || (series.isLoop && series.partners.some(isPending)) || isBetweenRounds(series, now);
    for (const series of this.#open) if (!series.isLoop && !goesOn(series)) this.#open.delete(series);
    return [...this.#open].filter(
      (series) => goesOn(series) && !series.partners.some((one) => standsFor(one, series)),
    );
  }
}
