import { clockTime } from '../support/clock.js';
import type { Test } from './chord.js';
import { isOrdinary } from './names.js';

/** The longest pause between two steps, in milliseconds. */
const LONGEST_PAUSE = 1000;

/** Passes when the steps have passed in turn. It keeps nothing but how far they have come. */
export function sequenceOf(steps: Test[]): Test {
  // Several attempts can be under way at once: after "a a", the sequence "a a b" has come one step and two.
  let reached: number[] = [];
  let steppedAt = 0;
  return (event, own, isKeyboard) => {
    const now = clockTime();
    const advanced = [0, ...(now - steppedAt <= LONGEST_PAUSE ? reached : [])].flatMap((count) =>
      steps[count]?.(event, own, isKeyboard) ? count + 1 : [],
    );
    // Neither a key that is kept down nor a modifier or a lock on the way to the next step is a step.
    const [key = ''] = own;
    if (event.repeat || !(advanced[0] || (isOrdinary(key) && !key.endsWith('lock')))) return false;
    const complete = advanced.includes(steps.length);
    reached = complete ? [] : advanced;
    steppedAt = now;
    return complete;
  };
}
