// Reads the text of a V8 heap snapshot as it arrives. That of a large heap is more than one string can hold.
// The text is one JSON object: a header, flat lists of numbers for nodes, edges and locations, and last the strings.
import { Buffers } from './buffers.js';
import { hasName, Heap, isText, type HeapData, type ScriptPlace } from './heap.js';

interface Header {
  meta: {
    node_fields: string[];
    node_types: [string[]];
    edge_fields: string[];
    edge_types: [string[]];
    location_fields: string[];
  };
  node_count: number;
  edge_count: number;
}

/** The wanted fields of one row. No list has more than these. */
type Row = [number, number, number, number, number];

/** A list of numbers, as rows of the fields that are wanted. */
interface Section {
  width: number;
  /** The index in a row of each wanted field. */
  columns: number[];
  takeRow(values: Row): void;
}

const LONGEST_HEADER = 100_000;

/** For the strings of a snapshot's other lists. */
const SPARE_STRINGS = 100_000;

const [ZERO, NINE, OPENING, CLOSING, BACKSLASH] = [...'09[]\\'].map((text) => text.charCodeAt(0)) as [
  number,
  number,
  number,
  number,
  number,
];

const unknownFormat = (what: string): Error =>
  new Error(`Eventador: the heap snapshot is in an unknown format (${what}), so nothing can be said of it.`);

function sectionOf(fields: unknown, wanted: string[], takeRow: Section['takeRow']): Section {
  const missing = wanted.find((name) => !Array.isArray(fields) || !fields.includes(name));
  if (missing) throw unknownFormat(`it has no field "${missing}"`);
  const all = fields as string[];
  return { width: all.length, columns: wanted.map((name) => all.indexOf(name)), takeRow };
}

/** Fills the arrays of a heap, row by row. */
class HeapBuilder {
  readonly sections: Record<string, Section>;
  readonly #data: HeapData;
  /** By a string's index, whether it is a name. There are no more strings than nodes and edges. */
  readonly #isName: Uint8Array;
  #highestName = -1;
  readonly #placeIndexes = new Map<string, number>();
  #nodes = 0;
  #edges = 0;
  #strings = 0;

  constructor({ meta, node_count: nodeCount, edge_count: edgeCount }: Header, buffers: Buffers) {
    const [nodeTypeNames, edgeTypeNames] = [meta?.node_types?.[0], meta?.edge_types?.[0]];
    if (!Array.isArray(nodeTypeNames) || !Array.isArray(edgeTypeNames) || !(nodeCount > 0 && edgeCount > 0)) {
      throw unknownFormat('its header lacks the types or the counts');
    }
    const data: HeapData = (this.#data = {
      ...{ nodeTypeNames, edgeTypeNames, names: [], places: [] },
      nodeTypes: buffers.take('nodeTypes', Uint8Array, nodeCount),
      nodeNames: buffers.take('nodeNames', Uint32Array, nodeCount),
      ids: buffers.take('ids', Uint32Array, nodeCount),
      sizes: buffers.take('sizes', Uint32Array, nodeCount),
      placeIndexes: buffers.take('placeIndexes', Uint32Array, nodeCount),
      firstEdges: buffers.take('firstEdges', Uint32Array, nodeCount + 1),
      edgeTypes: buffers.take('edgeTypes', Uint8Array, edgeCount),
      edgeNames: buffers.take('edgeNames', Uint32Array, edgeCount),
      targets: buffers.take('targets', Uint32Array, edgeCount),
    });
    this.#isName = new Uint8Array(nodeCount + edgeCount + SPARE_STRINGS);
    const isNamedNode = nodeTypeNames.map((type) => !isText(type) && type !== 'regexp');
    const isNamedEdge = edgeTypeNames.map(hasName);
    const nodeWidth = meta.node_fields?.length;
    this.sections = {
      nodes: sectionOf(meta.node_fields, ['type', 'name', 'id', 'self_size', 'edge_count'], (row) => {
        const [type, name, id, size, edges] = row;
        const node = this.#nodes++;
        data.nodeTypes[node] = type;
        data.nodeNames[node] = isNamedNode[type] ? this.#use(name) : NO_NAME;
        data.ids[node] = id;
        data.sizes[node] = size;
        data.firstEdges[node + 1] = (data.firstEdges[node] as number) + edges;
      }),
      edges: sectionOf(meta.edge_fields, ['type', 'name_or_index', 'to_node'], (row) => {
        const [type, name, to] = row;
        const edge = this.#edges++;
        data.edgeTypes[edge] = type;
        data.edgeNames[edge] = isNamedEdge[type] ? this.#use(name) : name;
        data.targets[edge] = to / nodeWidth;
      }),
      locations: sectionOf(meta.location_fields, ['object_index', 'script_id', 'line', 'column'], (row) => {
        const [object, scriptId, line, column] = row;
        data.placeIndexes[object / nodeWidth] = this.#indexOfPlace({ scriptId, line, column });
      }),
    };
  }

  #use(name: number): number {
    this.#isName[name] = 1;
    this.#highestName = Math.max(this.#highestName, name);
    return name;
  }

  #indexOfPlace(place: ScriptPlace): number {
    const key = `${place.scriptId} ${place.line} ${place.column}`;
    if (!this.#placeIndexes.has(key)) this.#placeIndexes.set(key, this.#data.places.push(place));
    return this.#placeIndexes.get(key) as number;
  }

  /** @param literal with its quotes. Parsing makes a copy, where a slice would keep the whole chunk. */
  takeString(literal: string): void {
    // A long array names the slots of its store by their numbers, which nothing reads.
    const isName = this.#isName[this.#strings++] === 1 && !/^"\d+"$/.test(literal);
    this.#data.names.push(isName ? (JSON.parse(literal) as string) : undefined);
  }

  /** Gives undefined unless all that the header has promised has come. */
  finish(): Heap | undefined {
    const { ids, targets, firstEdges } = this.#data;
    const hasAllRows = this.#nodes === ids.length && this.#edges === targets.length;
    return hasAllRows && firstEdges.at(-1) === targets.length && this.#strings > this.#highestName
      ? new Heap(this.#data)
      : undefined;
  }
}

/** An index that no string has. */
const NO_NAME = 2 ** 32 - 1;

/** The index of the quote that ends the string which starts here, or -1. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(end - 1 - backslashes) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return -1;
}

export class SnapshotReader {
  /** What has come, and could not be read yet. */
  #text = '';
  /** Reads as much of the text as it can, and gives false if it needs more. */
  #read: () => boolean = () => this.#readHeader();
  #builder: HeapBuilder | undefined;
  #error: unknown;
  #isComplete = false;
  readonly #buffers: Buffers;

  /** @param buffers those of an earlier heap, which is no longer needed. */
  constructor(buffers = new Buffers()) {
    this.#buffers = buffers;
  }

  /** It never throws, since it is called from an event. `finish` does. */
  write(chunk: string): void {
    if (this.#error) return;
    this.#text += chunk;
    try {
      while (this.#read());
    } catch (error) {
      this.#error = error instanceof SyntaxError ? unknownFormat('it is not JSON') : error;
    }
  }

  /** @throws Error if the snapshot is cut short, or in an unknown format. */
  finish(): Heap {
    if (this.#error) throw this.#error;
    const heap = this.#isComplete ? this.#builder?.finish() : undefined;
    if (!heap) throw new Error('Eventador: the heap snapshot is cut short, so nothing can be said of it.');
    return heap;
  }

  #readHeader(): boolean {
    const end = this.#text.search(/,\s*"nodes"\s*:/);
    if (end < 0 && this.#text.length > LONGEST_HEADER) throw unknownFormat('it has no list of nodes');
    if (end < 0) return false;
    this.#builder = new HeapBuilder(JSON.parse(`${this.#text.slice(0, end)}}`).snapshot ?? {}, this.#buffers);
    return this.#goOn(end, () => this.#readName());
  }

  #goOn(position: number, read: () => boolean): true {
    this.#text = this.#text.slice(position);
    this.#read = read;
    return true;
  }

  #readName(): boolean {
    this.#isComplete = this.#text.trim() === '}';
    const [start, name] = /^\s*,\s*"(\w+)"\s*:\s*\[/.exec(this.#text) ?? [];
    if (!start && this.#text.length > LONGEST_HEADER) throw unknownFormat('a part of it is no list');
    if (!start) return false;
    const section = this.#builder?.sections[name as string];
    return this.#goOn(
      start.length,
      name === 'strings' ? () => this.#readStrings() : this.#numberReader(section),
    );
  }

  /** Without a section, the list and the lists in it are passed over. */
  #numberReader(section: Section | undefined): () => boolean {
    const row: number[] = [];
    const wanted: Row = [0, 0, 0, 0, 0];
    let [column, value, depth] = [0, -1, 1];
    return () => {
      const text = this.#text;
      for (let position = 0; position < text.length; position++) {
        const code = text.charCodeAt(position);
        if (code >= ZERO && code <= NINE) {
          value = Math.max(value, 0) * 10 + code - ZERO;
          continue;
        }
        if (value >= 0 && section) row[column++] = value;
        value = -1;
        if (section && column === section.width) {
          for (let index = 0; index < section.columns.length; index++)
            wanted[index] = row[section.columns[index] as number] as number;
          section.takeRow(wanted);
          column = 0;
        }
        if (code === OPENING) depth++;
        if (code === CLOSING && --depth === 0) return this.#goOn(position + 1, () => this.#readName());
      }
      this.#text = '';
      return false;
    };
  }

  #readStrings(): boolean {
    const text = this.#text;
    let position = 0;
    for (; position < text.length; position++) {
      if (text[position] === ']') return this.#goOn(position + 1, () => this.#readName());
      if (text[position] !== '"') continue;
      const end = endOfString(text, position);
      if (end < 0) break;
      this.#builder?.takeString(text.slice(position, end + 1));
      position = end;
    }
    this.#text = text.slice(position);
    return false;
  }
}
