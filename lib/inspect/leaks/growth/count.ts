import type { Leftover } from '../report/leftover.js';

/** The periods of a check: the warm-up with the wait after it, then each run, then the last wait. */
export const WARM_UP = 0;
export const FIRST_RUN = 1;

/** A listener that was added during the check, and is still there. */
export interface Survivor extends Leftover {
  period: number;
  /** In the page; elsewhere, but there before the cycle; or perhaps just garbage that is yet to be collected. */
  standing: 'in-page' | 'lasting' | 'unproven';
  /** Shared by the listeners that look like it, traced or not. */
  likeness: string;
}

/** What there is at one moment. */
export interface Count {
  survivors: Survivor[];
  /** For each likeness of a survivor, how many listeners have it, old ones included. */
  alike: [likeness: string, count: number][];
}
