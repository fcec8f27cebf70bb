import type { Leftover } from '../report/leftover.js';

/** The periods of a check: the warm-up with the wait after it, then each run, then the last wait. */
export const WARM_UP = 0;
export const FIRST_RUN = 1;

/** What there is at one moment. */
export interface Count {
  /** The resources that were made during the check, and are still there. */
  survivors: Leftover[];
  /** For each signature of a survivor that can be counted, how many have it, old ones included. */
  alike: [signature: string, count: number][];
}

export interface Measurement {
  runs: number;
  before: Count;
  after: Count;
}
