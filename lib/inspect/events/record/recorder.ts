// Notices events as they start, and keeps a draft of each. A sentinel, a listener of its own, waits for them at the
// top of each tree. The listeners that were there before it have already run when it hears an event.
import { Map, Set, WeakSet } from '../../../core/support/builtins.js';
import { clockTime } from '../../../core/support/clock.js';
import { globalOf, homeGlobal } from '../../../core/support/globals.js';
import { isDocument, isNode } from '../../../core/support/nodes.js';
import { pathOf } from '../../../core/support/paths.js';
import { isFunction, memberOf } from '../../../core/support/values.js';
import {
  allListeners,
  pageState,
  watch,
  whenEnded,
  type Call,
  type Listener,
} from '../../../core/watching.js';
import { Promise } from '../../source/platform.js';
import { OwnListeners } from '../own-listeners.js';
import { realCurrentTargetOf, rootOf } from '../path.js';
import { observe, stopObserving, type Observer } from './event-methods.js';
import { isBeingDispatched, DispatchRecorder } from './dispatch-recorder.js';
import type { Draft, Task } from './model.js';
import { afterThisTask, isNewInput } from './task-end.js';

const MOST_EVENTS = 1000;

export interface Scope {
  /** Undefined for the types that have a listener. */
  types: string[] | undefined;
  /** Whether to record an event that has this path. */
  covers(path: EventTarget[], event: Event): boolean;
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
function topOf(target: EventTarget): EventTarget {
  const root = isNode(target) ? rootOf(target) : target;
  return (isDocument(root) && root.defaultView) || root;
}

/** A test can call a listener or a method with anything. */
const isUnderWay = (event: unknown): event is Event =>
  isFunction(memberOf(event, 'composedPath')) && !!(event as Event).eventPhase;

export class Recorder implements Observer {
  readonly #drafts: Draft[] = [];
  readonly #dispatches = new Map<Event, DispatchRecorder>();
  readonly #types: Set<string>;
  readonly #sentinels = new OwnListeners((event) => this.#enter(event));
  readonly #errorListeners = new OwnListeners((event) => this.#noteError(event));
  readonly #stopWatching: () => void;
  /** When an error was reported that no known event accounts for. */
  #strayErrorAt: number | undefined;
  #task: Task | undefined;
  #lastTimeStamp = 0;
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.#types = new Set(scope.types);
    recorders.add(this);
    for (const type of this.#types) this.listenAt(homeGlobal(), type);
    for (const listener of allListeners()) this.#cover(listener);
    this.#stopWatching = watch({
      added: (listener) => this.#noteAdded(listener),
      around: (listener, call, proceed) => this.#time(listener, call, proceed),
    });
  }

  /** Records the events of a type that come by a target, whether or not anything listens for them. */
  listenAt(target: EventTarget, type: string): void {
    // Node's global object is no target.
    if (!isFunction(target.addEventListener)) return;
    this.#types.add(type);
    this.#sentinels.add(topOf(target), type);
    const global = globalOf(target);
    observe(this, global.Event.prototype);
    if (isFunction(global.addEventListener)) this.#errorListeners.add(global, 'error');
  }

  /** Ends the recording at once, and gives the events, oldest first, when their last task is over. */
  async stop(): Promise<Draft[]> {
    this.#sweep();
    for (const dispatch of this.#dispatches.values()) {
      dispatch.interrupt();
      this.#finish(dispatch);
    }
    this.#stopWatching();
    this.#sentinels.removeAll();
    this.#errorListeners.removeAll();
    stopObserving(this);
    recorders.delete(this);
    if (this.#task) await new Promise<void>(afterThisTask);
    this.#endTask();
    return this.#drafts;
  }

  /** How many events it holds just now. */
  get count(): number {
    return this.#drafts.length;
  }

  expect(event: Event): DispatchRecorder | undefined {
    return this.#dispatchOf(event);
  }

  noteEnded(listener: Listener): void {
    // One that ends in its own call, ahead of the sentinel, would be gone when the sentinel hears the event.
    const { event } = globalOf(listener.target);
    const isItsTurn = event?.type === listener.type && realCurrentTargetOf(event) === listener.target;
    if (isItsTurn) this.#dispatchOf(event)?.include(listener);
    for (const dispatch of this.#underWay()) dispatch.noteEnded(listener);
  }

  #cover(listener: Listener): void {
    const { target, type } = listener;
    if (this.#scope.types && !this.#types.has(type)) return;
    this.listenAt(target, type);
    if (topOf(target) === target) watchForEnd(listener);
  }

  #noteAdded(listener: Listener): void {
    this.#cover(listener);
    for (const dispatch of this.#underWay()) dispatch.noteAdded(listener);
  }

  #noteError(error: Event): void {
    if (error.target !== error.currentTarget) return;
    const interrupted = this.#underWay()
      .filter(({ event }) => event !== error)
      .at(-1);
    if (interrupted) return interrupted.noteError();
    this.#strayErrorAt = error.timeStamp;
    this.#currentTask();
  }

  #enter(event: Event): void {
    this.#dispatchOf(event, realCurrentTargetOf(event) as EventTarget);
  }

  #time(listener: Listener, call: Call, proceed: () => unknown): unknown {
    const dispatch = this.#dispatchOf(call.event, listener);
    return dispatch ? dispatch.time(listener, call, proceed) : proceed();
  }

  #underWay(): DispatchRecorder[] {
    return [...this.#dispatches.values()].filter(({ event }) => isBeingDispatched(event));
  }

  /** @param receiver the listener that hears the event just now, or for a sentinel its target. */
  #dispatchOf(event: unknown, receiver?: object): DispatchRecorder | undefined {
    this.#sweep();
    if (!isUnderWay(event) || !this.#types.has(event.type)) return undefined;
    const known = this.#dispatches.get(event);
    if (known && (!receiver || known.isNewTo(receiver))) {
      known.follow();
      return known;
    }
    if (known) this.#finish(known);
    if (this.#dispatches.size === 0) {
      if (isNewInput(event, this.#lastTimeStamp)) this.#endTask();
      this.#lastTimeStamp = event.timeStamp;
    }
    return this.#scope.covers(pathOf(event), event) ? this.#begin(event, receiver) : undefined;
  }

  #begin(event: Event, receiver: object | undefined): DispatchRecorder {
    const dispatch = new DispatchRecorder(event, {
      task: this.#currentTask(),
      isNested: this.#dispatches.size > 0,
      timesProperties: pageState().trace === 'calls',
      onPlanned: watchForEnd,
    });
    if (receiver) dispatch.isNewTo(receiver);
    if (this.#hasThrownAhead(event)) dispatch.noteError();
    this.#dispatches.set(event, dispatch);
    if (this.#drafts.push(dispatch.draft) > MOST_EVENTS) this.#drafts.shift();
    return dispatch;
  }

  /** Whether an error came between the making of an event and the first sight of it. */
  #hasThrownAhead(event: Event): boolean {
    const errorAt = this.#strayErrorAt;
    this.#strayErrorAt = undefined;
    return errorAt !== undefined && event.type !== 'error' && event.timeStamp <= errorAt;
  }

  /** The task that is running. Its end is also the first sure sign that its dispatches are over. */
  #currentTask(): Task {
    if (this.#task) return this.#task;
    const task = (this.#task = { endedAt: 0 });
    afterThisTask(() => {
      this.#strayErrorAt = undefined;
      if (task === this.#task) this.#endTask();
    });
    return task;
  }

  #endTask(): void {
    if (this.#task) this.#task.endedAt = clockTime();
    this.#task = undefined;
    this.#sweep();
    // A handler that shows an `alert` lets other tasks run.
    for (const { draft } of this.#dispatches.values()) draft.task = this.#currentTask();
  }

  #sweep(): void {
    for (const dispatch of this.#dispatches.values())
      if (!isBeingDispatched(dispatch.event)) this.#finish(dispatch);
  }

  #finish(dispatch: DispatchRecorder): void {
    dispatch.finish();
    this.#dispatches.delete(dispatch.event);
    if (!this.#scope.keeps || this.#scope.keeps(dispatch.draft)) return;
    const index = this.#drafts.lastIndexOf(dispatch.draft);
    if (index >= 0) this.#drafts.splice(index, 1);
  }
}
