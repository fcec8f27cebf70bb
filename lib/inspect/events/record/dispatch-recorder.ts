// Follows one dispatch of one event. It holds the event and its path, so it must be finished and dropped soon after.
import { Map, Object, Set } from '../../../core/support/builtins.js';
import { clockTime } from '../../../core/support/clock.js';
import type { Call, Listener } from '../../../core/watching.js';
import { describeTarget } from '../../describe.js';
import { dispatcherOf } from '../handlers/libraries.js';
import { propertyOf } from '../handlers/properties.js';
import { ifReadable } from '../if-readable.js';
import type { Effect } from './event-methods.js';
import { HandlerCalls } from './handler-calls.js';
import {
  endOf,
  isAfter,
  ListenerOrder,
  spanOf,
  type PlannedCall,
  type PlannedVisit,
  type Position,
  type Span,
} from './listener-order.js';
import type { Cause, Draft, DraftCall, Outcome, Task } from './model.js';
import { PropertyCall } from './property-call.js';
import { timeCall } from './timing.js';

const NOT_DISPATCHED = 0;

export const isBeingDispatched = (event: Event): boolean => event.eventPhase !== NOT_DISPATCHED;

const earlierOf = (one: Position | undefined, other: Position): Position =>
  one && isAfter(other, one) ? one : other;

export interface DispatchContext extends Pick<Draft, 'isNested' | 'timesProperties'> {
  task: Task;
  /** Is called for each listener that is found on the path. */
  onPlanned(listener: Listener): void;
}

export class DispatchRecorder {
  readonly event: Event;
  readonly draft: Draft;
  readonly #order: ListenerOrder;
  readonly #receivers = new Set<object>();
  /** Where propagation was stopped. It surely went as far as `earliest`, and surely no further than `latest`. */
  #stop: Pick<Span, 'earliest' | 'latest'> | undefined;
  /** Listeners that were removed before their turn. */
  readonly #dropped = new Set<PlannedCall>();
  /** Of the dispatchers whose call is not over. */
  readonly #handlerCalls = new Map<PlannedCall, HandlerCalls>();
  readonly #properties = new Map<PlannedVisit, PropertyCall>();
  #running: PlannedCall | undefined;
  #runningProperty: DraftCall | undefined;
  #passed: Position | undefined;
  /** A wrapper has seen an error that the window has yet to hear of. */
  #isErrorExplained = false;

  constructor(event: Event, { task, isNested, timesProperties, onPlanned }: DispatchContext) {
    this.event = event;
    this.draft = {
      type: event.type,
      target: '',
      calls: [],
      defaultPrevented: false,
      preventedBy: undefined,
      stoppedBy: undefined,
      startedAt: 0,
      task,
      isNested,
      timesProperties,
    };
    this.#order = new ListenerOrder(event, {
      onVisit: (visit) => this.#watchProperty(visit),
      onCall: (planned) => {
        onPlanned(planned.listener);
        this.#watchHandlers(planned);
      },
    });
    this.follow();
    this.draft.startedAt = clockTime();
  }

  /** Looks at the path again. */
  follow(): void {
    const [origin] = this.#order.path;
    this.#order.follow();
    const [deepest] = this.#order.path;
    if (deepest && deepest !== origin)
      this.draft.target = ifReadable(() => describeTarget(deepest)) ?? 'object';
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
    // An earlier listener may have changed the handlers.
    const dispatcher =
      planned.dispatcher && dispatcherOf(listener, { path: this.#order.path, event: this.event });
    if (dispatcher) this.#handlerCalls.set(planned, new HandlerCalls(this.event, dispatcher));
    this.#handlerCalls.get(planned)?.start();
    try {
      return timeCall(planned.call, proceed);
    } finally {
      this.#isErrorExplained = planned.call.outcome === 'threw';
      if (!this.#isErrorExplained && call.stoppedBy) planned.call.outcome = call.stoppedBy;
      this.#running = undefined;
      this.#finishHandlers(planned);
    }
  }

  /** Gives the planned call of a listener that the event has come to, which may not have been in the plan. */
  include(listener: Listener): PlannedCall | undefined {
    return this.#order.plannedCallOf(listener) ?? this.#order.add(listener);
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

  /** Only the first to cancel and the first to stop are named, and a stack is costly. */
  needsStack(effect: Effect): boolean {
    return (effect === 'cancels' ? this.draft.preventedBy : this.draft.stoppedBy) === undefined;
  }

  noteEffect(effect: Effect, stack: string | undefined): void {
    const span = this.#spanNow();
    if (effect === 'cancels') {
      this.draft.preventedBy ??= this.#causeOf(span, 'preventDefault', stack);
      for (const [planned, calls] of this.#handlerCalls) {
        if (span && !planned.listener.pipeline && isAfter(planned, span.latest)) calls.applyFilters();
      }
      return;
    }
    this.draft.stoppedBy ??= this.#causeOf(span, 'stopPropagation', stack);
    if (!span) return;
    const isAtOnce = effect === 'stopsAtOnce';
    this.#stop = {
      earliest: earlierOf(this.#stop?.earliest, isAtOnce ? span.earliest : endOf(span.earliest.visit)),
      latest: earlierOf(this.#stop?.latest, isAtOnce ? span.latest : endOf(span.latest.visit)),
    };
  }

  /** The recording ends in the middle of the dispatch, so what lies ahead stays unknown. */
  interrupt(): void {
    const span = this.#spanNow();
    for (const planned of this.#order.plannedCalls) {
      if (planned === this.#running) planned.call.outcome = 'called';
      else if (!span || isAfter(planned, span.earliest)) planned.call.outcome ??= 'unknown';
    }
    for (const [visit, { call, wasSeen }] of this.#properties) {
      if (!wasSeen && (!span || visit.index >= span.earliest.visit.index)) call.outcome = 'unknown';
    }
  }

  /** Completes the draft, and takes off the wrappers that are left. */
  finish(): void {
    const { draft } = this;
    draft.defaultPrevented = this.event.defaultPrevented;
    if (!draft.defaultPrevented) draft.preventedBy = undefined;
    for (const visit of this.#order.visits) {
      let property = this.#finishProperty(visit);
      for (const planned of visit.plannedCalls) {
        if (property && planned.rank > property.after) {
          draft.calls.push(property.call);
          property = undefined;
        }
        const outcome = this.#outcomeOf(planned);
        if (outcome !== undefined) draft.calls.push(Object.assign(planned.call, { outcome }));
        this.#finishHandlers(planned);
      }
      if (property) draft.calls.push(property.call);
    }
  }

  /** A dispatcher without a wrapper gives no sign before its call, so its handlers are wrapped from the start. */
  #watchHandlers(planned: PlannedCall): void {
    if (!planned.dispatcher) return;
    const calls = new HandlerCalls(this.event, planned.dispatcher);
    this.#handlerCalls.set(planned, calls);
    if (planned.listener.pipeline) return;
    if (this.#order.isAhead(planned.visit)) calls.start();
    else calls.applyFilters();
  }

  #finishHandlers(planned: PlannedCall): void {
    this.#handlerCalls.get(planned)?.finish(planned.call as DraftCall);
    this.#handlerCalls.delete(planned);
  }

  #watchProperty(visit: PlannedVisit): void {
    const handler = visit.capture ? undefined : propertyOf(visit.target, this.event.type);
    if (!handler) return;
    const property = new PropertyCall(this.event, visit.target, handler, {
      onStart: ({ call }) => {
        this.#runningProperty = call;
        // The place of a listener without a wrapper is not known, and the property is listed after it.
        if (visit.plannedCalls.some(({ listener }) => !listener.pipeline)) return;
        property.after = this.#passed?.visit === visit ? this.#passed.rank : -Infinity;
      },
      onEnd: ({ call }, result) => {
        this.#runningProperty = undefined;
        this.#isErrorExplained = call.outcome === 'threw';
        if (result === false && !this.event.defaultPrevented)
          this.draft.preventedBy ??= { call, isByReturn: true };
      },
    });
    this.#properties.set(visit, property);
  }

  /** Undefined where the visit has no property to list. */
  #finishProperty(visit: PlannedVisit): PropertyCall | undefined {
    const property = this.#properties.get(visit);
    if (!property?.finish()) return undefined;
    const { call, wasSeen } = property;
    const { timesProperties } = this.draft;
    if (!timesProperties) call.duration = undefined;
    if (wasSeen || !this.#stop || visit.index < this.#stop.latest.visit.index) return property;
    if (visit === this.#stop.latest.visit && this.#stop.latest.rank === Infinity) return property;
    call.outcome = 'unreached';
    return timesProperties ? property : undefined;
  }

  #spanNow(): Span | undefined {
    return this.#running ? spanOf(this.#running) : this.#order.spanAfter(this.#passed);
  }

  #causeOf(
    span: Span | undefined,
    option: 'preventDefault' | 'stopPropagation',
    stack: string | undefined,
  ): Cause {
    if (this.#runningProperty) return { call: this.#runningProperty, stack };
    const isActive = (one: PlannedCall): boolean => this.#handlerCalls.get(one)?.isActive === true;
    const planned = span?.certain ?? span?.candidates.find(isActive);
    const calls = planned && this.#handlerCalls.get(planned);
    return {
      call: planned?.call as DraftCall | undefined,
      handler: calls?.returnedFalse ?? calls?.current,
      isByReturn: calls?.returnedFalse !== undefined,
      stack: planned?.listener.extended?.[option] ? undefined : stack,
    };
  }

  /** Undefined for a listener that was gone when its turn came. */
  #outcomeOf(planned: PlannedCall): Outcome | undefined {
    const { listener, call } = planned;
    if (call.duration !== undefined) return call.outcome;
    if (this.#dropped.has(planned)) return undefined;
    if (this.#stop && isAfter(planned, this.#stop.latest)) return 'unreached';
    if (call.outcome !== undefined) return call.outcome;
    const wasPassed = this.#passed !== undefined && isAfter(this.#passed, planned);
    const isInDoubt = !wasPassed && this.#stop !== undefined && isAfter(planned, this.#stop.earliest);
    if (!listener.pipeline) return isInDoubt ? 'unknown' : 'called';
    if (!listener.live && !isInDoubt) return undefined;
    return wasPassed ? 'unknown' : 'unreached';
  }
}
