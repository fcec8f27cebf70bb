// Writes the snapshot of a small graph of plain objects, as V8 would, and reads it back.
import { Growth } from '../../lib/playwright/held/growth.js';
import { SnapshotReader } from '../../lib/playwright/held/read-snapshot.js';

const NODE_TYPES = ['hidden', 'array', 'string', 'object', 'code', 'closure', 'native', 'synthetic'];
const EDGE_TYPES = ['context', 'element', 'property', 'internal', 'hidden', 'shortcut', 'weak'];
const NODE_FIELDS = ['type', 'name', 'id', 'self_size', 'edge_count', 'detachedness'];
const [OWN_SCRIPT, APP_SCRIPT, LIBRARY_SCRIPT] = [1, 2, 3];

let lastId = 0;

/** A node of the heap. `edges` are `[type, name, node]`, and may be changed between snapshots. */
export const node = (type, name, edges = [], more = {}) => ({
  type,
  name,
  edges,
  id: ++lastId,
  size: 16,
  ...more,
});

const edgesOf = (type, fields) => Object.entries(fields).map(([name, target]) => [type, name, target]);

export const NULL = node('native', 'null');
export const text = (value) => node('string', value);
export const object = (fields = {}, name = 'Object') => node('object', name, edgesOf('property', fields));
export const array = (items = []) =>
  node(
    'object',
    'Array',
    items.map((item, index) => ['element', index, item]),
  );
export const scope = (variables) => node('object', 'system / Context', edgesOf('context', variables));
export const element = () => node('native', '<div title="private">', [], { size: 100 });

/** A function that is written on a line of the app, or of a library. */
export const closure = (line, variables = {}, isLibrarys = false) =>
  node('closure', '', [['internal', 'context', scope(variables)]], {
    place: [isLibrarys ? LIBRARY_SCRIPT : APP_SCRIPT, line, 0],
  });

export const ownClosure = (variables) => ({ ...closure(0, variables), place: [OWN_SCRIPT, 0, 0] });

export function collection(name = 'Set') {
  const table = node('array', '');
  const add = (item) => table.edges.push(['internal', `${table.edges.length}`, item]);
  return Object.assign(node('object', name, [['internal', 'table', table]]), { table, add });
}

export function setInWeakMap({ table }, key, value) {
  const name = `1 / part of key (K @${key.id}) -> value (V @${value.id}) pair in WeakMap (table @${table.id})`;
  for (const holder of [table, key]) holder.edges.push(['internal', name, value]);
}

export const push = (list, item) => list.edges.push(['element', list.edges.length, item]);

export function set(holder, name, value, type = 'property') {
  holder.edges = [...holder.edges.filter((edge) => edge[1] !== name), [type, name, value]];
}

/** A page with Eventador's script. `mark` points out objects, as that does before a snapshot. */
export function page(globals = {}) {
  const marks = object();
  const view = object(
    { ...globals, __eventadorRemote: object({ configure: ownClosure(), marks }) },
    'Window [JSGlobalObject] / private',
  );
  const root = node('synthetic', '', [['element', 1, view]]);
  const mark = (name, targets) =>
    set(marks, name, array(targets.map((target) => node('object', 'WeakRef', [['weak', 'target', target]]))));
  return { root, view, mark };
}

export function snapshotText(root) {
  const indexes = new Map([[root, 0]]);
  for (const [one] of indexes)
    for (const [, , to] of one.edges) if (!indexes.has(to)) indexes.set(to, indexes.size);
  const all = [...indexes.keys()];
  const strings = [];
  const stringOf = (value) => (strings.includes(value) ? strings.indexOf(value) : strings.push(value) - 1);
  const offsetOf = (one) => indexes.get(one) * NODE_FIELDS.length;
  const edges = all.flatMap((one) => one.edges);
  const meta = {
    node_fields: NODE_FIELDS,
    node_types: [NODE_TYPES],
    edge_fields: ['type', 'name_or_index', 'to_node'],
    edge_types: [EDGE_TYPES],
    location_fields: ['object_index', 'script_id', 'line', 'column'],
  };
  return JSON.stringify({
    snapshot: { meta, node_count: all.length, edge_count: edges.length },
    nodes: all.flatMap((one) => [
      NODE_TYPES.indexOf(one.type),
      stringOf(one.name),
      one.id,
      one.size,
      one.edges.length,
      0,
    ]),
    edges: edges.flatMap(([type, name, to]) => [
      EDGE_TYPES.indexOf(type),
      typeof name === 'number' ? name : stringOf(name),
      offsetOf(to),
    ]),
    trace_tree: [1, [2, [3]]],
    locations: all.flatMap((one) => (one.place ? [offsetOf(one), ...one.place] : [])),
    strings,
  });
}

export function read(snapshot, chunkLength = Infinity) {
  const reader = new SnapshotReader();
  for (let start = 0; start < snapshot.length; start += chunkLength)
    reader.write(snapshot.slice(start, start + chunkLength));
  return reader.finish();
}

export const growthOf = (root, start) => new Growth(read(snapshotText(root)), start);

export const frameAt = async ({ scriptId, line }) => ({
  site: {
    file: scriptId === APP_SCRIPT ? 'app.js' : 'node_modules/store/index.js',
    line,
    column: 1,
    name: '',
  },
  isUsers: scriptId === APP_SCRIPT,
});
