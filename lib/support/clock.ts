import { current, root } from './builtins.js';
import { memberOf } from './values.js';

interface FakeClock {
  performance?: Performance;
  countTimers?(): number;
}

/** The fake timers of Sinon, Jest and Vitest hang their clock on their `setTimeout`. */
export const fakeClock = (): FakeClock | undefined =>
  memberOf(root.setTimeout, 'clock') as FakeClock | undefined;

/** Milliseconds on a clock that never goes back. It keeps step with fake timers that leave `performance` alone. */
export const clockTime = (): number => (fakeClock()?.performance ?? current('performance', 'now')).now();

/** Runs `work` once the running script has ended. Neither fake timers nor zone.js see an `await`. */
export async function afterThisScript(work: () => void): Promise<void> {
  await undefined;
  work();
}
