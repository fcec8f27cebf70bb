import { clockTime } from '../../../core/support/clock.js';
import type { Outcome } from './model.js';

/** Makes a call, and notes how long it took and whether it threw. */
export function timeCall(
  call: { duration: number | undefined; outcome: Outcome | undefined },
  proceed: () => unknown,
): unknown {
  let outcome = 'threw';
  const startedAt = clockTime();
  // No `catch`, so that a debugger still pauses where the error is thrown.
  try {
    const result = proceed();
    outcome = 'called';
    return result;
  } finally {
    call.duration = clockTime() - startedAt;
    call.outcome = outcome;
  }
}
