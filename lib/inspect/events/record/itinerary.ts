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
import { isAt, listenersOn, ownTargetsOn, rankOf, stopsAlong, type Stop } from '../path.js';
import type { DraftCall } from './model.js';

const CAPTURING_PHASE = 1;
const AT_TARGET = 2;

/** A stop of this event. */
export interface Visit extends Stop {
  index: number;
  entries: Entry[];
  /** Looked for once the stop is known to have a listener. */
  dispatchers: Dispatcher[] | undefined;
}

/** A point of the dispatch. */
export interface Position {
  visit: Visit;
  rank: number;
}

/** A listener on the path. Its outcome is undefined until that is known. */
export interface Entry extends Position {
  listener: Listener;
  call: Omit<DraftCall, 'outcome'> & { outcome: string | undefined };
}

/** Without wrappers, the code that is running can only be narrowed down to a stretch of the dispatch. */
export interface Span {
  earliest: Position;
  latest: Position;
  /** The listeners in it. */
  candidates: Entry[];
  /** The one that is running, if there is no doubt. */
  certain: Entry | undefined;
}

export const isAfter = (one: Position, other: Position): boolean =>
  one.visit === other.visit ? one.rank > other.rank : one.visit.index > other.visit.index;

export const endOf = (visit: Visit): Position => ({ visit, rank: Infinity });

export const spanOf = (entry: Entry): Span => ({
  earliest: entry,
  latest: entry,
  candidates: [entry],
  certain: entry,
});

function describeCall(listener: Listener, dispatcher: Dispatcher | undefined): Entry['call'] {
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

export class Itinerary {
  path: EventTarget[] = [];
  visits: Visit[] = [];
  private readonly entered = new Map<Listener, Entry>();
  private dispatchersAt: ((stop: Stop) => Dispatcher[]) | undefined;

  constructor(
    private readonly event: Event,
    private readonly onPlanned: (listener: Listener) => void,
  ) {}

  get entries(): Entry[] {
    return this.visits.flatMap(({ entries }) => entries);
  }

  /** Takes the path as it is seen from where the event is now. Inside a closed shadow tree that is longer. */
  follow(): void {
    const path = pathOf(this.event);
    if (path.length <= this.path.length) return;
    this.path = path;
    this.dispatchersAt = undefined;
    const ownTargets = ownTargetsOn(path);
    this.visits = stopsAlong(path)
      .filter(({ target, capture }) => capture || this.event.bubbles || ownTargets.includes(target))
      .map((stop) => this.visitTo(stop) ?? this.plan(stop));
    this.visits.forEach((visit, index) => (visit.index = index));
  }

  entryOf(listener: Listener): Entry | undefined {
    return this.entered.get(listener);
  }

  visitOf(listener: Listener): Visit | undefined {
    if (listener.type !== this.event.type) return undefined;
    return this.visits.find((visit) => visit.target === listener.target && isAt(listener, visit, this.path));
  }

  /** Enters a listener in its place. */
  enter(listener: Listener, visit: Visit): Entry {
    this.dispatchersAt ??= dispatchersAlong(this.path);
    visit.dispatchers ??= this.dispatchersAt(visit);
    const dispatcher = visit.dispatchers.find(({ owns }) => owns(listener));
    const entry = { visit, rank: rankOf(listener), listener, call: describeCall(listener, dispatcher) };
    if (listener.paused && !listener.pipeline) entry.call.outcome = 'paused';
    const last = visit.entries.at(-1);
    visit.entries.push(entry);
    if (last && isAfter(last, entry)) visit.entries.sort((a, b) => a.rank - b.rank);
    this.entered.set(listener, entry);
    this.onPlanned(listener);
    return entry;
  }

  /**
   * Where the event can be, given that no listener with a wrapper is running.
   * @param passed the last point that it is known to have passed.
   */
  spanAfter(passed: Position | undefined): Span | undefined {
    const { eventPhase, type } = this.event;
    const isAhead = (position: Position): boolean => !passed || isAfter(position, passed);
    const visits = this.visits
      .filter(({ target }) => target === currentTargetOf(this.event))
      .filter(({ capture }) => eventPhase === AT_TARGET || capture === (eventPhase === CAPTURING_PHASE))
      .filter((visit) => isAhead(endOf(visit)));
    const lastVisit = visits.at(-1);
    if (!lastVisit) return undefined;

    const ahead = visits.flatMap(({ entries }) => entries).filter(isAhead);
    // A wrapper would have told of its call, so the event has not got past the next one.
    const nextWrapped = ahead.find(({ listener }) => listener.pipeline && listener.live);
    const candidates = ahead
      .filter((entry) => !nextWrapped || isAfter(nextWrapped, entry))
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

  private visitTo({ target, capture }: Stop): Visit | undefined {
    return this.visits.find((visit) => visit.target === target && visit.capture === capture);
  }

  private plan(stop: Stop): Visit {
    const visit: Visit = { ...stop, index: 0, entries: [], dispatchers: undefined };
    for (const listener of listenersOn(stop.target, this.event.type)) {
      if (isAt(listener, stop, this.path)) this.enter(listener, visit);
    }
    return visit;
  }
}
