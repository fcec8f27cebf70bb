import type { Extended } from '../registry/model.js';
import { clockTime } from '../support/clock.js';
import type { DebounceOptions } from '../types/options.js';
import { hold, release, startTimer } from './pending.js';
import type { Stage } from './stage.js';

/** Keeps a rounding error in a sum of times from costing a whole millisecond. */
const ROUNDING = 1e-6;

export const debounceWait = ({ debounce }: Extended): number =>
  Number((debounce as DebounceOptions | undefined)?.wait ?? debounce);

// An event only moves the deadline. The one timer looks at it on waking, and sleeps on if it has moved.
export const debounce: Stage = (next, options, subscriber) => {
  const wait = debounceWait(options);
  if (!wait) return undefined;
  const { leading, maxWait } = options.debounce as DebounceOptions;
  const longestWait = Number(maxWait) || Infinity;
  let quietAt: number;
  let overdueAt: number;

  function sleep(from: number): void {
    const wakeAt = Math.min(quietAt, overdueAt);
    startTimer(subscriber, wakeAt - from - ROUNDING, () => {
      // Browsers coarsen the clock, so it may lag behind the timer.
      const now = Math.max(clockTime(), wakeAt);
      const due = now >= Math.min(quietAt, overdueAt);
      if (due) overdueAt = now + longestWait;
      if (now < quietAt) sleep(now);
      if (due) release(subscriber);
    });
  }

  return (call) => {
    const now = clockTime();
    quietAt = now + wait;
    if (!subscriber.stopTimer) {
      overdueAt = now + longestWait;
      sleep(now);
      if (leading) return next(call);
    }
    return hold(subscriber, next, call);
  };
};
