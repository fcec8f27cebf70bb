// Which of the app's handlers one call of a library's dispatcher runs, and how long each takes.
import { clockTime } from '../../../core/support/clock.js';
import { describeTarget } from '../../describe.js';
import { functionInfoOf } from '../functions.js';
import type { Dispatcher } from '../handlers/libraries.js';
import type { FoundHandler } from '../handlers/model.js';
import { ifReadable } from '../if-readable.js';
import { realCurrentTargetOf } from '../path.js';
import type { Restore } from '../swap.js';
import { intercept } from './intercept.js';
import { hasRun, type DraftCall, type DraftHandler } from './model.js';
import { timeCall } from './timing.js';

interface Watched {
  found: FoundHandler;
  draft: DraftHandler;
  /** Undefined for a handler that has no wrapper, whose call is inferred. */
  release?: Restore | undefined;
  wasSeen?: boolean;
}

export class HandlerCalls {
  readonly #event: Event;
  readonly #obeysFalse: boolean;
  readonly #watched: Watched[];
  #inferred: Watched[];
  #running: DraftHandler | undefined;
  /** The handler for which the library is about to cancel and stop the event. */
  returnedFalse: DraftHandler | undefined;
  #hasStopped = false;
  /** When the last handler with a wrapper returned, or else when the watching began. */
  #lastSeenAt = 0;

  constructor(event: Event, { library, handlers }: Dispatcher) {
    this.#event = event;
    this.#obeysFalse = library.obeysFalse === true;
    this.#watched = handlers.map((found) => ({
      found,
      draft: {
        callback: functionInfoOf(found.callback),
        target: describeTarget(found.target),
        duration: undefined,
        outcome: found.control?.isPaused() ? 'paused' : 'skipped',
      },
    }));
    this.#inferred = this.#watched.filter(({ draft }) => draft.outcome !== 'paused');
  }

  /** Whether the dispatcher is known to be at work. */
  get isActive(): boolean {
    return (this.#running ?? this.returnedFalse) !== undefined;
  }

  /** The handler that is running, given that the dispatcher is. */
  get current(): DraftHandler | undefined {
    const [only, other] = this.#inferred;
    return this.#running ?? (other ? undefined : only?.draft);
  }

  /** Wraps the handlers that can be wrapped. The dispatcher must not have begun. */
  start(): void {
    // Backwards, since jQuery calls one handler for each element that matches, and the outermost wrapper is used first.
    for (const one of [...this.#inferred].reverse()) {
      const { replace, listener } = one.found;
      one.release =
        replace &&
        intercept(replace, {
          isAwaited: () => !this.#running && realCurrentTargetOf(this.#event) === listener?.target,
          around: (proceed) => this.#run(one, proceed),
        });
    }
    this.#inferred = this.#inferred.filter(({ release }) => !release);
    this.applyFilters();
    this.#lastSeenAt = clockTime();
  }

  /** Drops those without a wrapper that the event, as it is now, would not get through to. */
  applyFilters(): void {
    this.#inferred = this.#inferred.filter(({ found }) => this.#passes(found));
  }

  /** Takes the wrappers off, and gives the call its handlers. */
  finish(call: DraftCall): void {
    const rest = clockTime() - this.#lastSeenAt;
    const isTimed = call.duration !== undefined;
    const mayHaveRun = hasRun(call) || call.outcome === 'unknown';
    for (const { draft, release, wasSeen, found } of this.#watched) {
      // Ahead of a dispatcher without a wrapper, a re-render may have replaced ours.
      const wasReplaced = release?.() === false && !isTimed;
      if (!isTimed) draft.duration = undefined;
      if (wasSeen || draft.outcome === 'paused') continue;
      if (!mayHaveRun) draft.outcome = call.outcome;
      else if (this.#hasStopped) draft.outcome = 'unreached';
      else if (wasReplaced && !found.runsFor) draft.outcome = 'called';
    }
    const inferred = mayHaveRun ? this.#inferred : [];
    const isAlone = this.#watched.length === 1;
    for (const { draft } of inferred) {
      draft.outcome = isAlone || call.outcome === 'unknown' ? call.outcome : 'called';
      if (isTimed && inferred.length === 1) draft.duration = isAlone ? call.duration : rest;
    }
    call.handlers = this.#watched.map(({ draft }) => draft);
  }

  #passes({ runsFor }: FoundHandler): boolean {
    return ifReadable(() => runsFor?.(this.#event)) !== false;
  }

  #run(one: Watched, proceed: () => unknown): unknown {
    const { draft, found } = one;
    one.wasSeen = true;
    const passes = this.#passes(found);
    this.#running = draft;
    this.returnedFalse = undefined;
    // If the recording ends inside the handler, this stands.
    if (passes) draft.outcome = 'called';
    try {
      const result = passes ? timeCall(draft, proceed) : proceed();
      this.returnedFalse = this.#obeysFalse && result === false ? draft : undefined;
      return result;
    } finally {
      this.#running = undefined;
      this.#hasStopped ||= this.#event.cancelBubble || this.returnedFalse !== undefined;
      this.applyFilters();
      this.#lastSeenAt = clockTime();
    }
  }
}
