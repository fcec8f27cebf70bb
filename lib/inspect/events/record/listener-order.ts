// The listeners that lie ahead of one event, in order, and which of them can be running just now.
import { Map } from '../../../core/support/builtins.js';
import { currentTargetOf, pathOf } from '../../../core/support/paths.js';
import type { Listener } from '../../../core/watching.js';
import { describeTarget } from '../../describe.js';
import { handlersBehind } from '../handlers/find.js';
import { dispatchersAlong } from '../handlers/libraries.js';
import type { Dispatcher } from '../handlers/model.js';
import { propertyOf } from '../handlers/properties.js';
import { nameOf } from '../names.js';
import { isAt, listenersOn, ownTargetsOn, rankOf, visitsAlong, type Visit } from '../path.js';
import type { DraftCall } from './model.js';

const CAPTURING_PHASE = 1;
const AT_TARGET = 2;

/** A visit of this event, with its listeners. */
export interface PlannedVisit extends Visit {
  index: number;
  plannedCalls: PlannedCall[];
  /** Looked for once the visit is known to have a listener. */
  dispatchers: Dispatcher[] | undefined;
}

/** A point of the dispatch. */
export interface Position {
  visit: PlannedVisit;
  rank: number;
}

/** A listener on the path. Its outcome is undefined until that is known. */
export interface PlannedCall extends Position {
  listener: Listener;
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

function describeCall(listener: Listener, dispatcher: Dispatcher | undefined): PlannedCall['call'] {
  const names = handlersBehind(listener, dispatcher).map(({ callback }) => nameOf(callback));
  const ofLibrary = (library: string): string =>
    names.length === 0 ? library : `${library}: ${names.map((name) => name || 'anonymous').join(', ')}`;
  return {
    id: listener.id,
    target: describeTarget(listener.target),
    name: dispatcher ? ofLibrary(dispatcher.library) : names.join(', '),
    stack: listener.stack,
    duration: undefined,
    outcome: undefined,
    isIdle: names.length === 0,
  };
}

export class ListenerOrder {
  path: EventTarget[] = [];
  visits: PlannedVisit[] = [];
  readonly #byListener = new Map<Listener, PlannedCall>();
  #dispatchersAt: ((where: Visit) => Dispatcher[]) | undefined;
  readonly #event: Event;
  readonly #onPlanned: (listener: Listener) => void;

  constructor(event: Event, onPlanned: (listener: Listener) => void) {
    this.#event = event;
    this.#onPlanned = onPlanned;
  }

  get plannedCalls(): PlannedCall[] {
    return this.visits.flatMap(({ plannedCalls }) => plannedCalls);
  }

  /** Takes the path as it is seen from where the event is now. Inside a closed shadow tree that is longer. */
  follow(): void {
    const path = pathOf(this.#event);
    if (path.length <= this.path.length) return;
    this.path = path;
    this.#dispatchersAt = undefined;
    const ownTargets = ownTargetsOn(path);
    this.visits = visitsAlong(path)
      .filter(({ target, capture }) => capture || this.#event.bubbles || ownTargets.includes(target))
      .map((where) => this.#visitTo(where) ?? this.#plan(where));
    this.visits.forEach((visit, index) => (visit.index = index));
  }

  plannedCallOf(listener: Listener): PlannedCall | undefined {
    return this.#byListener.get(listener);
  }

  visitOf(listener: Listener): PlannedVisit | undefined {
    if (listener.type !== this.#event.type) return undefined;
    return this.visits.find((visit) => visit.target === listener.target && isAt(listener, visit, this.path));
  }

  /** Puts a listener in its place in the order. */
  enter(listener: Listener, visit: PlannedVisit): PlannedCall {
    this.#dispatchersAt ??= dispatchersAlong(this.path);
    visit.dispatchers ??= this.#dispatchersAt(visit);
    const dispatcher = visit.dispatchers.find(({ owns }) => owns(listener));
    const planned = { visit, rank: rankOf(listener), listener, call: describeCall(listener, dispatcher) };
    if (listener.paused && !listener.pipeline) planned.call.outcome = 'paused';
    const last = visit.plannedCalls.at(-1);
    visit.plannedCalls.push(planned);
    if (last && isAfter(last, planned)) visit.plannedCalls.sort((a, b) => a.rank - b.rank);
    this.#byListener.set(listener, planned);
    this.#onPlanned(listener);
    return planned;
  }

  /**
   * Where the event can be, given that no listener with a wrapper is running.
   * @param passed the last point that it is known to have passed.
   */
  spanAfter(passed: Position | undefined): Span | undefined {
    const { eventPhase, type } = this.#event;
    const isAhead = (position: Position): boolean => !passed || isAfter(position, passed);
    const visits = this.visits
      .filter(({ target }) => target === currentTargetOf(this.#event))
      .filter(({ capture }) => eventPhase === AT_TARGET || capture === (eventPhase === CAPTURING_PHASE))
      .filter((visit) => isAhead(endOf(visit)));
    const lastVisit = visits.at(-1);
    if (!lastVisit) return undefined;

    const ahead = visits.flatMap(({ plannedCalls }) => plannedCalls).filter(isAhead);
    // A wrapper would have reported its call, so the event has not got past the next one.
    const nextWrapped = ahead.find(({ listener }) => listener.pipeline && listener.live);
    const candidates = ahead
      .filter((planned) => !nextWrapped || isAfter(nextWrapped, planned))
      .filter(({ listener, call }) => !listener.pipeline && call.outcome !== 'paused');
    const [first, last] = [candidates[0], candidates.at(-1)];
    const hasProperty = !lastVisit.capture && propertyOf(lastVisit.target, type) !== undefined;
    if (first && last && !hasProperty) {
      return { earliest: first, latest: last, candidates, certain: first === last ? first : undefined };
    }
    // A property's place among the listeners cannot be known, and nor can that of a listener that is not listed.
    const start = passed?.visit === lastVisit ? passed : { visit: lastVisit, rank: -Infinity };
    const earliest = first && isAfter(start, first) ? first : start;
    return { earliest, latest: endOf(lastVisit), candidates, certain: undefined };
  }

  #visitTo({ target, capture }: Visit): PlannedVisit | undefined {
    return this.visits.find((visit) => visit.target === target && visit.capture === capture);
  }

  #plan(where: Visit): PlannedVisit {
    const visit: PlannedVisit = { ...where, index: 0, plannedCalls: [], dispatchers: undefined };
    for (const listener of listenersOn(where.target, this.#event.type)) {
      if (isAt(listener, where, this.path)) this.enter(listener, visit);
    }
    return visit;
  }
}
