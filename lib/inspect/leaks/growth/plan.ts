import { bare } from '../../../core/support/bare.js';
import { check, checkFields, FUNCTION, TIME, toNumber, type Accepted } from '../../../core/support/check.js';
import { optional } from '../../optional.js';
import { DEFAULT_KINDS, KINDS_OPTION } from '../kinds/index.js';
import type { Kinds } from '../report/finding.js';
import { IGNORE, type Ignore } from '../report/ignore.js';

/** The options of `findGrowth` and `expectNoGrowth`. */
export interface GrowthOptions {
  /** What to look for: `'all'`, or a list of names. Default: `['listener']`. */
  kinds?: Kinds;
  /** How often to run the cycle after the warm-up. Default: 5. */
  runs?: number;
  /** How many real ms to wait after the warm-up and before the last count, for late adds and clean-ups. Default: 200. */
  settle?: number;
  /** The findings to leave out. */
  ignore?: Ignore;
}

export type Plan = Required<GrowthOptions> & { cycle: () => unknown };

const RUNS: Accepted = {
  test: (value) => toNumber(value) >= 1 && toNumber(value) % 1 === 0,
  words: 'a whole number from 1',
};

export function planFor(
  cycle: () => unknown,
  options: GrowthOptions = {},
  defaultKinds: Kinds = DEFAULT_KINDS,
): Plan {
  check('cycle', cycle, FUNCTION);
  checkFields('options', options, {
    kinds: optional(KINDS_OPTION),
    runs: optional(RUNS),
    settle: optional(TIME),
    ignore: optional(IGNORE),
  });
  const { kinds = defaultKinds, runs = 5, settle = 200, ignore = [] } = bare(options);
  return { cycle, kinds, runs: toNumber(runs), settle: toNumber(settle), ignore };
}
