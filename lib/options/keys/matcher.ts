import { ChordTest, momentOf, type Moment } from './chord.js';
import type { InputEvent } from './flags.js';
import type { Tracker } from './held.js';
import type { Entry, Sequence } from './parse.js';
import { SequenceTest, type Verdict } from './sequence.js';

/** No short cut at a match: every sequence must see every event. */
function bestVerdict(alternatives: SequenceTest[], moment: Moment): Verdict {
  const verdicts = alternatives.map((alternative) => alternative.judge(moment));
  if (verdicts.includes('match')) return 'match';
  return verdicts.includes('prefix') ? 'prefix' : 'none';
}

/** Judges events by the entries of one `keys` option. */
export class KeyMatcher {
  /** Each is a list of alternatives, of which one has to match. Only `pressAll` makes more than one. */
  readonly #requirements: SequenceTest[][];
  readonly #tracker: Tracker | undefined;

  constructor(entries: Entry[], rules: { pressAll: boolean; exact: boolean }, tracker: Tracker | undefined) {
    const { pressAll, exact } = rules;
    const allNames = pressAll ? entries.flat(3) : undefined;
    const testOf = (sequence: Sequence): SequenceTest =>
      new SequenceTest(
        sequence.map((chord) => new ChordTest(chord, { exact, allNames, isStep: sequence.length > 1 })),
      );
    const tests = entries.map((entry) => entry.map(testOf));
    this.#requirements = pressAll ? tests : [tests.flat()];
    this.#tracker = tracker;
  }

  judge(event: InputEvent): Verdict {
    const moment = momentOf(event, this.#tracker);
    if (!moment) return 'none';
    const verdicts = this.#requirements.map((alternatives) => bestVerdict(alternatives, moment));
    if (verdicts.includes('none')) return 'none';
    return verdicts.includes('prefix') ? 'prefix' : 'match';
  }
}
