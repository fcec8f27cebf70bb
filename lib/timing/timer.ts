import type { Lane } from '../registry/model.js';
import { Math, root } from '../support/builtins.js';
import { fakeClock } from '../support/clock.js';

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

export function settle(lane: Lane): void {
  if (!lane.stopTimer) lane.onIdle?.();
}

/** Replaces the lane's timer. */
export function startTimer(lane: Lane, delay: Delay, wake: () => void): void {
  lane.stopTimer?.();
  const { start, stop } = timersFor(delay);
  const clock = fakeClock();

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
  lane.isTimerLost = () => timersFor(delay).start !== start || clock?.countTimers?.() === 0;
}

/** Whether the lane's timer runs. One that a test's fake timers took with them is given up, with its call. */
export function isRunning(lane: Lane): boolean {
  if (lane.stopTimer && lane.isTimerLost?.()) {
    lane.stopTimer();
    lane.pending = undefined;
  }
  return lane.stopTimer !== undefined;
}
