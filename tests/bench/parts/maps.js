import { transformSync } from 'esbuild';
import { CORE, INSPECT } from '../../e2e/harness.js';
import { heapSize } from '../../e2e/heap.js';
import { inPage, printTable, site } from '../tools.js';

const HANDLERS = 300;

/** Longer than a map is kept without use. */
const IDLE_TIME = 7000;

/** A minified app of this many functions, and the megabytes of its map. */
function appOf(count) {
  const functions = Array.from(
    { length: count },
    (_, index) => `all.push(function handler${index}(event) {
      const { clientX, clientY } = event;
      if (clientX > ${index} && clientY < clientX) console.log(event.target, clientX + clientY);
    });`,
  );
  const source = `window.all = []; window.leak = () => addEventListener('resize', () => {});\n${functions.join('\n')}`;
  // esbuild takes minutes to join this many statements, as its full minifying would.
  const minify = { minifyWhitespace: true, minifyIdentifiers: true };
  const { code, map } = transformSync(source, { ...minify, sourcemap: true, sourcefile: 'app.js' });
  return [site.host(`${code}//# sourceMappingURL=${site.host(map, 'map')}`), map.length / 1e6];
}

/** In the page: the ms for a check, for the first function, and for each one after. */
async function time(count) {
  const { findGrowth, locate } = Eventador.inspect;
  async function timed(work) {
    const start = performance.now();
    const { site: found } = await work();
    if (!found.file.endsWith('app.js')) throw new Error('The site was not mapped.');
    return performance.now() - start;
  }
  const check = await timed(async () => (await findGrowth(window.leak, { settle: 0 }))[0]);
  const first = await timed(() => locate(window.all[0]));
  const rest = await timed(async () => (await Promise.all(window.all.slice(-count).map(locate)))[0]);
  return {
    'First check, ms': check,
    'Then the first function, ms': first,
    'Each further function, ms': rest / count,
  };
}

export default async function measure() {
  const columns = {};
  for (const count of [15_000, 190_000]) {
    const [script, megabytes] = appOf(count);
    columns[`A map of ${megabytes.toFixed(0)} MB`] = await inPage([CORE, INSPECT, script], async (page) => {
      const before = await heapSize(page);
      const times = await page.evaluate(time, HANDLERS);
      const inUse = await heapSize(page);
      await page.waitForTimeout(IDLE_TIME);
      const idle = await heapSize(page);
      return {
        ...times,
        'Heap just after, MB': (inUse - before) / 1e6,
        'Heap once idle, MB': (idle - before) / 1e6,
      };
    });
  }
  printTable('Source maps', columns, 1);
}
