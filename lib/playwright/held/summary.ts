// What is kept of a snapshot to compare the next one with: the size of each container, and how many objects there
// are of each sort.
import { isText, type Heap, type ScriptPlace } from './heap.js';
import { isWeakEntry, type Reach } from './reach.js';

export interface Summary {
  /** By a node's id: 0 if there is none, and else 1 more than its number of entries. */
  sizes: Uint32Array;
  counts: Map<string, number>;
}

export const isIn = (summary: Summary, heap: Heap, node: number): boolean =>
  (summary.sizes[heap.idOf(node)] ?? 0) > 0;

/** Calls back with each key, value, element and property that is not null or undefined. A WeakMap has none. */
export function forEachEntry(heap: Heap, node: number, visit: (entry: number) => void): void {
  const isJsObject = heap.isJsObject(node);
  for (let edge = heap.firstEdgeOf(node), end = heap.endEdgeOf(node); edge < end; edge++) {
    const [type, target] = [heap.edgeType(edge), heap.target(edge)];
    // The browser's objects give their own members as elements.
    const isEntry =
      type === 'property' ? heap.edgeName(edge) !== '__proto__' : type === 'element' && isJsObject;
    if (isEntry && !heap.isNothing(target)) visit(target);
    if (type !== 'internal' || !isJsObject || heap.edgeName(edge) !== 'table') continue;
    for (let inner = heap.firstEdgeOf(target); inner < heap.endEdgeOf(target); inner++) {
      const isSlot =
        heap.edgeType(inner) === 'internal' && heap.edgeName(inner) !== 'map' && !isWeakEntry(heap, inner);
      if (isSlot && !heap.isNothing(heap.target(inner))) visit(heap.target(inner));
    }
  }
}

function firstPropertyOf(heap: Heap, node: number): string {
  for (let edge = heap.firstEdgeOf(node), end = heap.endEdgeOf(node); edge < end; edge++) {
    if (heap.edgeType(edge) === 'property' && heap.edgeName(edge) !== '__proto__') return heap.edgeName(edge);
  }
  return '';
}

/** Gives the sort of an object, which is the same in every snapshot: its place in a script, or else its look. */
export function sorter(heap: Heap, reach: Reach): (node: number) => string | undefined {
  const byPlace = new Map<ScriptPlace, [ofFunction: string, ofInstance: string]>();
  const byProperty = new Map<string, string>();
  return (node) => {
    const type = heap.typeOf(node);
    if (isText(type))
      return reach.has(node) && heap.edgeType(reach.edgeTo(node)) === 'element' ? 'string' : undefined;
    if (!heap.isJsObject(node)) return undefined;
    const place = heap.placeOf(node);
    if (place) {
      const at =
        byPlace.get(place) ??
        (['function', 'instance'].map((word) => `${word} ${Object.values(place)}`) as [string, string]);
      byPlace.set(place, at);
      return at[type === 'closure' ? 0 : 1];
    }
    if (heap.nameOf(node) !== 'Object') return heap.nameOf(node);
    const property = firstPropertyOf(heap, node);
    if (!byProperty.has(property)) byProperty.set(property, `{ ${property} }`);
    return byProperty.get(property);
  };
}

export function summarize(heap: Heap, reach: Reach): Summary {
  let highestId = 0;
  for (let node = 0; node < heap.nodeCount; node++) highestId = Math.max(highestId, heap.idOf(node));
  const sizes = new Uint32Array(highestId + 1);
  const counts = new Map<string, number>();
  const sortOf = sorter(heap, reach);
  let size = 0;
  const count = (): void => void size++;
  for (let node = 0; node < heap.nodeCount; node++) {
    size = 1;
    forEachEntry(heap, node, count);
    sizes[heap.idOf(node)] = size;
    const sort = reach.has(node) ? sortOf(node) : undefined;
    if (sort !== undefined) counts.set(sort, (counts.get(sort) ?? 0) + 1);
  }
  return { sizes, counts };
}
