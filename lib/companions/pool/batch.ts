// The events that a pool has gathered, and the timer that delivers them.
import { makeCallback } from '../../inner.js';
import { runReported } from '../../support/report.js';

export interface Timing {
  timeout: number;
  aggregate: boolean;
  maxWait: number | undefined;
}

export interface Batch {
  add(event: Event): void;
  /** Hands over what is waiting, if anything is, and starts afresh. */
  deliver(): void;
}

/** Bounds the memory that a stream with no quiet spell can take. */
const LARGEST_BATCH = 100_000;

/** To the core, 0 means "off". To a pool it means the next turn of the timers. */
const aboveZero = (time: number): number => Math.max(time, Number.MIN_VALUE);

export function createBatch(
  callback: (events: Event[], data: unknown[]) => unknown,
  { timeout, aggregate, maxWait }: Timing,
): Batch {
  let events: Event[] = [];
  let data: unknown[] = [];
  const batch: Batch = { add, deliver };
  // Through the object, so that a running timer keeps it alive for those who hold it weakly.
  const deliverLater = makeCallback(() => batch.deliver(), {
    debounce: { wait: aboveZero(timeout), maxWait: maxWait === undefined ? undefined : aboveZero(maxWait) },
  });

  function deliver(): void {
    if (!events.length) return;
    // All is reset before the call, so that whatever the callback does belongs to the next batch.
    const full = [events, data] as const;
    events = [];
    data = [];
    deliverLater.cancel();
    runReported(() => callback(...full));
  }

  function add(event: Event): void {
    if (events.push(event) === 1 || aggregate) deliverLater();
    const { detail } = event as CustomEvent<unknown>;
    // One at a time: a long array would overflow the stack as arguments.
    if (Array.isArray(detail)) for (const item of detail) data.push(item);
    else if (detail != null) data.push(detail);
    if (events.length >= LARGEST_BATCH) deliver();
  }

  return batch;
}
