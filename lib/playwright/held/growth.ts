// One snapshot, as it compares with the one from before the runs.
import type { Heap } from './heap.js';
import { readMarks } from './marks.js';
import { Graph, Reach } from './reach.js';
import { forEachEntry, isIn, sorter, summarize, type Summary } from './summary.js';

export class Growth {
  readonly heap: Heap;
  readonly graph: Graph;
  /** The ways to all that is alive. */
  readonly reach: Reach;
  readonly summary: Summary;
  readonly sortOf: (node: number) => string | undefined;
  readonly #start: Summary;

  /** @param start the summary from before the runs. Default: this is that snapshot. */
  constructor(heap: Heap, start?: Summary) {
    this.heap = heap;
    this.graph = new Graph(heap, readMarks(heap));
    this.reach = new Reach(this.graph);
    this.summary = summarize(heap, this.reach);
    this.sortOf = sorter(heap, this.reach);
    this.#start = start ?? this.summary;
  }

  isNew(node: number): boolean {
    return !isIn(this.#start, this.heap, node);
  }

  /** How many more objects of a sort there are. */
  growthOfSort(sort: string): number {
    return (this.summary.counts.get(sort) ?? 0) - (this.#start.counts.get(sort) ?? 0);
  }

  /** The objects from before the runs that have gained at least so many entries. */
  grownContainers(least: number): number[] {
    const [now, before] = [this.summary.sizes, this.#start.sizes];
    return this.reach.where((node) => {
      const id = this.heap.idOf(node);
      return !this.isNew(node) && (now[id] as number) - (before[id] as number) >= least;
    });
  }

  /** A container's new entries, and the older ones that look like them, such as the warm-up's. */
  leakedEntriesOf(container: number): number[] {
    const times = new Map<number, number>();
    forEachEntry(this.heap, container, (entry) => times.set(entry, (times.get(entry) ?? 0) + 1));
    const entries = [...times.keys()];
    const lookOf = (node: number): string | undefined =>
      this.sortOf(node) && `${this.sortOf(node)} ${this.heap.follow(node, 'map')}`;
    const newLooks = new Set(entries.filter((entry) => this.isNew(entry)).map(lookOf));
    newLooks.delete(undefined);
    // One that is in there many times is shared, and would be alive without the leak.
    return entries.filter(
      (entry) => this.isNew(entry) || (times.get(entry) === 1 && newLooks.has(lookOf(entry))),
    );
  }

  /** The objects of these resources that serve no other of them. A shared callback would be alive without the leak. */
  objectsOf(ids: number[]): { holds: number[]; hosts: number[] } {
    const { holds, hosts } = this.graph.marks;
    const users = new Map<number, number>();
    for (const node of ids.flatMap((id) => holds.get(id) ?? [])) users.set(node, (users.get(node) ?? 0) + 1);
    const allHosts = [...new Set(ids.flatMap((id) => hosts.get(id) ?? []))];
    const isOwn = (node: number): boolean =>
      this.isNew(node) || users.get(node) === 1 || (allHosts.length > 1 && allHosts.includes(node));
    return { holds: [...users.keys()].filter(isOwn), hosts: allHosts };
  }
}
