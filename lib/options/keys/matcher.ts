import { ChordTest, readInput, type InputState } from './chord.js';
import type { InputEvent } from './flags.js';
import type { KeyTracker } from './held.js';
import type { Entry, Sequence } from './parse.js';
import { SequenceTest, type MatchResult } from './sequence.js';

/** No short cut at a match: every sequence must see every event. */
function bestResult(alternatives: SequenceTest[], input: InputState): MatchResult {
  const results = alternatives.map((alternative) => alternative.match(input));
  if (results.includes('match')) return 'match';
  return results.includes('prefix') ? 'prefix' : 'none';
}

/** Matches events against the entries of one `keys` option. */
export class KeyMatcher {
  /** Each is a list of alternatives, of which one has to match. Only `pressAll` makes more than one. */
  readonly #requirements: SequenceTest[][];
  readonly #tracker: KeyTracker | undefined;

  constructor(
    entries: Entry[],
    rules: { pressAll: boolean; exact: boolean },
    tracker: KeyTracker | undefined,
  ) {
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

  match(event: InputEvent): MatchResult {
    const input = readInput(event, this.#tracker);
    if (!input) return 'none';
    const results = this.#requirements.map((alternatives) => bestResult(alternatives, input));
    if (results.includes('none')) return 'none';
    return results.includes('prefix') ? 'prefix' : 'match';
  }
}
