import { release } from '../core/listener/pending.js';
import { defineOption } from '../core/options/contract.js';
import type { Extended, DelayState } from '../core/registry/model.js';
import { bare } from '../core/support/bare.js';
import { Math, Object } from '../core/support/builtins.js';
import { TIME, toNumber } from '../core/support/check.js';
import { clockTime } from '../core/support/clock.js';
import { isBoolean, isPlainObject } from '../core/support/values.js';
import type { DebounceOptions } from '../core/types/options.js';
import { likelySpelling } from '../core/warnings/typos.js';
import { warnNoEdge, warnUnknownOption } from '../core/warnings/warnings.js';
import { DELAY } from './delays/edges.js';
import { delayFor, hold } from './delays/hold.js';
import { hasTimer, startTimer } from './delays/timer.js';

interface Plan {
  wait: number;
  longestWait: number;
  hasLeading: boolean;
  hasTrailing: boolean;
}

/** When the quiet spell ends, and when `maxWait` does. */
type Deadlines = DelayState & { quietAt: number; overdueAt: number };

const FIELDS = ['wait', 'leading', 'trailing', 'maxWait'];

/** Keeps a rounding error in a sum of times from costing a whole millisecond. */
const ROUNDING = 1e-6;

const longFormOf = (value: unknown): DebounceOptions =>
  bare(isPlainObject(value) ? value : { wait: value }) as unknown as DebounceOptions;

function isValid(value: unknown): boolean {
  const { wait, maxWait, leading } = longFormOf(value);
  return value === false || (TIME.test(wait) && TIME.test(maxWait ?? 0) && isBoolean(leading ?? false));
}

const dropsTrailing = (options: Extended): boolean =>
  options.noTrailing === true || longFormOf(options.debounce).trailing === false;

function planOf(options: Extended): Plan {
  const { wait, maxWait, leading } = longFormOf(options.debounce);
  return {
    wait: toNumber(wait),
    longestWait: toNumber(maxWait) || Infinity,
    hasLeading: leading === true,
    hasTrailing: !leading || !dropsTrailing(options),
  };
}

/** An event only moves the deadline. The one timer looks at it on waking, and sleeps on if it has moved. */
function sleep(delay: Deadlines, plan: Plan, from: number): void {
  const deadline = (): number => Math.min(delay.quietAt, delay.overdueAt);
  const wakeAt = deadline();
  startTimer(delay, wakeAt - from - ROUNDING, () => {
    // Browsers coarsen the clock, so it may lag behind the timer.
    const now = Math.max(clockTime(), wakeAt);
    if (now < deadline()) return sleep(delay, plan, now);
    // Without a trailing call, `maxWait` ends the burst, so that the next event is a leading one.
    const burstGoesOn = now < delay.quietAt && plan.hasTrailing;
    delay.overdueAt = now + plan.longestWait;
    if (burstGoesOn) sleep(delay, plan, now);
    release(delay);
  });
}

export const debounce = defineOption({
  ...DELAY,
  name: 'debounce',
  accepts: { test: isValid, words: `${TIME.words}, false or { ${FIELDS.join(', ')} }` },
  isOn: (options) => planOf(options).wait > 0,

  warnOfMistakes(options) {
    for (const field of Object.keys(longFormOf(options.debounce))) {
      const likely = likelySpelling(field, FIELDS);
      if (likely && likely !== field) warnUnknownOption(`debounce.${field}`, `debounce.${likely}`);
    }
    if (dropsTrailing(options) && planOf(options).hasTrailing) warnNoEdge();
  },

  step(next, options, subscriber) {
    const plan = planOf(options);
    return (call) => {
      const delay = delayFor(call, subscriber) as Deadlines;
      const now = clockTime();
      delay.quietAt = now + plan.wait;
      if (!hasTimer(delay)) {
        delay.overdueAt = now + plan.longestWait;
        sleep(delay, plan, now);
        if (plan.hasLeading) return next(call);
      }
      if (plan.hasTrailing) return hold(delay, next, call);
      call.stoppedBy = 'held';
      return undefined;
    };
  },
});
