// Finds in a snapshot what the script in each frame has pointed out.
import { MARKS, REMOTE } from '../protocol.js';
import type { Heap } from './heap.js';

export interface Marks {
  /** The global objects of the frames that are tracked. */
  windows: number[];
  /** What the page needs, but only Eventador's wrappers lead to: callbacks of listeners and of loops. */
  roots: number[];
  /** Eventador's own data, and the scripts of its functions. */
  own: Set<number>;
  ownScripts: Set<number>;
  /** By a resource's id: the objects through which it keeps others alive, and the one that it is on. */
  holds: Map<number, number[]>;
  hosts: Map<number, number[]>;
}

/** The targets of an array of WeakRefs. */
const referredBy = (heap: Heap, array: number): number[] =>
  heap
    .edgesOf(array)
    .flatMap((edge) =>
      heap.edgeType(edge) === 'element' ? (heap.follow(heap.target(edge), 'target') ?? []) : [],
    );

function readLists(heap: Heap, lists: number, marks: Marks): void {
  for (const edge of heap.edgesOf(lists)) {
    const [role, id] = heap.edgeName(edge).split(' ');
    if (role === 'roots') marks.roots = marks.roots.concat(referredBy(heap, heap.target(edge)));
    if (role === 'holds' || role === 'hosts')
      marks[role].set(Number(id), referredBy(heap, heap.target(edge)));
  }
}

function readWindow(heap: Heap, view: number, remote: number, marks: Marks): void {
  const method = heap.follow(remote, 'configure');
  const script = method === undefined ? undefined : heap.placeOf(method)?.scriptId;
  if (script !== undefined) marks.ownScripts.add(script);
  marks.own.add(remote);
  // The window of a frame that has been removed has no lists.
  const lists = heap.follow(remote, MARKS);
  if (lists === undefined) return;
  marks.windows.push(view);
  readLists(heap, lists, marks);
}

export function readMarks(heap: Heap): Marks {
  const marks: Marks = {
    windows: [],
    roots: [],
    own: new Set(),
    ownScripts: new Set(),
    holds: new Map(),
    hosts: new Map(),
  };
  for (let node = 0; node < heap.nodeCount; node++) {
    for (let edge = heap.firstEdgeOf(node), end = heap.endEdgeOf(node); edge < end; edge++) {
      if (heap.edgeType(edge) !== 'property') continue;
      const name = heap.edgeName(edge);
      if (name === REMOTE) readWindow(heap, node, heap.target(edge), marks);
      // The state that all copies share, and the table of listeners that a target keeps in a private field.
      else if (name === '<symbol eventador@1>') marks.own.add(heap.target(edge));
      else if (name === 'few' && heap.follow(node, 'slot') !== undefined) marks.own.add(node);
    }
  }
  return marks;
}
