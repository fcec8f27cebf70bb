import { currentPerformance, root } from './builtins.js';
import { memberOf } from './values.js';

interface FakeClock {
  performance?: Performance;
  countTimers?(): number;
}

/** The fake timers of Sinon, Jest and Vitest hang their clock on each function that they fake. */
export const fakeClockOf = (timerFunction: unknown): FakeClock | undefined =>
  memberOf(timerFunction, 'clock') as FakeClock | undefined;

/** Milliseconds on a clock that never goes back. It keeps step with fake timers that leave `performance` alone. */
export const clockTime = (): number =>
  (fakeClockOf(root.setTimeout)?.performance ?? currentPerformance()).now();

/** Runs `work` once the running script has ended. Neither fake timers nor zone.js see an `await`. */
export async function afterThisScript(work: () => void): Promise<void> {
  await undefined;
  work();
}
