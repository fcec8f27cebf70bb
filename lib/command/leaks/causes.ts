// Several cycles may meet the same leak. It is shown, counted and kept in the baseline once.
import { groupBy, type Group } from '../../inspect/group-by.js';
import { knownLeakOf, type KnownLeak } from '../../inspect/leaks/baseline.js';
import type { Finding } from '../../inspect/leaks/report/finding.js';
import { formatSite } from '../../inspect/source/site.js';
import { codeOfLeak, type Leak, type Result } from './cycle.js';

export interface Cause {
  /** As each cycle met it, largest first. */
  leaks: Group<Leak>;
  cycles: string[];
}

/** Without the query, which a development server may change from one load to the next. */
export const placeOf = ({ site, target, heldBy }: Finding): string =>
  site ? formatSite(site) : (heldBy ?? target);

export function causesIn(results: Result[]): Cause[] {
  const met = results.flatMap(({ name, leaks }) =>
    leaks.map((leak) => ({ name, leak, ...leak.report.finding })),
  );
  return groupBy(met, (one) => `${one.kind} ${one.type} ${placeOf(one)}`).map((same) => ({
    cycles: [...new Set(same.map(({ name }) => name))],
    leaks: same.sort((a, b) => b.perRun - a.perRun).map(({ leak }) => leak) as Group<Leak>,
  }));
}

export const entryOf = ({ leaks: [largest] }: Cause): KnownLeak =>
  knownLeakOf(largest.report, largest.report.finding.perRun, codeOfLeak(largest));
