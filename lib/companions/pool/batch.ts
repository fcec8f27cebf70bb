// The events that a pool has gathered, and the timer that delivers them.
import { createMadeCallback, optionSetOf, readStrictly } from '../../core/adding.js';
import { bare } from '../../core/support/bare.js';
import { Array, Math, Number } from '../../core/support/builtins.js';
import { runReported } from '../../core/support/report.js';
import { debounce } from '../../options/debounce.js';
import { fieldOf } from '../fields.js';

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

const OPTION_SET = /* @__PURE__ */ optionSetOf([debounce]);

/** Bounds the memory that a stream with no quiet spell can take. */
const LARGEST_BATCH = 100_000;

/** To the core, 0 means "off". To a pool it means the next turn of the timers. */
const aboveZero = (time: number): number => Math.max(time, Number.MIN_VALUE);

function addDetail(data: unknown[], event: Event): void {
  const detail = fieldOf(event as CustomEvent<unknown>, 'detail');
  if (Array.isArray(detail)) {
    // One at a time: a long array would overflow the stack as arguments.
    for (const item of detail) data.push(item);
  } else if (detail != null) {
    data.push(detail);
  }
}

export function createBatch(
  callback: (events: Event[], data: unknown[]) => unknown,
  { timeout, aggregate, maxWait }: Timing,
): Batch {
  let events: Event[] = [];
  let data: unknown[] = [];
  const batch: Batch = { add, deliver };
  const times = {
    wait: aboveZero(timeout),
    maxWait: maxWait === undefined ? undefined : aboveZero(maxWait),
  };
  // Through the object, so that a running timer keeps it alive for those who hold it weakly.
  const deliverLater = createMadeCallback(
    () => batch.deliver(),
    readStrictly(bare({ debounce: times }), OPTION_SET),
  );

  function deliver(): void {
    if (events.length === 0) return;
    // All is reset before the call, so that whatever the callback does belongs to the next batch.
    const due = { events, data };
    events = [];
    data = [];
    deliverLater.cancel();
    runReported(() => callback(due.events, due.data));
  }

  function add(event: Event): void {
    const opensBatch = events.length === 0;
    events.push(event);
    if (opensBatch || aggregate) deliverLater();
    addDetail(data, event);
    if (events.length >= LARGEST_BATCH) deliver();
  }

  return batch;
}
