// Looks at a Chromium page's JavaScript heap.

/** Collects garbage and lets finalizers run, several times, since each round can free more. */
export async function collect(page) {
  await page.evaluate(async () => {
    for (let round = 0; round < 5; round++) {
      await new Promise((resolve) => setTimeout(resolve));
      await window.gc({ type: 'major', execution: 'async' });
    }
  });
}

/** The bytes in use after a collection. */
export async function heapSize(page) {
  await collect(page);
  const session = await page.context().newCDPSession(page);
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return usedSize;
}

async function takeSnapshot(page) {
  await collect(page);
  const session = await page.context().newCDPSession(page);
  let text = '';
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (text += chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  await session.detach();
  return JSON.parse(text);
}

/** The browser's own objects, and the code that V8 compiles in the background in amounts that vary from run to run. */
const NOT_DATA = ['native', 'code'];

/** The bytes of JavaScript data in use after a collection. */
export async function dataSize(page) {
  const { snapshot, nodes } = await takeSnapshot(page);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [typeField, sizeField] = [fields.indexOf('type'), fields.indexOf('self_size')];
  let bytes = 0;
  for (let node = 0; node < nodes.length; node += fields.length) {
    const type = types[typeField][nodes[node + typeField]];
    if (!NOT_DATA.includes(type)) bytes += nodes[node + sizeField];
  }
  return bytes;
}

/** Every string that a heap snapshot holds. */
export const heapStrings = async (page) => (await takeSnapshot(page)).strings;
