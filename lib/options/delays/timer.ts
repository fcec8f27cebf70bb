import type { Lane } from '../../core/registry/model.js';
import { Math, root } from '../../core/support/builtins.js';
import { fakeClockOf } from '../../core/support/clock.js';

export type Delay = number | 'frame';

interface Timers {
  start: typeof setTimeout;
  stop: typeof clearTimeout;
}

/** Where there are no animation frames, as in Node, a frame takes no time. */
function timersFor(delay: Delay): Timers {
  const hasFrames = delay === 'frame' && typeof root.requestAnimationFrame === 'function';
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
  const standInHasGone = present !== startedBy && REAL_STARTS.includes(present);
  return clockHasChanged || clockWasCleared || standInHasGone;
}

export function settle(lane: Lane): void {
  if (!lane.stopTimer) lane.onIdle?.();
}

/** Replaces the lane's timer. */
export function startTimer(lane: Lane, delay: Delay, wake: () => void): void {
  lane.stopTimer?.();
  const { start, stop } = timersFor(delay);

  function fire(): void {
    lane.stopTimer = undefined;
    try {
      wake();
    } finally {
      settle(lane);
    }
  }

  const handle = start(fire, delay === 'frame' ? 0 : Math.ceil(delay));
  lane.stopTimer = () => {
    lane.stopTimer = undefined;
    stop(handle);
  };
  lane.isTimerLost = () => isLost(start, timersFor(delay).start);
}

/** Whether the lane's timer runs. One that a test's fake timers took with them is given up, with its call. */
export function hasTimer(lane: Lane): boolean {
  if (lane.stopTimer && lane.isTimerLost?.()) {
    lane.stopTimer();
    lane.pending = undefined;
  }
  return lane.stopTimer !== undefined;
}
