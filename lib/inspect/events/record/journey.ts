// Follows one dispatch of one event. It holds the event and its path, so it must be finished and dropped soon after.
import { Set } from '../../../core/support/builtins.js';
import { clockTime } from '../../../core/support/clock.js';
import type { Call, Listener } from '../../../core/watching.js';
import { describeTarget } from '../../describe.js';
import { propertyOf } from '../handlers/properties.js';
import { nameOf } from '../names.js';
import type { Effect } from './interventions.js';
import {
  endOf,
  isAfter,
  Itinerary,
  spanOf,
  type Entry,
  type Position,
  type Span,
  type Visit,
} from './itinerary.js';
import type { Culprit, Draft, Outcome } from './model.js';

const NOT_DISPATCHED = 0;

/** Propagation was stopped. It surely went as far as `earliest`, and surely no further than `latest`. */
type Halt = Pick<Span, 'earliest' | 'latest'>;

export const isBeingDispatched = (event: Event): boolean => event.eventPhase !== NOT_DISPATCHED;

export class Journey {
  readonly draft: Draft;
  private readonly itinerary: Itinerary;
  private readonly witnesses = new Set<object>();
  private readonly halts: Halt[] = [];
  /** Listeners that were removed before their turn. */
  private readonly dropped = new Set<Entry>();
  private running: Entry | undefined;
  private passed: Position | undefined;
  /** A wrapper has seen an error that the window has yet to hear of. */
  private isErrorExplained = false;

  /** @param onPlanned is told of each listener that is found on the path. */
  constructor(
    readonly event: Event,
    onPlanned: (listener: Listener) => void,
  ) {
    this.itinerary = new Itinerary(event, onPlanned);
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
    const [origin] = this.itinerary.path;
    this.itinerary.follow();
    const [deepest] = this.itinerary.path;
    if (deepest && deepest !== origin) this.draft.target = describeTarget(deepest);
  }

  /** Each listener hears a dispatch once, so one that hears the event a second time tells of a new dispatch. */
  isNewTo(witness: object): boolean {
    const isNew = !this.witnesses.has(witness);
    this.witnesses.add(witness);
    return isNew;
  }

  /** Times the call of a listener that has a wrapper. */
  time(listener: Listener, call: Call, proceed: () => unknown): unknown {
    const entry = this.include(listener);
    if (!entry) return proceed();
    this.running = this.passed = entry;
    let outcome: Outcome = 'threw';
    const startedAt = clockTime();
    // No `catch`, so that a debugger still pauses where the error is thrown.
    try {
      const result = proceed();
      outcome = call.stoppedBy ?? 'called';
      return result;
    } finally {
      entry.call.duration = clockTime() - startedAt;
      entry.call.outcome = outcome;
      this.isErrorExplained = outcome === 'threw';
      this.running = undefined;
    }
  }

  /** Gives the entry of a listener that the event has come to, which may not have been in the plan. */
  include(listener: Listener): Entry | undefined {
    const visit = this.itinerary.visitOf(listener);
    return this.itinerary.entryOf(listener) ?? (visit && this.itinerary.enter(listener, visit));
  }

  /** The browser calls a listener that is added meanwhile only if the event has yet to come to its stop. */
  noteAdded(listener: Listener): void {
    const visit = this.itinerary.visitOf(listener);
    const span = visit && this.spanNow();
    if (!span || visit.index <= span.earliest.visit.index) return;
    const entry = this.include(listener);
    if (entry && !listener.pipeline && visit === span.latest.visit) entry.call.outcome = 'unknown';
  }

  /** For a listener without a wrapper, which would otherwise be taken to have been called. */
  noteEnded(listener: Listener): void {
    const entry = this.itinerary.entryOf(listener);
    const span = entry && this.spanNow();
    if (!span) return;
    if (isAfter(entry, span.latest)) this.dropped.add(entry);
    // A `once` listener ends when its own turn has come.
    else if (isAfter(entry, span.earliest) && !listener.native.once) entry.call.outcome ??= 'unknown';
  }

  /** An uncaught error has been reported. */
  noteError(): void {
    const span = this.isErrorExplained || this.running ? undefined : this.spanNow();
    this.isErrorExplained = false;
    for (const { call } of span?.candidates ?? []) call.outcome = span?.certain ? 'threw' : 'unknown';
  }

  noteIntervention(effect: Effect, stack: string): void {
    const span = this.spanNow();
    if (effect === 'cancels') {
      this.draft.preventedBy ??= blame(span?.certain, 'preventDefault', stack);
      return;
    }
    this.draft.stoppedBy ??= blame(span?.certain, 'stopPropagation', stack);
    if (!span) return;
    const wholeStops = { earliest: endOf(span.earliest.visit), latest: endOf(span.latest.visit) };
    this.halts.push(effect === 'stopsAtOnce' ? span : wholeStops);
  }

  /** The recording ends in the middle of the dispatch, so what lies ahead stays unknown. */
  breakOff(): void {
    const span = this.spanNow();
    for (const entry of this.itinerary.entries) {
      if (entry === this.running) entry.call.outcome = 'called';
      else if (!span || isAfter(entry, span.earliest)) entry.call.outcome ??= 'unknown';
    }
  }

  /** Completes the draft. */
  finish(): void {
    this.draft.defaultPrevented = this.event.defaultPrevented;
    for (const visit of this.itinerary.visits) {
      for (const entry of visit.entries) {
        const outcome = this.outcomeOf(entry);
        if (outcome !== undefined) this.draft.calls.push({ ...entry.call, outcome });
      }
      this.noteProperty(visit);
    }
  }

  private noteProperty(visit: Visit): void {
    const isReached = this.halts.every(({ latest }) => visit.index <= latest.visit.index);
    const handler = isReached && !visit.capture && propertyOf(visit.target, this.draft.type);
    if (!handler) return;
    const { calls, properties } = this.draft;
    properties.push({ target: describeTarget(visit.target), name: nameOf(handler), position: calls.length });
  }

  private spanNow(): Span | undefined {
    return this.running ? spanOf(this.running) : this.itinerary.spanAfter(this.passed);
  }

  /** Undefined for a listener that was gone when its turn came. */
  private outcomeOf(entry: Entry): Outcome | undefined {
    const { listener, call } = entry;
    if (call.duration !== undefined) return call.outcome;
    if (this.dropped.has(entry)) return undefined;
    if (this.halts.some(({ latest }) => isAfter(entry, latest))) return 'unreached';
    if (call.outcome !== undefined) return call.outcome;
    const wasPassed = this.passed !== undefined && isAfter(this.passed, entry);
    const isInDoubt = !wasPassed && this.halts.some(({ earliest }) => isAfter(entry, earliest));
    if (!listener.pipeline) return isInDoubt ? 'unknown' : 'called';
    if (!listener.live && !isInDoubt) return undefined;
    return wasPassed ? 'unknown' : 'unreached';
  }
}

function blame(
  entry: Entry | undefined,
  option: 'preventDefault' | 'stopPropagation',
  stack: string,
): Culprit {
  const isByOption = !!entry?.listener.extended?.[option];
  return {
    name: entry?.call.name,
    listenerStack: entry?.listener.stack,
    callStack: isByOption ? undefined : stack,
  };
}
