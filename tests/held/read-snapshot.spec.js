import { expect } from 'chai';
import fc from 'fast-check';
import { Buffers } from '../../lib/playwright/held/buffers.js';
import { SnapshotReader } from '../../lib/playwright/held/read-snapshot.js';
import { array, closure, object, read, snapshotText, text } from './small-heap.js';

const AWKWARD_NAME = 'a "quoted" ] name, \\\\" ü\n\\';

const SNAPSHOT = snapshotText(object({ [AWKWARD_NAME]: array([text('private ]"'), closure(7)]) }, 'Root'));

const describeHeap = (heap) =>
  Array.from({ length: heap.nodeCount }, (_, node) => [
    `${heap.typeOf(node)} ${heap.nameOf(node)} ${heap.bytesOf(node)} ${heap.placeOf(node)?.line}`,
    ...heap.edgesOf(node).map((edge) => `${heap.edgeType(edge)} ${heap.edgeName(edge)} ${heap.target(edge)}`),
  ]);

describe('reading a heap snapshot', () => {
  const EXPECTED = [
    ['object Root 16 undefined', `property ${AWKWARD_NAME} 1`],
    ['object Array 16 undefined', 'element  2', 'element  3'],
    ['string  16 undefined'],
    ['closure  16 7', 'internal context 4'],
    ['object system / Context 16 undefined'],
  ];

  it("gives nodes, edges and places, but not the page's strings, wherever the chunks end", () => {
    const readsAlike = (length) => void expect(describeHeap(read(SNAPSHOT, length))).to.deep.equal(EXPECTED);
    for (const length of [1, Infinity]) readsAlike(length);
    fc.assert(fc.property(fc.integer({ min: 2, max: 200 }), readsAlike), { seed: 24, numRuns: 40 });
  });

  it('goes by the names of the fields, and not by their order', () => {
    const data = JSON.parse(SNAPSHOT);
    data.snapshot.meta.edge_fields.reverse();
    data.edges = data.edges.map((_, index) => data.edges[index + 2 - 2 * (index % 3)]);
    expect(describeHeap(read(JSON.stringify(data, null, 1), 13))).to.deep.equal(EXPECTED);
  });

  it('is not affected by a larger or a smaller heap whose memory it uses again', () => {
    for (const length of [1, 20]) {
      const buffers = new Buffers();
      const [, heap] = [snapshotText(array(Array.from({ length }, () => closure(3)))), SNAPSHOT].map(
        (snapshot) => {
          const reader = new SnapshotReader(buffers);
          reader.write(snapshot);
          return reader.finish();
        },
      );
      expect(describeHeap(heap)).to.deep.equal(EXPECTED);
    }
  });

  it('is an error if it is cut short anywhere', () => {
    for (let length = 0; length < SNAPSHOT.length; length++) {
      expect(() => read(SNAPSHOT.slice(0, length)), `at ${length}`).to.throw('cut short');
    }
  });

  it('is an error if rows or strings are missing', () => {
    for (const list of ['nodes', 'edges', 'strings']) {
      const data = JSON.parse(SNAPSHOT);
      expect(() => read(JSON.stringify({ ...data, [list]: data[list].slice(0, 3) })), list).to.throw(
        'cut short',
      );
    }
  });

  it('is an error in an unknown format', () => {
    for (const other of [
      SNAPSHOT.replace('edge_count"', 'edges_count"'),
      SNAPSHOT.replace('"location_fields"', '"places"'),
      SNAPSHOT.replace('{"snapshot":', '{"heap":'),
      SNAPSHOT.replace('{"snapshot":', '<snapshot'),
      SNAPSHOT.replace('"trace_tree":[', `"trace_tree":"${'x'.repeat(200_000)}`),
      'x'.repeat(200_000),
    ]) {
      expect(() => read(other, 50_000)).to.throw('unknown format');
    }
  });
});
