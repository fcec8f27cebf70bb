// Gathers events that come close together, and hands them to one callback as a batch.
import { addFor, callSite, removeListener, type Listener } from '../core/adding.js';
import { Set, WeakRef } from '../core/support/builtins.js';
import {
  check,
  FLAG,
  FUNCTION,
  OBJECT,
  argumentError,
  STRINGS,
  TARGET,
  TIME,
} from '../core/support/check.js';
import { homeGlobal } from '../core/support/globals.js';
import { toList } from '../core/support/values.js';
import type { Lenient } from '../core/types/options.js';
import { fieldOf } from './fields.js';
import { createBatch, type Batch, type Timing } from './pool/batch.js';

type PoolOptions<Data = unknown> = {
  /** The event type, or several that all feed this pool. */
  events: string | readonly string[];
  /** Gets a batch: its events in order, and their `detail`s, with arrays flattened one level. */
  callback: Lenient<[events: Event[], data: Data[]]>;
  /** What to listen on. Default: the document. */
  eventTarget?: EventTarget | undefined;
  /** Another spelling of `eventTarget`. */
  target?: EventTarget | undefined;
  /** Milliseconds from a batch's first event to its delivery. Default: 20. */
  timeout?: number | undefined;
  /** Start the timeout again at each event. Default: false. */
  aggregate?: boolean | undefined;
  /** The most milliseconds that a batch waits after its first event. Default: no bound. */
  maxWait?: number | undefined;
};

type Pool = {
  /** Delivers what is waiting now. */
  flush(): void;
  /** Delivers what is waiting, and stops listening. */
  destroy(): void;
};

type PoolConstructor = {
  <Data = unknown>(options: PoolOptions<Data>): Pool;
  new <Data = unknown>(options: PoolOptions<Data>): Pool;
};

const DEFAULT_TIMEOUT = 20;

function readTypes(options: PoolOptions): string[] {
  const events = fieldOf(options, 'events') as PoolOptions['events'];
  check('events', events, STRINGS);
  // A type that is listed twice must not deliver its events twice.
  const types = [...new Set(toList(events))];
  if (types.length === 0) throw argumentError('events', events, 'at least one event type');
  return types;
}

function readTarget(options: PoolOptions): EventTarget {
  for (const name of ['eventTarget', 'target'] as const) {
    const target = fieldOf(options, name);
    // Null is a failed `querySelector`, and no request for the default.
    if (target === undefined) continue;
    check(name, target, TARGET);
    return target;
  }
  check('eventTarget', homeGlobal().document, TARGET);
  return homeGlobal().document;
}

function readTiming(options: PoolOptions): Timing {
  const timeout = fieldOf(options, 'timeout') ?? DEFAULT_TIMEOUT;
  const aggregate = fieldOf(options, 'aggregate') ?? false;
  const maxWait = fieldOf(options, 'maxWait') ?? undefined;
  check('timeout', timeout, TIME);
  check('aggregate', aggregate, FLAG);
  check('maxWait', maxWait ?? 0, TIME);
  return { timeout, aggregate, maxWait };
}

/** The listeners and the timer own the batch. A pool that is still held must not keep its target alive. */
function controlsOf(batch: WeakRef<Batch>, ids: string[]): Pool {
  const flush = (): void => batch.deref()?.deliver();
  let isClosing = false;

  function destroy(): void {
    // Only once, or a callback that dispatches and destroys would never come to an end.
    if (!isClosing) {
      isClosing = true;
      flush();
    }
    for (const id of ids) removeListener(id);
    // The callback may have dispatched more while the pool still listened.
    flush();
  }

  return { flush, destroy };
}

/**
 * Starts a pool, with or without `new`. It listens until `destroy()`, and delivers every event exactly once.
 * @throws TypeError or RangeError for a bad option; then nothing is registered.
 * @example const pool = new EventsPool({ events: 'seen', callback: (events, data) => report(data) });
 */
export const EventsPool = function EventsPool(options: PoolOptions): Pool {
  check('options', options, OBJECT);
  const shown = fieldOf(options, 'callback') as PoolOptions['callback'];
  const types = readTypes(options);
  const target = readTarget(options);
  check('callback', shown, FUNCTION);
  const batch = createBatch(shown, readTiming(options));
  const stack = callSite();
  const ids = types.map((type) => {
    const callback = (event: Event): void => batch.add(event);
    return (addFor({ target, type, callback, shown, stack }) as Listener).id;
  });
  return controlsOf(new WeakRef(batch), ids);
} as PoolConstructor;

export default EventsPool;
