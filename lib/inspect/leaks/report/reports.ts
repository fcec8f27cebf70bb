// From the leftovers of each leak to its finding and its words.
import { Set } from '../../../core/support/builtins.js';
import { groupBy, type Group } from '../../group-by.js';
import { formatSite, locationOf } from '../../source/site.js';
import { KINDS, kindWithId } from '../kinds/index.js';
import { byCaller, callerFrames, placeFrames, type FromCaller } from './callers.js';
import { Tier, type Part, type Report } from './finding.js';
import type { ReadStack, Traced } from './leftover.js';
import { findMisses, type Miss } from './missed.js';
import { siteFrame, siteKeyOf } from './trace.js';

/** How a check decides what is a leak. */
export interface Rules<T extends Traced> {
  isInTest: boolean;
  /** Whether these, taken together, are a leak. */
  leaks(some: T[]): boolean;
  perRun(some: T[]): number;
  /** Those of a leak that a report is about, beginning with the one that stands for them. */
  shown(some: T[]): Group<T>;
}

interface Leak<T> {
  all: T[];
  callers: (FromCaller<T> & { shown: Group<T> })[];
}

/** The leaks of one site: one for each type, and one for the types that change from run to run. */
function leaksAt<T extends Traced>(site: T[], rules: Rules<T>): Leak<T>[] {
  const byType = groupBy(site, ({ type }) => type);
  const changing = byType.filter((group) => !rules.leaks(group)).flat();
  const leaks = [...byType, changing].filter((group) => group.length > 0 && rules.leaks(group));
  // Across the types, since one helper may add a different type for each of its callers.
  const callers = byCaller(leaks.flat(), rules.leaks);
  return leaks.map((all) => {
    const members = new Set(all);
    const own = callers
      .map(({ leftovers, forks }) => ({ leftovers: leftovers.filter((one) => members.has(one)), forks }))
      .filter(({ leftovers }) => leftovers.length > 0 && rules.leaks(leftovers));
    const found = own.length > 0 ? own : [{ leftovers: all, forks: [] }];
    return { all, callers: found.map((one) => ({ ...one, shown: rules.shown(one.leftovers) })) };
  });
}

function libraryOf({ asking: [asker] }: Traced): string | undefined {
  return !asker || asker.isUsers ? undefined : (asker.package ?? 'a library');
}

function partOf<T extends Traced>(
  { leftovers, shown, forks }: Leak<T>['callers'][number],
  miss: Miss | undefined,
  rules: Rules<T>,
): Part {
  const [first] = shown;
  const kind = kindWithId(first.kind);
  const library = libraryOf(first);
  const targets =
    first.target + (shown.some(({ target }) => target !== first.target) ? ' and other targets' : '');
  const missed = miss && { reason: miss.reason, place: miss.site ? formatSite(miss.site) : 'The code' };
  return {
    heading: kind.heading(first.type, targets, shown),
    perRun: rules.perRun(leftovers),
    place: placeFrames(first.asking, forks),
    callers: callerFrames(first.asking, forks, rules.isInTest),
    advice: kind.advice({ leftovers: shown, library, missed }),
    library,
  };
}

/** What lasts by itself comes first, then what only its listeners keep, and last what others hold. */
function rankOf({ kind, standing, isHeldByOthers }: Traced): number {
  const byItself = standing === 'collectable' ? Tier.KeptByItsListeners : Tier.Lasting;
  const tier = isHeldByOthers ? Tier.HeldByOthers : byItself;
  return tier + KINDS.indexOf(kindWithId(kind)) / KINDS.length;
}

/** One report for each site and type that leaks, largest first. */
export async function reportsOn<T extends Traced>(
  traced: T[],
  rules: Rules<T>,
  readStack: ReadStack,
): Promise<Report[]> {
  const leaks = groupBy(traced, siteKeyOf).flatMap((site) => leaksAt(site, rules));
  const misses = await findMisses(
    leaks.flatMap(({ callers }) => callers.map(({ shown }) => shown)),
    readStack,
  );
  const reports = leaks.map(({ all, callers }): Report => {
    const [first] = (callers[0] as Leak<T>['callers'][number]).shown;
    const kind = kindWithId(first.kind);
    const frame = siteFrame(first);
    const missed = callers.map(({ shown }) => misses.get(shown)).find((miss) => miss);
    return {
      finding: {
        kind: kind.findingKind?.(first) ?? kind.askedAs,
        type: first.type,
        target: first.target,
        perRun: rules.perRun(all),
        site: frame && { ...frame.site },
        frames: locationOf(first.frames).frames,
        ...(missed && { missed }),
      },
      frame,
      noun: kind.noun,
      rank: rankOf(first),
      parts: callers.map((caller) => partOf(caller, misses.get(caller.shown), rules)),
      ids: all.map(({ id }) => id),
    };
  });
  return reports.sort((a, b) => b.finding.perRun - a.finding.perRun || a.rank - b.rank);
}
