// A heap snapshot in typed arrays. A node and an edge are each known by their index.

/** Where a function, or an object's class, is written. Lines and columns count from 0. */
export interface ScriptPlace {
  scriptId: number;
  line: number;
  column: number;
}

export interface HeapData {
  nodeTypeNames: string[];
  edgeTypeNames: string[];
  /** Only names: the text of the page's own strings is never kept. */
  names: (string | undefined)[];
  nodeTypes: Uint8Array;
  nodeNames: Uint32Array;
  ids: Uint32Array;
  sizes: Uint32Array;
  /** A node's edges run from its entry here to the next node's. */
  firstEdges: Uint32Array;
  edgeTypes: Uint8Array;
  edgeNames: Uint32Array;
  targets: Uint32Array;
  /** For each node, 1 more than its index in `places`, or 0. */
  placeIndexes: Uint32Array;
  places: ScriptPlace[];
}

const DOM_NODE = /^(Detached )?(<|(HTML|SVG)\w*Element$|Text$|Comment$)/;

export class Heap {
  readonly nodeCount: number;
  readonly #data: HeapData;

  constructor(data: HeapData) {
    this.#data = data;
    this.nodeCount = data.ids.length;
  }

  /** The same in every snapshot of one page. */
  idOf(node: number): number {
    return this.#data.ids[node] as number;
  }

  typeOf(node: number): string {
    return this.#data.nodeTypeNames[this.#data.nodeTypes[node] as number] as string;
  }

  nameOf(node: number): string {
    return this.#data.names[this.#data.nodeNames[node] as number] ?? '';
  }

  bytesOf(node: number): number {
    return this.#data.sizes[node] as number;
  }

  /** One object for each place, so it can be compared by identity. */
  placeOf(node: number): ScriptPlace | undefined {
    const index = this.#data.placeIndexes[node] as number;
    return index > 0 ? this.#data.places[index - 1] : undefined;
  }

  firstEdgeOf(node: number): number {
    return this.#data.firstEdges[node] as number;
  }

  /** The edge after the node's last. */
  endEdgeOf(node: number): number {
    return this.#data.firstEdges[node + 1] as number;
  }

  edgeType(edge: number): string {
    return this.#data.edgeTypeNames[this.#data.edgeTypes[edge] as number] as string;
  }

  /** Empty for an edge that has an index in place of a name. */
  edgeName(edge: number): string {
    return hasName(this.edgeType(edge)) ? (this.#data.names[this.#data.edgeNames[edge] as number] ?? '') : '';
  }

  target(edge: number): number {
    return this.#data.targets[edge] as number;
  }

  edgesOf(node: number): number[] {
    const first = this.firstEdgeOf(node);
    return Array.from({ length: this.endEdgeOf(node) - first }, (_, index) => first + index);
  }

  /** Where a node's edge of this name leads. */
  follow(node: number, name: string): number | undefined {
    for (let edge = this.firstEdgeOf(node); edge < this.endEdgeOf(node); edge++) {
      if (this.edgeName(edge) === name) return this.target(edge);
    }
    return undefined;
  }

  /** A function or an object that the page's code can hold. V8 gives its own, such as scopes, names like "system / …". */
  isJsObject(node: number): boolean {
    const type = this.typeOf(node);
    return type === 'closure' || (type === 'object' && !this.nameOf(node).startsWith('system /'));
  }

  isDomNode(node: number): boolean {
    const type = this.typeOf(node);
    return (
      (type === 'native' || (type === 'object' && !this.placeOf(node))) && DOM_NODE.test(this.nameOf(node))
    );
  }

  /** Whether it is `null` or `undefined`. */
  isNothing(node: number): boolean {
    return (
      !this.isJsObject(node) &&
      /^(null|undefined|system \/ Oddball)$/.test(this.nameOf(node)) &&
      !isText(this.typeOf(node))
    );
  }
}

export const hasName = (edgeType: string): boolean => edgeType !== 'element' && edgeType !== 'hidden';

export const isText = (nodeType: string): boolean => nodeType.endsWith('string');
