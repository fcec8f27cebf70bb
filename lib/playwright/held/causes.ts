// One cause, one finding: which leaks stand by themselves, and what each keeps alive.
import type { Growth } from './growth.js';
import { Reach } from './reach.js';

export interface Leak {
  /** What piles up. */
  holds: number[];
  /** What it piles up in or on: a container, or the targets of listeners. */
  hosts: number[];
  /** What piles up along with it, through further holders. */
  linked?: number[];
}

export interface Cause<T extends Leak> {
  leak: T;
  /** All that is alive through it and would not be without the leaks, nearest first. */
  kept: Set<number>;
}

const objectsOf = ({ holds, linked = [] }: Leak): number[] => [...holds, ...linked];

export const reachWithout = (growth: Growth, leaks: Leak[]): Reach =>
  new Reach(growth.graph, new Set(leaks.flatMap(objectsOf)));

const isMostly = (nodes: number[], test: (node: number) => boolean): boolean =>
  nodes.filter(test).length * 2 > nodes.length;

/**
 * Leaves out each leak that is alive only because of another.
 * @param leaks where two are one and the same, as the listeners of one leaked node are, the first stands for both.
 */
export function causesAmong<T extends Leak>(leaks: T[], growth: Growth): Cause<T>[] {
  const reach = reachWithout(growth, leaks);
  const all = leaks.map((leak) => ({ leak, kept: reach.beyond(objectsOf(leak)) }));
  const standsAlone = ({ leak: { holds, hosts } }: Cause<T>): boolean =>
    [holds, hosts].every((nodes) => !isMostly(nodes, (node) => !reach.has(node)));
  const isKeptBy = ({ kept }: Cause<T>, { leak }: Cause<T>): boolean =>
    isMostly(leak.hosts, (node) => kept.has(node)) ||
    isMostly(leak.holds, (node) => kept.has(node) && !reach.has(node));

  const causes: Cause<T>[] = [];
  // What no way leads to may still be held, by the test's own handles for one. It is dropped only for a cause.
  for (const one of [...all.filter(standsAlone), ...all.filter((other) => !standsAlone(other))]) {
    if (!causes.some((cause) => isKeptBy(cause, one))) causes.push(one);
  }
  return causes;
}
