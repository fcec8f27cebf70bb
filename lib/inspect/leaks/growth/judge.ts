// Decides, from the counts before and after the runs, what grew in step with them.
import { Map, Set } from '../../../core/support/builtins.js';
import { groupBy, type Group } from '../../group-by.js';
import { firstLineOf } from '../kinds/support/identity.js';
import type { Report } from '../report/finding.js';
import type { Leftover, ReadStack, Traced } from '../report/leftover.js';
import { reportsOn } from '../report/reports.js';
import { siteKeyOf, trace } from '../report/trace.js';
import { FIRST_RUN, type Measurement } from './count.js';

/** A survivor of the count after the runs, or one of the count before them that has gone since. */
type Counted = Leftover & { isFinal: boolean };

const finalOf = <T extends Counted>(group: T[]): T[] => group.filter(({ isFinal }) => isFinal);

const fromRuns = <T extends Counted>(group: T[]): T[] =>
  finalOf(group).filter(({ period }) => period >= FIRST_RUN);

const growthOf = (group: Counted[]): number =>
  fromRuns(group).length - (group.length - finalOf(group).length);

/**
 * Whether each run has left one. A timer may make it late, so it need only come from that run or a later period.
 * The oldest must be there too: code that keeps its last few is not leaking.
 */
export function comesFromEachRun(survivors: Leftover[], runs: number): boolean {
  const latestFirst = survivors.map(({ period }) => period).sort((a, b) => b - a);
  const oldest = latestFirst.at(-1) ?? Infinity;
  const isEachCovered = latestFirst.slice(0, runs).every((period, index) => period >= runs - index);
  return latestFirst.length >= runs && isEachCovered && oldest <= FIRST_RUN;
}

/** Makes the test for a leak. */
function growthTest({ runs, before, after }: Measurement): (group: Counted[]) => boolean {
  const [alikeBefore, alikeAfter] = [new Map(before.alike), new Map(after.alike)];
  // A list that drops its oldest row for each new one stays the same size, though the old rows were never traced.
  function onlyReplaces({ signature = '' }: Counted): boolean {
    const now = alikeAfter.get(signature);
    return now !== undefined && now <= (alikeBefore.get(signature) ?? 0);
  }
  return (group) =>
    growthOf(group) >= runs && comesFromEachRun(finalOf(group), runs) && !finalOf(group).every(onlyReplaces);
}

const lineOf = ({ kind, stack }: Counted): string => `${kind} ${firstLineOf({ stack })}`;

/** Those from a line that may have leaked. The maps of the others are not worth fetching. */
function suspectsIn({ runs, before, after }: Measurement): Counted[] {
  const finalIds = new Set(after.survivors.map(({ id }) => id));
  const counted = [
    ...before.survivors.filter(({ id }) => !finalIds.has(id)).map((one) => ({ ...one, isFinal: false })),
    ...after.survivors.map((one) => ({ ...one, isFinal: true })),
  ];
  return groupBy(counted, lineOf)
    .filter((group) => comesFromEachRun(finalOf(group), runs))
    .flat();
}

/** What the runs left, beginning with one that is surely of the leak, and of its plainest kind. */
function shownOf<T extends Counted>(group: T[], hasGrown: (group: T[]) => boolean): Group<T> {
  const lasting = group.filter(({ standing }) => standing !== 'collectable');
  const collectable = group.filter(({ standing }) => standing === 'collectable');
  return fromRuns([lasting, collectable].find(hasGrown) ?? group).sort(
    (a, b) => a.period - b.period,
  ) as Group<T>;
}

/** For each site that grew, those of its survivors that pass a test. A site that has none is left out. */
export async function grownWhere(
  measurement: Measurement,
  isWanted: (leftover: Leftover) => boolean,
  readStack: ReadStack,
): Promise<Group<Traced>[]> {
  const hasGrown = growthTest(measurement);
  const lines = groupBy(suspectsIn(measurement), lineOf).filter((line) => fromRuns(line).some(isWanted));
  const sites = groupBy(await trace(lines.flat(), readStack, true), siteKeyOf).filter(hasGrown);
  return groupBy<Traced>(sites.flatMap(fromRuns).filter(isWanted), siteKeyOf);
}

/** One report for each site and type that grew, largest first. */
export async function judge(measurement: Measurement, readStack: ReadStack): Promise<Report[]> {
  const leaks = growthTest(measurement);
  const rules = {
    isInTest: false,
    leaks,
    perRun: (group: Counted[]) => growthOf(group) / measurement.runs,
    shown: (group: Traced<Counted>[]) => shownOf(group, leaks),
  };
  return reportsOn<Traced<Counted>>(await trace(suspectsIn(measurement), readStack, true), rules, readStack);
}
