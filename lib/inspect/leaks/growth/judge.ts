// Decides, from the counts before and after the runs, what grew in step with them.
import { Map, Set } from '../../../core/support/builtins.js';
import { groupBy, type Group } from '../../group-by.js';
import { Promise } from '../../source/platform.js';
import { reportOn, siteKeyOf, type Finding, type Report } from '../report/finding.js';
import { trace, type ReadStack, type Traced } from '../report/leftover.js';
import { FIRST_RUN, type Count, type Survivor } from './count.js';

/** A survivor of the count before the runs, or of the one after them. */
type Counted = Survivor & { isFinal: boolean };

export interface Measurement {
  runs: number;
  before: Count;
  after: Count;
}

const finalOf = <T extends Counted>(group: T[]): T[] => group.filter(({ isFinal }) => isFinal);

function growthOf(group: Counted[]): number {
  const after = finalOf(group).length;
  const before = group.length - after;
  return after - before;
}

/**
 * Whether each run has left one. A timer may add it late, so it need only come from that run or a later period.
 * The oldest must be there too: code that keeps its last few listeners is not leaking.
 */
function comesFromEachRun(group: Counted[], runs: number): boolean {
  const latestFirst = finalOf(group)
    .map(({ period }) => period)
    .sort((a, b) => b - a);
  const oldest = latestFirst.at(-1) ?? Infinity;
  const isEachCovered = latestFirst.slice(0, runs).every((period, index) => period >= runs - index);
  return latestFirst.length >= runs && isEachCovered && oldest <= FIRST_RUN;
}

/** Makes the test for a leak. */
function growthTest({ runs, before, after }: Measurement): (group: Counted[]) => boolean {
  const [alikeBefore, alikeAfter] = [new Map(before.alike), new Map(after.alike)];
  // A list that drops its oldest row for each new one stays the same size, though the old rows were never traced.
  function onlyReplaces({ likeness }: Counted): boolean {
    const now = alikeAfter.get(likeness) ?? 0;
    // The registry cannot count them all, such as those that a media query got in the old way.
    const isCounted = now > 0;
    return isCounted && now <= (alikeBefore.get(likeness) ?? 0);
  }
  return (group) =>
    comesFromEachRun(group, runs) && growthOf(group) >= runs && !finalOf(group).every(onlyReplaces);
}

const lineOf = ({ stack }: Counted): string | undefined => stack?.split('\n', 1)[0];

/** Those from a line that may have leaked. The maps of the others are not worth fetching. */
function suspectsIn({ runs, before, after }: Measurement): Counted[] {
  const counted = [
    ...before.survivors.map((one) => ({ ...one, isFinal: false })),
    ...after.survivors.map((one) => ({ ...one, isFinal: true })),
  ];
  const lines = groupBy(counted, lineOf).filter((group) => comesFromEachRun(group, runs));
  const suspected = new Set(lines.map(([first]) => lineOf(first)));
  return counted.filter((one) => suspected.has(lineOf(one)));
}

/** The groups of one site that grew: one for each type, and one for the types that change from run to run. */
function grownAt<T extends Counted>(site: T[], hasGrown: (group: T[]) => boolean): T[][] {
  const byType = groupBy(site, ({ type }) => type);
  const changing = byType.filter((group) => !hasGrown(group)).flat();
  return [...byType, changing].filter(hasGrown);
}

function kindOf({ standing, via }: Survivor): Finding['kind'] {
  return standing === 'unproven' ? 'retained' : via;
}

/** The listeners that the runs left, beginning with one that is surely of the leak, and of its plainest kind. */
function leakedOf(group: Traced<Counted>[], hasGrown: (group: Counted[]) => boolean): Group<Traced<Counted>> {
  const lasting = group.filter(({ standing }) => standing !== 'unproven');
  const unproven = group.filter(({ standing }) => standing === 'unproven');
  const plainest = [lasting, unproven].find(hasGrown) ?? group;
  return finalOf(plainest)
    .filter(({ period }) => period >= FIRST_RUN)
    .sort((a, b) => a.period - b.period) as Group<Traced<Counted>>;
}

/** Whether anything grew that only a garbage collection could show to be a leak. */
export function hasUnprovenGrowth(measurement: Measurement): boolean {
  const grown = groupBy(suspectsIn(measurement), lineOf).filter(growthTest(measurement));
  return finalOf(grown.flat()).some(({ standing }) => standing === 'unproven');
}

/** One report for each site and type that grew, largest first. */
export async function judge(measurement: Measurement, readStack: ReadStack): Promise<Report[]> {
  const hasGrown = growthTest(measurement);
  const sites = groupBy(await trace(suspectsIn(measurement), readStack), siteKeyOf);
  const reports = sites
    .flatMap((site) => grownAt(site, hasGrown))
    .sort((a, b) => growthOf(b) - growthOf(a))
    .map((group) => {
      const leaked = leakedOf(group, hasGrown);
      return reportOn(
        leaked,
        { kind: kindOf(leaked[0]), perRun: growthOf(group) / measurement.runs },
        readStack,
      );
    });
  return Promise.all(reports);
}
