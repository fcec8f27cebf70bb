import type { Growth } from './growth.js';
import { isText } from './heap.js';
import type { Reach } from './reach.js';

/** Objects, scopes, and the arrays behind them. A string or one of the browser's own objects may be shared by chance. */
const LINKS = ['object', 'closure', 'array'];

/** The groups of new objects that are linked with one another, in either direction, through new objects alone. */
export class Clusters {
  readonly #leaders = new Map<number, number>();

  constructor(growth: Growth, reach: Reach) {
    const { heap, graph } = growth;
    const isLink = (node: number): boolean =>
      reach.has(node) && growth.isNew(node) && LINKS.includes(heap.typeOf(node));
    for (const node of reach.nodes) {
      const parent = reach.parentOf(node);
      if (parent !== undefined && growth.isNew(node) && isText(heap.typeOf(node)) && isLink(parent))
        this.#join(parent, node);
      if (!isLink(node)) continue;
      for (const edge of heap.edgesOf(node))
        if (graph.holds(edge) && isLink(heap.target(edge))) this.#join(node, heap.target(edge));
    }
  }

  #join(first: number, second: number): void {
    this.#leaders.set(this.of(second), this.of(first));
  }

  /** One node that stands for the cluster. */
  of(node: number): number {
    let leader = node;
    while ((this.#leaders.get(leader) ?? leader) !== leader) leader = this.#leaders.get(leader) as number;
    this.#leaders.set(node, leader);
    return leader;
  }
}
