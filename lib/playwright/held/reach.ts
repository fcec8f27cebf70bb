// What the page's own code keeps alive, and by which way. Compiled code, the browser's records, the console and
// Eventador itself hold nothing here.
import type { Heap } from './heap.js';
import type { Marks } from './marks.js';

const NOT_REACHED = -1;

/** What the browser keeps for itself: its history, its timing entries, and the steps that the user can undo. */
const BROWSERS_OWN =
  /^(Performance(Mark|Measure|\w*Timing)|NavigationHistoryEntry|blink::(Undo(Stack|Step)|Inspector\w+|ConsoleMessage\w*|\w*SoftNavigation\w*))$/;

const ENGINES_OWN = /^system \/ (Feedback|AllocationSite|ClosureFeedback)/;

/** Playwright's scripts in a page. */
const DRIVERS_OWN = /^(UtilityScript|InjectedScript)$/;

/** A WeakMap's entry shows as an edge from its key, and as one from its table. */
const WEAK_ENTRY = /\(table @(\d+)\)$/;

export const isWeakEntry = (heap: Heap, edge: number): boolean =>
  heap.edgeType(edge) === 'internal' && heap.edgeName(edge).includes('part of key (');

function isOwn(heap: Heap, node: number, marks: Marks): boolean {
  const type = heap.typeOf(node);
  if (type === 'code' || type === 'object shape') return true;
  if (type === 'native' || type === 'hidden')
    return BROWSERS_OWN.test(heap.nameOf(node)) || ENGINES_OWN.test(heap.nameOf(node));
  const place = heap.placeOf(node);
  return (
    marks.own.has(node) ||
    (!!place && (marks.ownScripts.has(place.scriptId) || DRIVERS_OWN.test(heap.nameOf(node))))
  );
}

/** The edges that keep something alive for the page. */
export class Graph {
  readonly heap: Heap;
  readonly marks: Marks;
  readonly #isLeftOut: Uint8Array;

  constructor(heap: Heap, marks: Marks) {
    this.heap = heap;
    this.marks = marks;
    this.#isLeftOut = new Uint8Array(heap.nodeCount);
    for (let node = 0; node < heap.nodeCount; node++) {
      if (isOwn(heap, node, marks)) this.#isLeftOut[node] = 1;
    }
  }

  holds(edge: number): boolean {
    const { heap } = this;
    const type = heap.edgeType(edge);
    if (type === 'weak' || type === 'shortcut' || this.#isLeftOut[heap.target(edge)]) return false;
    return type !== 'internal' || !heap.edgeName(edge).endsWith('DevTools console');
  }
}

/** The shortest way to each node that is alive without going through certain nodes. */
export class Reach {
  readonly #graph: Graph;
  readonly #parents: Int32Array;
  readonly #edges: Int32Array;
  readonly #queue: Uint32Array;
  readonly #blocked: Set<number>;
  #visited = 0;
  #size = 0;
  /** By the id of a WeakMap's table, the keys and edges that wait for it to be reached; none once it is. */
  readonly #byTable = new Map<number, [key: number, edge: number][] | undefined>();

  /** @param blocked these are reached, but lead no further. */
  constructor(graph: Graph, blocked: Set<number> = new Set()) {
    const { heap } = graph;
    this.#graph = graph;
    this.#blocked = blocked;
    this.#parents = new Int32Array(heap.nodeCount).fill(NOT_REACHED);
    this.#edges = new Int32Array(heap.nodeCount);
    this.#queue = new Uint32Array(heap.nodeCount);
    // The open windows come first, so that the ways from them are preferred. Node 0 is the root of all.
    for (const starts of [graph.marks.windows, graph.marks.roots, [0]]) {
      for (const node of starts) this.#enter(node, node, NOT_REACHED);
      while (this.#visited < this.#size) this.#visit(this.#queue[this.#visited++] as number);
    }
  }

  #enter(node: number, parent: number, edge: number): void {
    if (this.has(node)) return;
    this.#parents[node] = parent;
    this.#edges[node] = edge;
    this.#queue[this.#size++] = node;
  }

  #visit(node: number): void {
    if (this.#blocked.has(node)) return;
    const { heap } = this.#graph;
    for (let edge = heap.firstEdgeOf(node), end = heap.endEdgeOf(node); edge < end; edge++) {
      if (!this.#graph.holds(edge)) continue;
      if (isWeakEntry(heap, edge)) this.#visitWeakEntry(node, edge);
      else this.#enter(heap.target(edge), node, edge);
    }
  }

  /** A value lives while both its key and its table do. Its way is the key's. */
  #visitWeakEntry(node: number, edge: number): void {
    const { heap } = this.#graph;
    const table = Number(WEAK_ENTRY.exec(heap.edgeName(edge))?.[1]);
    const waiting = this.#byTable.has(table) ? this.#byTable.get(table) : [];
    if (table === heap.idOf(node)) {
      for (const [key, keysEdge] of waiting ?? []) this.#enter(heap.target(keysEdge), key, keysEdge);
      this.#byTable.set(table, undefined);
    } else if (waiting) {
      waiting.push([node, edge]);
      this.#byTable.set(table, waiting);
    } else this.#enter(heap.target(edge), node, edge);
  }

  has(node: number): boolean {
    return this.#parents[node] !== NOT_REACHED;
  }

  /** Those that are reached and pass a test.  */
  where(test: (node: number) => boolean): number[] {
    const found: number[] = [];
    for (const node of this.nodes) if (test(node)) found.push(node);
    return found;
  }

  /** The nodes that are reached, nearest first. */
  get nodes(): Uint32Array {
    return this.#queue.subarray(0, this.#size);
  }

  /** Undefined where a way starts. */
  parentOf(node: number): number | undefined {
    const parent = this.#parents[node] as number;
    return parent === node || parent === NOT_REACHED ? undefined : parent;
  }

  edgeTo(node: number): number {
    return this.#edges[node] as number;
  }

  /** The nodes from a start to this one. */
  wayTo(node: number): number[] {
    const way = [node];
    for (let above = this.parentOf(node); above !== undefined; above = this.parentOf(above)) way.push(above);
    return way.reverse();
  }

  /** These nodes and all that is alive only through blocked ones and can be reached from these, nearest first. */
  beyond(starts: Iterable<number>): Set<number> {
    const { heap } = this.#graph;
    const found = new Set(starts);
    for (const node of found) {
      for (let edge = heap.firstEdgeOf(node), end = heap.endEdgeOf(node); edge < end; edge++) {
        const target = heap.target(edge);
        if (!this.has(target) && this.#graph.holds(edge) && this.#isValueAlive(edge)) found.add(target);
      }
    }
    return found;
  }

  #isValueAlive(edge: number): boolean {
    const { heap } = this.#graph;
    if (!isWeakEntry(heap, edge)) return true;
    const table = Number(WEAK_ENTRY.exec(heap.edgeName(edge))?.[1]);
    return this.#byTable.has(table) && this.#byTable.get(table) === undefined;
  }
}
