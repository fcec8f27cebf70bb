import { clockTime } from '../../core/support/clock.js';
import type { ChordTest, InputState } from './chord.js';
import { isOrdinary } from './names.js';

/** `'prefix'`: the event is a step of a sequence, but not its last. */
export type MatchResult = 'match' | 'prefix' | 'none';

/** The longest pause between two steps, in milliseconds. */
const LONGEST_PAUSE = 1000;

const LOCKS = ['capslock', 'numlock', 'scrolllock', 'fnlock', 'symbollock'];

/** A modifier or a lock may be on the way to the next step, and so does not start a sequence over. */
const interrupts = ({ press }: InputState): boolean => isOrdinary(press.key) && !LOCKS.includes(press.key);

/** Follows the steps of one sequence. It keeps nothing but how far they have come. */
export class SequenceTest {
  readonly #steps: ChordTest[];
  /** Several attempts can be under way at once: after "a a", the sequence "a a b" has come one step and two. */
  #stepsTaken: number[] = [];
  #steppedAt = 0;

  constructor(steps: ChordTest[]) {
    this.#steps = steps;
  }

  match(input: InputState): MatchResult {
    if (this.#steps.length === 1) return this.#steps[0]?.passes(input) ? 'match' : 'none';
    // A key that is kept down takes no further step.
    if (input.event.repeat === true) return this.#isLastStepTaken(input) ? 'prefix' : 'none';
    const now = clockTime();
    const attempts = now - this.#steppedAt <= LONGEST_PAUSE ? [0, ...this.#stepsTaken] : [0];
    const advanced = attempts.filter((taken) => this.#steps[taken]?.passes(input)).map((taken) => taken + 1);
    if (advanced.length === 0 && !interrupts(input)) return 'none';
    const isComplete = advanced.includes(this.#steps.length);
    this.#stepsTaken = isComplete ? [] : advanced;
    this.#steppedAt = now;
    if (isComplete) return 'match';
    return advanced.length > 0 ? 'prefix' : 'none';
  }

  #isLastStepTaken(input: InputState): boolean {
    return this.#stepsTaken.some((taken) => this.#steps[taken - 1]?.passes(input));
  }
}
