import { release } from '../core/listener/pending.js';
import { defineOption } from '../core/options/contract.js';
import type { Extended, DelayState } from '../core/registry/model.js';
import { TIME, toNumber } from '../core/support/check.js';
import { DELAY } from './delays/edges.js';
import { delayFor, hold } from './delays/hold.js';
import { hasTimer, startTimer, type Duration } from './delays/timer.js';

const periodOf = ({ throttle }: Extended): Duration =>
  throttle === 'frame' ? 'frame' : toNumber(throttle) || 0;

function startPeriod(delay: DelayState, period: Duration): void {
  delay.restart ??= () => startPeriod(delay, period);
  startTimer(delay, period, () => {
    // Frames keep their own distance; after any other call the next period starts.
    if (delay.pending && period !== 'frame') startPeriod(delay, period);
    release(delay);
  });
}

export const throttle = defineOption({
  ...DELAY,
  name: 'throttle',
  accepts: {
    test: (value) => value === false || value === 'frame' || TIME.test(value),
    words: `${TIME.words}, false or "frame"`,
  },
  isOn: (options) => periodOf(options) !== 0,
  conflict: (isOn) => (isOn('debounce') ? 'debounce' : undefined),
  step(next, options, subscriber) {
    const period = periodOf(options);
    const hasTrailing = !options.noTrailing;
    const wantsLeading = !options.noLeading && period !== 'frame';
    // A rule and a call may each drop one edge, and a throttle needs one.
    const hasLeading = wantsLeading || !hasTrailing;

    return (call) => {
      const delay = delayFor(call, subscriber);
      if (!hasTimer(delay)) {
        startPeriod(delay, period);
        if (hasLeading) return next(call);
      }
      if (hasTrailing) return hold(delay, next, call);
      call.stoppedBy = 'held';
      return undefined;
    };
  },
});
