// Notices events as they start, and keeps a draft of each. A sentinel, a listener of its own, waits for them at the
// top of each tree. The listeners that were there before it have already run when it hears an event.
import { Map, Set, WeakSet } from '../../../core/support/builtins.js';
import { globalOf, homeGlobal } from '../../../core/support/globals.js';
import { isDocument, isNode } from '../../../core/support/nodes.js';
import { currentTargetOf, pathOf } from '../../../core/support/paths.js';
import { isFunction, memberOf } from '../../../core/support/values.js';
import { allListeners, watch, whenEnded, type Call, type Listener } from '../../../core/watching.js';
import { afterRealTime } from '../../source/platform.js';
import { OwnListeners } from '../own-listeners.js';
import { rootOf } from '../path.js';
import { observe, stopObserving, type Observer } from './interventions.js';
import { isBeingDispatched, Journey } from './journey.js';
import type { Draft } from './model.js';

const MOST_EVENTS = 1000;

export interface Scope {
  /** Undefined for the types that have a listener. */
  types: string[] | undefined;
  /** Whether to record an event that has this path. */
  covers(path: EventTarget[]): boolean;
  /** Whether to keep an event once it is over. Default: all are kept. */
  keeps?(draft: Draft): boolean;
}

const recorders = new Set<Recorder>();
const watchedForEnd = new WeakSet<Listener>();

/** The core cannot call off a `whenEnded`, so each listener gets at most one, which serves all recordings. */
function watchForEnd(listener: Listener): void {
  if (listener.pipeline || !listener.live || watchedForEnd.has(listener)) return;
  watchedForEnd.add(listener);
  whenEnded(listener, () => recorders.forEach((recorder) => recorder.noteEnded(listener)));
}

/** The first place that every event for a target comes to, even one that stays in a shadow tree. */
function entranceOf(target: EventTarget): EventTarget {
  const root = isNode(target) ? rootOf(target) : target;
  return (isDocument(root) && root.defaultView) || root;
}

/** A test can call a listener or a method with anything. */
const isUnderWay = (event: unknown): event is Event =>
  isFunction(memberOf(event, 'composedPath')) && !!(event as Event).eventPhase;

export class Recorder implements Observer {
  private readonly drafts: Draft[] = [];
  private readonly journeys = new Map<Event, Journey>();
  private readonly types: Set<string>;
  private readonly sentinels = new OwnListeners((event) => this.enter(event));
  private readonly errorListeners = new OwnListeners((event) => this.noteError(event));
  private readonly stopWatching: () => void;
  /** When an error was reported that no known event accounts for. */
  private strayErrorAt: number | undefined;
  private cancelSweep: (() => void) | undefined;

  constructor(private readonly scope: Scope) {
    this.types = new Set(scope.types);
    recorders.add(this);
    for (const type of this.types) this.listenAt(homeGlobal(), type);
    for (const listener of allListeners()) this.cover(listener);
    this.stopWatching = watch({
      added: (listener) => this.noteAdded(listener),
      around: (listener, call, proceed) => this.time(listener, call, proceed),
    });
  }

  /** Records the events of a type that come by a target, whether or not anything listens for them. */
  listenAt(target: EventTarget, type: string): void {
    // Node's global object is no target.
    if (!isFunction(target.addEventListener)) return;
    this.types.add(type);
    this.sentinels.add(entranceOf(target), type);
    const global = globalOf(target);
    observe(this, global.Event.prototype);
    if (isFunction(global.addEventListener)) this.errorListeners.add(global, 'error');
  }

  /** Ends the recording, and gives the events, oldest first. */
  stop(): Draft[] {
    this.sweep();
    for (const journey of this.journeys.values()) {
      journey.breakOff();
      this.finish(journey);
    }
    this.cancelSweep?.();
    this.stopWatching();
    this.sentinels.removeAll();
    this.errorListeners.removeAll();
    stopObserving(this);
    recorders.delete(this);
    return this.drafts;
  }

  /** How many events it holds just now. */
  get count(): number {
    return this.drafts.length;
  }

  expect(event: Event): ReturnType<Observer['expect']> {
    const journey = this.journeyOf(event);
    return journey && ((effect, stack) => journey.noteIntervention(effect, stack));
  }

  noteEnded(listener: Listener): void {
    // One that ends in its own call, ahead of the sentinel, would be gone when the sentinel hears the event.
    const { event } = globalOf(listener.target);
    const isItsTurn = event?.type === listener.type && currentTargetOf(event) === listener.target;
    if (isItsTurn) this.journeyOf(event)?.include(listener);
    for (const journey of this.underWay()) journey.noteEnded(listener);
  }

  private cover(listener: Listener): void {
    const { target, type } = listener;
    if (this.scope.types && !this.types.has(type)) return;
    this.listenAt(target, type);
    if (entranceOf(target) === target) watchForEnd(listener);
  }

  private noteAdded(listener: Listener): void {
    this.cover(listener);
    for (const journey of this.underWay()) journey.noteAdded(listener);
  }

  private noteError(error: Event): void {
    if (error.target !== error.currentTarget) return;
    const interrupted = this.underWay()
      .filter(({ event }) => event !== error)
      .at(-1);
    if (interrupted) return interrupted.noteError();
    this.strayErrorAt = error.timeStamp;
    this.sweepSoon();
  }

  private enter(event: Event): void {
    this.journeyOf(event, currentTargetOf(event) as EventTarget);
  }

  private time(listener: Listener, call: Call, proceed: () => unknown): unknown {
    const journey = this.journeyOf(call.event, listener);
    return journey ? journey.time(listener, call, proceed) : proceed();
  }

  private underWay(): Journey[] {
    return [...this.journeys.values()].filter(({ event }) => isBeingDispatched(event));
  }

  /** @param witness the listener that hears the event just now, or for a sentinel its target. */
  private journeyOf(event: unknown, witness?: object): Journey | undefined {
    this.sweep();
    if (!isUnderWay(event) || !this.types.has(event.type)) return undefined;
    const known = this.journeys.get(event);
    if (known && (!witness || known.isNewTo(witness))) {
      known.follow();
      return known;
    }
    if (known) this.finish(known);
    return this.scope.covers(pathOf(event)) ? this.begin(event, witness) : undefined;
  }

  private begin(event: Event, witness: object | undefined): Journey {
    const journey = new Journey(event, watchForEnd);
    if (witness) journey.isNewTo(witness);
    if (this.hasThrownAhead(event)) journey.noteError();
    this.journeys.set(event, journey);
    if (this.drafts.push(journey.draft) > MOST_EVENTS) this.drafts.shift();
    this.sweepSoon();
    return journey;
  }

  /** Whether an error came between the making of an event and the first sight of it. */
  private hasThrownAhead(event: Event): boolean {
    const errorAt = this.strayErrorAt;
    this.strayErrorAt = undefined;
    return errorAt !== undefined && event.type !== 'error' && event.timeStamp <= errorAt;
  }

  /** Nothing tells when a dispatch is over, and a microtask would come between two listeners. */
  private sweepSoon(): void {
    this.cancelSweep ??= afterRealTime(0, () => {
      this.cancelSweep = this.strayErrorAt = undefined;
      this.sweep();
    });
  }

  private sweep(): void {
    for (const journey of this.journeys.values()) if (!isBeingDispatched(journey.event)) this.finish(journey);
  }

  private finish(journey: Journey): void {
    journey.finish();
    this.journeys.delete(journey.event);
    if (!this.scope.keeps || this.scope.keeps(journey.draft)) return;
    const index = this.drafts.lastIndexOf(journey.draft);
    if (index >= 0) this.drafts.splice(index, 1);
  }
}
