// Decides which leak each failed release was meant for, if any: by how alike they are, and how near in the source.
import { Map, Math, Number } from '../../../core/support/builtins.js';
import { groupBy } from '../../group-by.js';
import { Promise } from '../../source/platform.js';
import { mainFrame, type Frame, type Site } from '../../source/site.js';
import type { Reason } from './finding.js';
import { Likeness, type Attempt, type ReadStack, type Traced } from './leftover.js';
import { fromCaller } from './whose.js';

export interface Miss {
  site: Site | undefined;
  reason: Reason;
}

/** A leak that a release may have been meant for. */
interface Candidate {
  leftovers: Traced[];
  attempt: Attempt;
  /** Where it was made, from its site outwards. */
  sites: Site[];
}

const SAME_FUNCTION = 6;
const ITS_CLEAN_UP = 4;
const SAME_FILE = 2;

/** A clean-up seldom stands further below the line that it undoes. */
const MOST_LINES_APART = 30;

/** Helpers for adding and removing are seldom nested deeper. */
const DEEPEST_CALLER = 3;

const CLEAN_UP =
  /^$|^off|^un|destroy|dispose|clean|clear|cancel|close|stop|tear|detach|remove|disconnect|hide|release|mount/i;

function sitesFromMain(frames: Frame[]): Site[] {
  const main = mainFrame(frames);
  return frames.slice(main ? frames.indexOf(main) : 0).map(({ site }) => site);
}

const distanceDown = (from: Site, to: Site): number => to.line - from.line + (to.column - from.column) / 1e7;

/** For each place where something was made, how near it is to that of a release. */
function nearness(made: (Site | undefined)[], release: Site | undefined): number[] {
  const distances = made.map((site) =>
    site && site.file === release?.file ? distanceDown(site, release) : NaN,
  );
  const nearestAbove = Math.min(...distances.filter((distance) => distance >= 0));
  return distances.map((distance, index) => {
    if (!release || Number.isNaN(distance)) return 0;
    if (release.name !== '' && release.name === made[index]?.name) return SAME_FUNCTION;
    const isItsCleanUp =
      distance === nearestAbove && distance <= MOST_LINES_APART && CLEAN_UP.test(release.name);
    return isItsCleanUp ? ITS_CLEAN_UP : SAME_FILE;
  });
}

function best(candidates: Candidate[], scores: number[]): Candidate[] {
  const highest = Math.max(...scores);
  return candidates.filter((_candidate, index) => scores[index] === highest);
}

/** Those that the release was meant for. There are several only where their stacks give no hint. */
function choose(candidates: Candidate[], release: Site[]): Candidate[] {
  const nearnessAt = (depth: number, among: Candidate[]): number[] =>
    nearness(
      among.map(({ sites }) => sites[depth]),
      release[depth],
    );
  const near = nearnessAt(0, candidates);
  const scores = candidates.map(({ attempt: { likeness } }, index) => {
    const isPlausible = likeness > Likeness.None || (near[index] as number) >= ITS_CLEAN_UP;
    return isPlausible ? likeness + (near[index] as number) : -1;
  });
  let chosen = Math.max(...scores) < 0 ? [] : best(candidates, scores);
  const distanceOf = ({ sites: [site] }: Candidate): number =>
    site && release[0] ? Math.abs(distanceDown(site, release[0])) : 0;
  chosen = best(
    chosen,
    chosen.map((one) => -distanceOf(one)),
  );
  for (let depth = 1; depth <= DEEPEST_CALLER; depth++) chosen = best(chosen, nearnessAt(depth, chosen));
  return chosen;
}

/** @param leaks the leftovers of each leak. Gives the release that missed each, where one did. */
export async function findMisses(leaks: Traced[][], readStack: ReadStack): Promise<Map<Traced[], Miss>> {
  const candidates = leaks.flatMap((leftovers) => {
    const sites = sitesFromMain(leftovers[0]?.asking ?? []);
    const attempts = groupBy(
      leftovers.flatMap(({ attempts = [] }) => attempts),
      ({ key }) => key,
    );
    return attempts.map(([attempt]): Candidate => ({ leftovers, attempt, sites }));
  });
  const chosen = await Promise.all(
    groupBy(candidates, ({ attempt }) => attempt.key).map(async (rivals) => {
      const [{ attempt, leftovers }] = rivals;
      const frames = attempt.stack ? await readStack(attempt.stack) : [];
      const release = sitesFromMain(fromCaller(leftovers[0]?.type ?? '', frames));
      return choose(rivals, release).map((one) => ({ ...one, site: release[0] }));
    }),
  );
  const misses = new Map<Traced[], Miss>();
  // The likeliest comes last, and stays.
  for (const { leftovers, attempt, site } of chosen
    .flat()
    .sort((a, b) => a.attempt.likeness - b.attempt.likeness)) {
    misses.set(leftovers, { site: site && { ...site }, reason: attempt.reason });
  }
  return misses;
}
