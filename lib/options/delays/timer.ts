import { notifyIfIdle } from '../../core/listener/pending.js';
import type { DelayState } from '../../core/registry/model.js';
import { Math, root } from '../../core/support/builtins.js';
import { fakeClockOf } from '../../core/support/clock.js';

export type Duration = number | 'frame';

interface Timers {
  start: typeof setTimeout;
  stop: typeof clearTimeout;
}

/** Where there are no animation frames, as in Node, a frame takes no time. */
function timersFor(duration: Duration): Timers {
  const hasFrames = duration === 'frame' && typeof root.requestAnimationFrame === 'function';
  return hasFrames
    ? ({ start: root.requestAnimationFrame, stop: root.cancelAnimationFrame } as Timers)
    : { start: root.setTimeout, stop: root.clearTimeout };
}

const REAL_STARTS: unknown[] = [root.setTimeout, root.requestAnimationFrame];

/** Whether a timer will never fire. A wrapper that has come since, such as a monitor's, changes nothing. */
function isLost(startedBy: Timers['start'], present: Timers['start']): boolean {
  const clock = fakeClockOf(startedBy);
  const clockHasChanged = fakeClockOf(present) !== clock;
  const clockWasCleared = clock?.countTimers?.() === 0;
  // By their texts, since a leak check's wrapper passes for the function that it wraps.
  const standInHasGone = `${present}` !== `${startedBy}` && REAL_STARTS.includes(present);
  return clockHasChanged || clockWasCleared || standInHasGone;
}

/** Replaces the delay's timer. */
export function startTimer(delay: DelayState, duration: Duration, wake: () => void): void {
  delay.stopTimer?.();
  const { start, stop } = timersFor(duration);

  function fire(): void {
    delay.stopTimer = undefined;
    try {
      wake();
    } finally {
      notifyIfIdle(delay);
    }
  }

  const handle = start(fire, duration === 'frame' ? 0 : Math.ceil(duration));
  delay.stopTimer = () => {
    delay.stopTimer = undefined;
    stop(handle);
  };
  delay.isTimerLost = () => isLost(start, timersFor(duration).start);
}

/** Whether the delay's timer runs. One that a test's fake timers took with them is given up, with its call. */
export function hasTimer(delay: DelayState): boolean {
  if (delay.stopTimer && delay.isTimerLost?.()) {
    delay.stopTimer();
    delay.pending = undefined;
  }
  return delay.stopTimer !== undefined;
}
