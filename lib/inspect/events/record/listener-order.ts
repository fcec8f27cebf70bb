// The listeners that lie ahead of one event, in order, and which of them can be running just now.
import { Map, Math, Set } from '../../../core/support/builtins.js';
import { pathOf } from '../../../core/support/paths.js';
import type { Listener } from '../../../core/watching.js';
import { describeTarget } from '../../describe.js';
import { functionInfoOf } from '../functions.js';
import { dispatcherOf, type Dispatcher } from '../handlers/libraries.js';
import type { Lookup } from '../handlers/model.js';
import { propertyOf } from '../handlers/properties.js';
import { ifReadable } from '../if-readable.js';
import {
  isAt,
  listenersOn,
  ownTargetsOn,
  rankOf,
  realCurrentTargetOf,
  visitsAlong,
  type Visit,
} from '../path.js';
import type { DraftCall } from './model.js';

const CAPTURING_PHASE = 1;
const AT_TARGET = 2;

/** A visit of this event, with its listeners. */
export interface PlannedVisit extends Visit {
  index: number;
  plannedCalls: PlannedCall[];
  /** Of its target. It is made once the visit is known to have a listener. */
  description?: string;
}

/** A point of the dispatch. */
export interface Position {
  visit: PlannedVisit;
  rank: number;
}

/** A listener on the path. Its outcome is undefined until that is known. */
export interface PlannedCall extends Position {
  listener: Listener;
  dispatcher: Dispatcher | undefined;
  call: Omit<DraftCall, 'outcome'> & { outcome: string | undefined };
}

/** Without wrappers, the code that is running can only be narrowed down to a stretch of the dispatch. */
export interface Span {
  earliest: Position;
  latest: Position;
  /** The listeners in it. */
  candidates: PlannedCall[];
  /** The one that is running, if there is no doubt. */
  certain: PlannedCall | undefined;
}

export const isAfter = (one: Position, other: Position): boolean =>
  one.visit === other.visit ? one.rank > other.rank : one.visit.index > other.visit.index;

export const endOf = (visit: PlannedVisit): Position => ({ visit, rank: Infinity });

export const spanOf = (planned: PlannedCall): Span => ({
  earliest: planned,
  latest: planned,
  candidates: [planned],
  certain: planned,
});

/** The index of the first call that is after a position. The calls are those of one visit. */
function indexAfter(calls: PlannedCall[], position: Position | undefined): number {
  let [low, high] = [0, position ? calls.length : 0];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isAfter(calls[middle] as PlannedCall, position as Position)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The listeners without a wrapper that may be running. A wrapper would have reported its call, so they end at one. */
function candidatesIn(visits: PlannedVisit[], passed: Position | undefined): Candidates {
  const calls: PlannedCall[] = [];
  for (const { plannedCalls } of visits) {
    for (let index = indexAfter(plannedCalls, passed); index < plannedCalls.length; index++) {
      const planned = plannedCalls[index] as PlannedCall;
      const { listener, call } = planned;
      if (listener.pipeline && listener.live)
        return { calls, visit: visits[0], passed, nextWrapped: listener };
      if (!listener.pipeline && call.outcome !== 'paused') calls.push(planned);
    }
  }
  return { calls, visit: visits[0], passed, nextWrapped: undefined };
}

/** With what they were worked out from, since each of a thousand listeners on one target may ask the same. */
interface Candidates {
  calls: PlannedCall[];
  visit: PlannedVisit | undefined;
  passed: Position | undefined;
  nextWrapped: Listener | undefined;
}

export interface OrderHooks {
  onVisit(visit: PlannedVisit): void;
  onCall(planned: PlannedCall): void;
}

export class ListenerOrder {
  path: EventTarget[] = [];
  visits: PlannedVisit[] = [];
  /** The capturing visit comes first. */
  readonly #byTarget = new Map<EventTarget | null, PlannedVisit[]>();
  readonly #byListener = new Map<Listener, PlannedCall>();
  readonly #event: Event;
  readonly #hooks: OrderHooks;
  #lookup: Lookup = { path: [] };
  #candidates: Candidates | undefined;

  constructor(event: Event, hooks: OrderHooks) {
    this.#event = event;
    this.#hooks = hooks;
  }

  get plannedCalls(): PlannedCall[] {
    return this.visits.flatMap(({ plannedCalls }) => plannedCalls);
  }

  /** Takes the path as it is seen from where the event is now. Inside a closed shadow tree that is longer. */
  follow(): void {
    const event = this.#event;
    if (this.#byTarget.has(realCurrentTargetOf(event))) return;
    const path = pathOf(event);
    if (path.length <= this.path.length) return;
    this.path = path;
    this.#lookup = { path, event };
    const ownTargets = new Set(ownTargetsOn(path));
    const known = new Set(this.visits);
    this.visits = visitsAlong(path)
      .filter(({ target, capture }) => capture || event.bubbles || ownTargets.has(target))
      .map((where) => this.#visitTo(where));
    this.visits.forEach((visit, index) => (visit.index = index));
    for (const visit of this.visits) if (!known.has(visit)) this.#plan(visit);
  }

  plannedCallOf(listener: Listener): PlannedCall | undefined {
    return this.#byListener.get(listener);
  }

  visitOf(listener: Listener): PlannedVisit | undefined {
    if (listener.type !== this.#event.type) return undefined;
    return this.#byTarget.get(listener.target)?.find((visit) => isAt(listener, visit, this.path));
  }

  /** Whether the event has surely not come to a visit yet. */
  isAhead(visit: PlannedVisit): boolean {
    return visit.index > (this.#visitsNow().at(-1)?.index ?? Infinity);
  }

  /** Puts a listener in its place in the order, if it is on the path. */
  add(listener: Listener, visit = this.visitOf(listener)): PlannedCall | undefined {
    if (!visit) return undefined;
    const dispatcher = dispatcherOf(listener, this.#lookup);
    const call: PlannedCall['call'] = {
      id: listener.id,
      target: (visit.description ??= ifReadable(() => describeTarget(visit.target)) ?? 'object'),
      callback: functionInfoOf(listener.shown ?? listener.callback),
      property: undefined,
      library: dispatcher?.library,
      handlers: undefined,
      stack: listener.stack,
      duration: undefined,
      outcome: listener.paused && !listener.pipeline ? 'paused' : undefined,
    };
    const planned = { visit, rank: rankOf(listener), listener, dispatcher, call };
    visit.plannedCalls.splice(indexAfter(visit.plannedCalls, planned), 0, planned);
    this.#byListener.set(listener, planned);
    if (visit.target === this.#candidates?.visit?.target) this.#candidates = undefined;
    this.#hooks.onCall(planned);
    return planned;
  }

  /**
   * Where the event can be, given that no listener with a wrapper is running.
   * @param passed the last point that it is known to have passed.
   */
  spanAfter(passed: Position | undefined): Span | undefined {
    const visits = this.#visitsNow().filter((visit) => !passed || isAfter(endOf(visit), passed));
    const lastVisit = visits.at(-1);
    if (!lastVisit) return undefined;

    const known = this.#candidates;
    const isCurrent =
      known?.visit === visits[0] && known?.passed === passed && known?.nextWrapped?.live !== false;
    const { calls: candidates } = (this.#candidates =
      known && isCurrent ? known : candidatesIn(visits, passed));
    const [first, last] = [candidates[0], candidates.at(-1)];
    const hasProperty = !lastVisit.capture && propertyOf(lastVisit.target, this.#event.type) !== undefined;
    if (first && last && !hasProperty) {
      return { earliest: first, latest: last, candidates, certain: first === last ? first : undefined };
    }
    // A property's place among the listeners cannot be known, and nor can that of a listener that is not listed.
    const start = passed?.visit === lastVisit ? passed : { visit: lastVisit, rank: -Infinity };
    const earliest = first && isAfter(start, first) ? first : start;
    return { earliest, latest: endOf(lastVisit), candidates, certain: undefined };
  }

  /** At its target, an event does not say which of the two visits it is making. */
  #visitsNow(): PlannedVisit[] {
    const { eventPhase } = this.#event;
    return (this.#byTarget.get(realCurrentTargetOf(this.#event)) ?? []).filter(
      ({ capture }) => eventPhase === AT_TARGET || capture === (eventPhase === CAPTURING_PHASE),
    );
  }

  #visitTo({ target, capture }: Visit): PlannedVisit {
    const visits = this.#byTarget.get(target) ?? [];
    const known = visits.find((visit) => visit.capture === capture);
    if (known) return known;
    const visit = { target, capture, index: 0, plannedCalls: [] };
    this.#byTarget.set(target, [...visits, visit]);
    return visit;
  }

  #plan(visit: PlannedVisit): void {
    for (const listener of listenersOn(visit.target, this.#event.type)) {
      if (isAt(listener, visit, this.path)) this.add(listener, visit);
    }
    this.#hooks.onVisit(visit);
  }
}
