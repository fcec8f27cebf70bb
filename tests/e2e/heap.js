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

/** Every string that a heap snapshot holds. */
export async function heapStrings(page) {
  await collect(page);
  const session = await page.context().newCDPSession(page);
  let snapshot = '';
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (snapshot += chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  return JSON.parse(snapshot).strings;
}
