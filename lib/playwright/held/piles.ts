// Objects that pile up though no lasting container grows: in a list that is copied, a linked list, a chain of closures.
import type { Clusters } from './clusters.js';
import type { Growth } from './growth.js';
import type { ScriptPlace } from './heap.js';
import type { Reach } from './reach.js';

/** The new objects of one sort. */
export interface Pile {
  sort: string;
  /** Nearest first. */
  members: number[];
  /** Where its function or its class is written. */
  place: ScriptPlace | undefined;
  isOfFunctions: boolean;
}

/** The piles of at least so many new objects, whose sort has grown by as many. Those that lie nearest come first. */
export function findPiles(growth: Growth, among: Iterable<number>, least: number): Pile[] {
  const { heap } = growth;
  const bySort = new Map<string, Pile>();
  for (const node of among) {
    const sort = growth.isNew(node) ? growth.sortOf(node) : undefined;
    if (sort === undefined || growth.growthOfSort(sort) < least) continue;
    const pile = bySort.get(sort) ?? {
      sort,
      members: [],
      place: heap.placeOf(node),
      isOfFunctions: heap.typeOf(node) === 'closure',
    };
    bySort.set(sort, pile);
    pile.members.push(node);
  }
  return [...bySort.values()].filter(({ members }) => members.length >= least);
}

/** For each member, the largest new object that leads to it and to no other member: the whole entry of the list. */
export function entriesOf({ members }: Pile, growth: Growth, reach: Reach): number[] {
  const membersBelow = new Map<number, number>();
  for (const member of members) {
    let node: number | undefined = member;
    // Above a node that had two already, all have.
    for (; node !== undefined && (membersBelow.get(node) ?? 0) < 2; node = reach.parentOf(node)) {
      membersBelow.set(node, (membersBelow.get(node) ?? 0) + 1);
    }
  }
  const ways = members.map((member) => {
    const way = [member];
    for (let above = reach.parentOf(member); above !== undefined; above = reach.parentOf(above)) {
      if (membersBelow.get(above) !== 1 || !growth.isNew(above)) break;
      way.push(above);
    }
    return way;
  });
  // The last of a linked list would take in its link, and whatever else follows there.
  const height = ways.reduce((least, { length }) => Math.min(least, length), Infinity);
  return ways.map((way) => way[height - 1] as number);
}

/** Those of a function or a class from before the runs, such as the warm-up's. What they keep is part of the leak. */
export function olderMembersOf({ sort, place }: Pile, growth: Growth): number[] {
  const isOlder = (node: number): boolean =>
    growth.heap.placeOf(node) === place && !growth.isNew(node) && growth.sortOf(node) === sort;
  return place ? growth.reach.where(isOlder) : [];
}

/** Whether most of a pile's members belong to the entries of another, or have the same owner as one of them. */
function liesWithin(pile: Pile, entries: number[], reach: Reach): boolean {
  const entriesByOwner = new Map<number | undefined, number>();
  for (const entry of entries)
    entriesByOwner.set(reach.parentOf(entry), (entriesByOwner.get(reach.parentOf(entry)) ?? 0) + 1);
  const within = new Set(entries);
  // A parent is reached before its children.
  for (const node of reach.nodes) if (within.has(reach.parentOf(node) as number)) within.add(node);
  const inside = pile.members.filter(
    (member) => within.has(member) || entriesByOwner.get(reach.parentOf(member)) === 1,
  );
  return inside.length * 2 > pile.members.length;
}

/** What piles up beside the leaks that are known. */
export interface Piles {
  all: Pile[];
  /** The ways that pass through none of those leaks. */
  reach: Reach;
  clusters: Clusters;
  /** The clusters that those leaks are in. */
  explained: Set<number>;
}

/** Picks one pile for each leak. One leak piles up many sorts at once, of which the user's function says the most. */
export function choosePiles(
  { all, reach, clusters, explained }: Piles,
  isUsers: (pile: Pile) => boolean,
  growth: Growth,
): Pile[] {
  const chosen: Pile[] = [];
  let entries: number[] = [];
  for (const pile of all.filter((one) => one.isOfFunctions && isUsers(one))) {
    if (chosen.length > 0 && liesWithin(pile, entries, reach)) continue;
    chosen.push(pile);
    entries = entries.concat(entriesOf(pile, growth, reach));
  }

  const taken = new Set([...explained, ...entries.map((node) => clusters.of(node))]);
  const usefulness = (pile: Pile): number => (isUsers(pile) ? 2 : pile.place ? 1 : 0);
  for (const pile of [...all].sort((a, b) => usefulness(b) - usefulness(a))) {
    const members = pile.members.filter((member) => !taken.has(clusters.of(member)));
    if (members.length * 2 <= pile.members.length) continue;
    chosen.push({ ...pile, members });
    for (const member of members) taken.add(clusters.of(member));
  }
  return chosen;
}

/** The list that a pile is in: the last object on the ways to all its members, or else the first new one on the nearest. */
export function listOf({ members }: Pile, growth: Growth, reach: Reach): number {
  const way = reach.wayTo(members[0] as number);
  const toFarthest = new Set(reach.wayTo(members.at(-1) as number));
  const lastShared = way.filter((node) => toFarthest.has(node) && growth.heap.isJsObject(node)).at(-1);
  const firstNew =
    way.find((node) => growth.isNew(node) && growth.heap.isJsObject(node)) ?? (members[0] as number);
  const isInChain = lastShared !== undefined && way.at(-1) === lastShared;
  return lastShared !== undefined && growth.isNew(lastShared) && !isInChain ? lastShared : firstNew;
}
