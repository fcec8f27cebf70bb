// Follows one dispatch of one event. It holds the event and its path, so it must be finished and dropped soon after.
import { Set } from '../../../core/support/builtins.js';
import { clockTime } from '../../../core/support/clock.js';
import type { Call, Listener } from '../../../core/watching.js';
import { describeTarget } from '../../describe.js';
import { propertyOf } from '../handlers/properties.js';
import { nameOf } from '../names.js';
import type { Effect } from './event-methods.js';
import {
  endOf,
  isAfter,
  ListenerOrder,
  spanOf,
  type PlannedCall,
  type Position,
  type Span,
  type PlannedVisit,
} from './listener-order.js';
import type { Cause, Draft, Outcome } from './model.js';

const NOT_DISPATCHED = 0;

/** Propagation was stopped. It surely went as far as `earliest`, and surely no further than `latest`. */
type PropagationStop = Pick<Span, 'earliest' | 'latest'>;

export const isBeingDispatched = (event: Event): boolean => event.eventPhase !== NOT_DISPATCHED;

export class DispatchRecorder {
  readonly draft: Draft;
  readonly #order: ListenerOrder;
  readonly #receivers = new Set<object>();
  readonly #stops: PropagationStop[] = [];
  /** Listeners that were removed before their turn. */
  readonly #dropped = new Set<PlannedCall>();
  #running: PlannedCall | undefined;
  #passed: Position | undefined;
  /** A wrapper has seen an error that the window has yet to hear of. */
  #isErrorExplained = false;

  /** @param onPlanned is called for each listener that is found on the path. */
  constructor(
    readonly event: Event,
    onPlanned: (listener: Listener) => void,
  ) {
    this.#order = new ListenerOrder(event, onPlanned);
    this.draft = {
      type: event.type,
      target: '',
      calls: [],
      properties: [],
      defaultPrevented: false,
      preventedBy: undefined,
      stoppedBy: undefined,
    };
    this.follow();
  }

  /** Looks at the path again. */
  follow(): void {
    const [origin] = this.#order.path;
    this.#order.follow();
    const [deepest] = this.#order.path;
    if (deepest && deepest !== origin) this.draft.target = describeTarget(deepest);
  }

  /** Each listener hears a dispatch once, so a second call with the same event means a new dispatch. */
  isNewTo(receiver: object): boolean {
    const isNew = !this.#receivers.has(receiver);
    this.#receivers.add(receiver);
    return isNew;
  }

  /** Times the call of a listener that has a wrapper. */
  time(listener: Listener, call: Call, proceed: () => unknown): unknown {
    const planned = this.include(listener);
    if (!planned) return proceed();
    this.#running = this.#passed = planned;
    let outcome: Outcome = 'threw';
    const startedAt = clockTime();
    // No `catch`, so that a debugger still pauses where the error is thrown.
    try {
      const result = proceed();
      outcome = call.stoppedBy ?? 'called';
      return result;
    } finally {
      planned.call.duration = clockTime() - startedAt;
      planned.call.outcome = outcome;
      this.#isErrorExplained = outcome === 'threw';
      this.#running = undefined;
    }
  }

  /** Gives the planned call of a listener that the event has come to, which may not have been in the plan. */
  include(listener: Listener): PlannedCall | undefined {
    const visit = this.#order.visitOf(listener);
    return this.#order.plannedCallOf(listener) ?? (visit && this.#order.enter(listener, visit));
  }

  /** The browser calls a listener that is added meanwhile only if the event has yet to come to its target and phase. */
  noteAdded(listener: Listener): void {
    const visit = this.#order.visitOf(listener);
    const span = visit && this.#spanNow();
    if (!span || visit.index <= span.earliest.visit.index) return;
    const planned = this.include(listener);
    if (planned && !listener.pipeline && visit === span.latest.visit) planned.call.outcome = 'unknown';
  }

  /** For a listener without a wrapper, which would otherwise be taken to have been called. */
  noteEnded(listener: Listener): void {
    const planned = this.#order.plannedCallOf(listener);
    const span = planned && this.#spanNow();
    if (!span) return;
    if (isAfter(planned, span.latest)) this.#dropped.add(planned);
    // A `once` listener ends when its own turn has come.
    else if (isAfter(planned, span.earliest) && !listener.native.once) planned.call.outcome ??= 'unknown';
  }

  /** An uncaught error has been reported. */
  noteError(): void {
    const span = this.#isErrorExplained || this.#running ? undefined : this.#spanNow();
    this.#isErrorExplained = false;
    for (const { call } of span?.candidates ?? []) call.outcome = span?.certain ? 'threw' : 'unknown';
  }

  noteEffect(effect: Effect, stack: string): void {
    const span = this.#spanNow();
    if (effect === 'cancels') {
      this.draft.preventedBy ??= causeOf(span?.certain, 'preventDefault', stack);
      return;
    }
    this.draft.stoppedBy ??= causeOf(span?.certain, 'stopPropagation', stack);
    if (!span) return;
    const wholeVisits = { earliest: endOf(span.earliest.visit), latest: endOf(span.latest.visit) };
    this.#stops.push(effect === 'stopsAtOnce' ? span : wholeVisits);
  }

  /** The recording ends in the middle of the dispatch, so what lies ahead stays unknown. */
  interrupt(): void {
    const span = this.#spanNow();
    for (const planned of this.#order.plannedCalls) {
      if (planned === this.#running) planned.call.outcome = 'called';
      else if (!span || isAfter(planned, span.earliest)) planned.call.outcome ??= 'unknown';
    }
  }

  /** Completes the draft. */
  finish(): void {
    this.draft.defaultPrevented = this.event.defaultPrevented;
    for (const visit of this.#order.visits) {
      for (const planned of visit.plannedCalls) {
        const outcome = this.#outcomeOf(planned);
        if (outcome !== undefined) this.draft.calls.push({ ...planned.call, outcome });
      }
      this.#noteProperty(visit);
    }
  }

  #noteProperty(visit: PlannedVisit): void {
    const isReached = this.#stops.every(({ latest }) => visit.index <= latest.visit.index);
    const handler = isReached && !visit.capture && propertyOf(visit.target, this.draft.type);
    if (!handler) return;
    const { calls, properties } = this.draft;
    properties.push({ target: describeTarget(visit.target), name: nameOf(handler), position: calls.length });
  }

  #spanNow(): Span | undefined {
    return this.#running ? spanOf(this.#running) : this.#order.spanAfter(this.#passed);
  }

  /** Undefined for a listener that was gone when its turn came. */
  #outcomeOf(planned: PlannedCall): Outcome | undefined {
    const { listener, call } = planned;
    if (call.duration !== undefined) return call.outcome;
    if (this.#dropped.has(planned)) return undefined;
    if (this.#stops.some(({ latest }) => isAfter(planned, latest))) return 'unreached';
    if (call.outcome !== undefined) return call.outcome;
    const wasPassed = this.#passed !== undefined && isAfter(this.#passed, planned);
    const isInDoubt = !wasPassed && this.#stops.some(({ earliest }) => isAfter(planned, earliest));
    if (!listener.pipeline) return isInDoubt ? 'unknown' : 'called';
    if (!listener.live && !isInDoubt) return undefined;
    return wasPassed ? 'unknown' : 'unreached';
  }
}

function causeOf(
  planned: PlannedCall | undefined,
  option: 'preventDefault' | 'stopPropagation',
  stack: string,
): Cause {
  const isByOption = !!planned?.listener.extended?.[option];
  return {
    name: planned?.call.name,
    listenerStack: planned?.listener.stack,
    callStack: isByOption ? undefined : stack,
  };
}
