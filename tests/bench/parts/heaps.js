// What the kind 'held' costs on a large heap of small objects, with a leak, and so with three snapshots.
import { attach } from '../../../dist/esm/playwright/index.js';
import { addressOf } from '../held-scenarios.js';
import { printTable, site } from '../tools.js';

const MEGABYTES = [20, 200];

/** Runs in the page. A row takes about 100 bytes. */
function fill(megabytes) {
  const row = (id) => ({ id, name: ['row', id].join(' '), tags: [id], owner: { id } });
  window.rows = Array.from({ length: megabytes * 11_000 }, (_, id) => row(id));
  window.cache = new Map();
}

/** The seconds for a snapshot that nobody reads. */
async function timeSnapshot(session) {
  const startedAt = performance.now();
  await session.send('HeapProfiler.takeHeapSnapshot');
  return (performance.now() - startedAt) / 1000;
}

export default async function measure() {
  const url = await addressOf('');
  const columns = {};
  for (const megabytes of MEGABYTES) {
    const page = await site.visit(new URL(url).pathname);
    const listeners = await attach(page, { kinds: 'all' });
    await page.goto(url);
    await page.evaluate(fill, megabytes);
    const session = await page.context().newCDPSession(page);
    const ofSnapshot = await timeSnapshot(session);
    const { usedSize } = await session.send('Runtime.getHeapUsage');
    await session.detach();
    const startedAt = performance.now();
    const findings = await listeners.findGrowth(() => page.evaluate(() => void window.cache.set({}, {})));
    if (findings[0]?.heldBy !== 'window.cache') throw new Error(`Found ${JSON.stringify(findings)}.`);
    const seconds = (performance.now() - startedAt) / 1000;
    columns[`About ${megabytes} MB`] = {
      'Heap, MB': usedSize / 1e6,
      'One snapshot that nobody reads, s': ofSnapshot,
      'The check, s': seconds,
      'Times its three snapshots': seconds / (3 * ofSnapshot),
      "Most memory of the test's process so far, MB": process.resourceUsage().maxRSS / 1e3,
    };
    await site.closePages();
  }
  printTable("'held' on a large heap", columns, 1);
}
