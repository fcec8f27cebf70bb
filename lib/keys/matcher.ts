import { ChordTest, momentOf, type Moment } from './chord.js';
import type { InputEvent } from './flags.js';
import type { Tracker } from './held.js';
import type { Entry, Sequence } from './parse.js';
import { SequenceTest, type Verdict } from './sequence.js';

/** No short cut at a match: every sequence must see every event. */
function bestVerdict(alternatives: SequenceTest[], moment: Moment): Verdict {
  let best: Verdict = 'none';
  for (const alternative of alternatives) {
    const verdict = alternative.judge(moment);
    if (verdict !== 'none' && best !== 'match') best = verdict;
  }
  return best;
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
    let worst: Verdict = 'match';
    for (const alternatives of this.#requirements) {
      const verdict = bestVerdict(alternatives, moment);
      if (verdict !== 'match' && worst !== 'none') worst = verdict;
    }
    return worst;
  }
}
