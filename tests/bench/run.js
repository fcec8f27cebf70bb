// `npm run bench` prints the tables of docs/performance.md. `npm run bench -- <part>…` picks among them.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/run.mjs';
import { bundle, CORE, FULL, INSPECT, startSite } from '../e2e/harness.js';
import { heapSize } from '../e2e/heap.js';

const PEERS = {
  'zone.js': `import 'zone.js';`,
  Sentry: `import { init } from '@sentry/browser';
    init({ dsn: 'http://key@127.0.0.1/1', transport: () => ({ send: async () => ({}), flush: async () => true }) });`,
  jQuery: `import $ from 'jquery';
    window.subject = { add: (target, type, fn) => $(target).on(type, fn), remove: (target, type, fn) => $(target).off(type, fn) };`,
  '@thednp/event-listener': `import { on, off } from '@thednp/event-listener'; window.subject = { add: on, remove: off };`,
};

/** An isolated page gets a finer clock. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

const site = await startSite();
const script = async (source) =>
  site.host(await bundle(source, { define: { 'process.env.NODE_ENV': '"production"' } }));
const benchScript = await script(`import '../bench/page/index.js';`);

async function inPage(scripts, work) {
  const page = await site.open({ scripts: [benchScript, ...scripts], headers: ISOLATED });
  return work(page).finally(site.closePages);
}

const evaluate = (scripts, work, argument) => inPage(scripts, (page) => page.evaluate(work, argument));

/** Prints `{ column: { row: number } }` as Markdown. */
function printTable(title, columns, digits = 2) {
  const rows = [...new Set(Object.values(columns).flatMap(Object.keys))];
  const names = Object.keys(columns);
  const lines = [
    [title, ...names],
    ['---', ...names.map(() => '--:')],
    ...rows.map((row) => [row, ...names.map((name) => columns[name][row]?.toFixed(digits) ?? '')]),
  ];
  console.log(`${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
}

/** The bytes of heap for each of 100,000 listeners that `work` leaves. It has run once before, on a few. */
const bytesEach = (scripts, work, argument) =>
  inPage(scripts, async (page) => {
    const COUNT = 100_000;
    await page.evaluate(() => void (window.kept = window.bench.elements(1000)));
    await page.evaluate(work, argument);
    await page.evaluate((count) => void (window.kept = window.bench.elements(count)), COUNT);
    const before = await heapSize(page);
    await page.evaluate(work, argument);
    return ((await heapSize(page)) - before) / COUNT;
  });

const measurePlain = (scripts) => evaluate(scripts, () => window.bench.measurePlain());

const PARTS = {
  async plain() {
    const columns = { Eventador: await measurePlain([CORE]), Native: await measurePlain([]) };
    for (const [name, source] of Object.entries(PEERS))
      columns[name] = await measurePlain([await script(source)]);
    printTable('Plain listeners, times native', columns);
  },
  async options() {
    printTable('Dispatch through', {
      'Times the same by hand': await evaluate([CORE], () => window.bench.measureOptions()),
    });
  },
  async growth() {
    const columns = {};
    for (const count of [1e4, 1e5, 1e6]) {
      columns[count.toLocaleString('en')] = await evaluate(
        [CORE],
        (size) => window.bench.measureGrowth(size),
        count,
      );
    }
    printTable('Times native, by number of listeners', columns);
  },
  async memory() {
    const addLive = () => window.bench.addLive(window.kept);
    const bytes = {
      'Live and plain, on its own element':
        (await bytesEach([CORE], addLive)) - (await bytesEach([], addLive)),
    };
    for (const name of await evaluate([], () => Object.keys(window.bench.LIFETIMES))) {
      bytes[name] = await bytesEach([CORE], (given) => window.bench.LIFETIMES[given](window.kept), name);
    }
    printTable('100,000 listeners', { 'Bytes of heap each': bytes }, 1);
  },
  async apps() {
    const apps = await script(
      `import { measureApps } from '../bench/page/apps.js'; window.measureApps = measureApps;`,
    );
    printTable('10,000 rows, times unpatched', await evaluate([CORE, apps], () => window.measureApps()));
  },
  async companions() {
    printTable(
      '1,000,000',
      { 'Times 100,000': await evaluate([FULL], () => window.bench.measureCompanions()) },
      1,
    );
  },
  size() {
    const sizeOf = (path) => [
      `\`${path.slice(1)}\``,
      gzipSync(readFileSync(join(root, path)), { level: 9 }).length,
    ];
    printTable('Script', { 'Bytes, gzipped': Object.fromEntries([CORE, INSPECT, FULL].map(sizeOf)) }, 0);
  },
};

try {
  const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
  const unknown = asked.find((part) => !Object.hasOwn(PARTS, part));
  if (unknown)
    throw new Error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  console.log(`Chromium ${site.browser.version()}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  for (const part of asked) await PARTS[part]();
} finally {
  await site.close();
}
