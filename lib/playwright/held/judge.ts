// From the snapshots of one heap to its leaks, each with what it keeps. It asks nothing of a browser.
import type { Frame } from '../../inspect/source/site.js';
import { causesAmong, reachWithout, type Cause, type Leak } from './causes.js';
import { Clusters } from './clusters.js';
import type { Growth } from './growth.js';
import type { ScriptPlace } from './heap.js';
import { classOf, describeWayTo } from './holder.js';
import { choosePiles, entriesOf, findPiles, listOf, olderMembersOf, type Pile, type Piles } from './piles.js';
import { isIn, type Summary } from './summary.js';

/** A finding of another kind. */
export interface Known {
  ids: number[];
  /** It is there only because something holds it, so its holder is wanted. */
  wantsHolder: boolean;
}

/** A container that has gone on growing. */
export interface GrowingContainer {
  id: number;
  perRun: number;
}

export interface Verdict {
  /** What it is about: a finding of another kind, a container, or else a pile. */
  known?: Known;
  container?: GrowingContainer;
  type: string;
  perRun: number;
  heldBy: string | undefined;
  /** Where the function or the class that piles up is written. */
  written: Frame | undefined;
  /** The same in its script. */
  place?: ScriptPlace | undefined;
  /** The nodes that it keeps, to tell what several verdicts keep together. */
  kept: Set<number>;
}

export interface Evidence {
  known: Known[];
  containers: GrowingContainer[];
  /** The ids of the containers that grew, but have stopped. What is in them is no leak either. */
  fullContainerIds: number[];
  /** The summary after the first `runs`, where the cycle has been run on since. */
  midway: Summary | undefined;
  runs: number;
  allRuns: number;
  frameAt(place: ScriptPlace): Promise<Frame | undefined>;
}

type Judged = Leak & Pick<Verdict, 'known' | 'container'> & { pile?: Pile; list?: number };

/** Of the functions that one leak keeps, the nearest of these many are looked up. */
const MOST_FUNCTIONS = 8;

const knownLeaks = (growth: Growth, known: Known[]): Judged[] =>
  known.map((one) => ({ ...growth.objectsOf(one.ids), known: one }));

const containerLeak = (growth: Growth, node: number): Leak => ({
  holds: growth.leakedEntriesOf(node),
  hosts: [node],
});

/** The new objects that are alive though these leaks lead nowhere. What is only retained explains no holder. */
function pilesBeside(leaks: Judged[], growth: Growth, least: number): Piles | undefined {
  const reach = leaks.length > 0 ? reachWithout(growth, leaks) : growth.reach;
  const blocked = new Set(leaks.flatMap(({ holds }) => holds));
  const all = findPiles(
    growth,
    reach.where((node) => growth.isNew(node) && !blocked.has(node)),
    least,
  );
  if (all.length === 0) return undefined;
  const clusters = new Clusters(growth, reach);
  const explaining = leaks.filter(({ known }) => !known?.wantsHolder).flatMap(({ holds }) => holds);
  return { all, reach, clusters, explained: new Set(explaining.map((node) => clusters.of(node))) };
}

/** After the first runs: the ids of the containers to follow, and whether anything piles up that no finding explains. */
export function findSuspects(
  growth: Growth,
  known: Known[],
  runs: number,
): { containerIds: number[]; hasPiles: boolean } {
  const leaks = knownLeaks(growth, known);
  const grown = growth.grownContainers(runs);
  const reach = grown.length > 0 && leaks.length > 0 ? reachWithout(growth, leaks) : growth.reach;
  const piles = pilesBeside(leaks, growth, runs);
  return {
    containerIds: grown.flatMap((node) => (reach.has(node) ? growth.heap.idOf(node) : [])),
    hasPiles: !!piles && choosePiles(piles, ({ isOfFunctions }) => isOfFunctions, growth).length > 0,
  };
}

/** A list with a limit has dropped the first runs' objects by now, or has stopped taking more. */
function growsSteadily(pile: Pile, growth: Growth, midway: Summary, { runs, allRuns }: Evidence): boolean {
  const fromFirstRuns = pile.members.filter((member) => isIn(midway, growth.heap, member)).length;
  const laterGrowth = (growth.summary.counts.get(pile.sort) ?? 0) - (midway.counts.get(pile.sort) ?? 0);
  const promised = Math.floor(fromFirstRuns / runs) * (allRuns - runs);
  return fromFirstRuns >= runs && laterGrowth >= promised;
}

async function framesOf(piles: Pile[], { frameAt }: Evidence): Promise<Map<string, Frame | undefined>> {
  return new Map(
    await Promise.all(piles.map(async ({ sort, place }) => [sort, place && (await frameAt(place))] as const)),
  );
}

/** A leaked widget may have further holders that cannot be named. What they keep is counted in the first leak that it is linked with. */
function addLinkedPiles(leaks: Judged[], chosen: Pile[], { all, clusters }: Piles): void {
  const owners = new Map<number, Judged>();
  for (const leak of [...leaks].reverse()) for (const node of leak.holds) owners.set(clusters.of(node), leak);
  for (const member of chosen.flatMap(({ members }) => members)) owners.delete(clusters.of(member));
  for (const member of all.flatMap(({ members }) => members)) {
    const owner = owners.get(clusters.of(member));
    if (owner) (owner.linked ??= []).push(member);
  }
}

/** The leaks that are piles, beside these others. */
async function pileLeaks(others: Judged[], growth: Growth, evidence: Evidence): Promise<Judged[]> {
  const { midway, allRuns } = evidence;
  const found = midway && pilesBeside(others, growth, allRuns);
  if (!found) return [];
  const piles = { ...found, all: found.all.filter((pile) => growsSteadily(pile, growth, midway, evidence)) };
  const frames = await framesOf(piles.all, evidence);
  const chosen = choosePiles(piles, ({ sort }) => frames.get(sort)?.isUsers === true, growth);
  addLinkedPiles(
    others.filter(({ container }) => container),
    chosen,
    piles,
  );
  return chosen.map((pile) => ({
    pile,
    holds: [...entriesOf(pile, growth, piles.reach), ...olderMembersOf(pile, growth)],
    hosts: [],
    list: listOf(pile, growth, piles.reach),
  }));
}

/** The user's function that a leak keeps nearest, or else any function or class. */
async function writtenAt(
  { leak, kept }: Cause<Judged>,
  growth: Growth,
  evidence: Evidence,
): Promise<Frame | undefined> {
  const piles = leak.pile
    ? [leak.pile]
    : findPiles(growth, kept, evidence.allRuns)
        .filter(({ place }) => place)
        .slice(0, MOST_FUNCTIONS);
  const frames = await framesOf(piles, evidence);
  const isUsers = ({ sort }: Pile): boolean => frames.get(sort)?.isUsers === true;
  const best = piles.find((pile) => pile.isOfFunctions && isUsers(pile)) ?? piles.find(isUsers) ?? piles[0];
  return best && frames.get(best.sort);
}

async function verdictOn(cause: Cause<Judged>, growth: Growth, evidence: Evidence): Promise<Verdict> {
  const { known, container, pile, holds, hosts, list } = cause.leak;
  const { kept } = cause;
  if (known) {
    const object = holds.find((node) => growth.isNew(node));
    const heldBy = known.wantsHolder && object !== undefined ? describeWayTo(growth, object) : undefined;
    return { known, kept, heldBy, type: '', perRun: 0, written: undefined };
  }
  const holder = list ?? (hosts[0] as number);
  return {
    ...(container && { container }),
    kept,
    type: classOf(growth.heap, pile?.members[0] ?? holder),
    perRun: container?.perRun ?? Math.floor((pile?.members.length ?? 0) / evidence.allRuns),
    heldBy: describeWayTo(growth, holder),
    written: await writtenAt(cause, growth, evidence),
    place: pile?.place,
  };
}

/** One verdict for each cause. A finding of another kind that has none is alive only because of one that has. */
export async function judgeHeap(growth: Growth, evidence: Evidence): Promise<Verdict[]> {
  const byId = new Map(evidence.containers.map((container) => [container.id, container]));
  const containers = growth.reach
    .where((node) => byId.has(growth.heap.idOf(node)))
    .map((node): Judged => ({
      ...containerLeak(growth, node),
      container: byId.get(growth.heap.idOf(node)) as GrowingContainer,
    }));
  const known = knownLeaks(growth, evidence.known);
  const fullIds = new Set(evidence.fullContainerIds);
  const full = growth.reach.where((node) => fullIds.has(growth.heap.idOf(node)));
  const piles = await pileLeaks(
    [...known, ...containers, ...full.map((node) => containerLeak(growth, node))],
    growth,
    evidence,
  );
  // A node that is only retained comes last, since a container that has it as an entry is its cause.
  const [held, lasting] = [true, false].map((wanted) =>
    known.filter((leak) => leak.known?.wantsHolder === wanted),
  ) as [Judged[], Judged[]];
  const leaks = [...lasting, ...containers, ...piles, ...held];
  if (leaks.length === 0) return [];
  return Promise.all(causesAmong(leaks, growth).map((cause) => verdictOn(cause, growth, evidence)));
}

/** What the runs have made of all that these keep. */
export function sizeOf(verdicts: Verdict[], growth: Growth | undefined): { bytes: number; nodes: number } {
  const size = { bytes: 0, nodes: 0 };
  for (const node of new Set(verdicts.flatMap(({ kept }) => [...kept]))) {
    if (!growth?.isNew(node)) continue;
    size.bytes += growth.heap.bytesOf(node);
    if (growth.heap.isDomNode(node)) size.nodes++;
  }
  return size;
}
