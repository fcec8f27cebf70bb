import { INSPECT } from '../../e2e/harness.js';
import { coreTag } from '../../e2e/inspector/pages.js';
import { inPage, printTable, script } from '../tools.js';

const LISTENERS = 50_000;
const IDLE_MS = 10_000;

const pageScript = await script(`import * as panel from '../bench/page/panel.js'; window.panel = panel;`);
const scriptsFor = (trace) => [coreTag(trace), INSPECT, pageScript];

/** The share of the main thread that is busy while nobody touches the page, by the browser's own count. */
async function busyShare(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyMs = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  };
  // After the work of opening, the panel waits longer than usual before its first refresh.
  await page.waitForFunction(() => window.panel.hasRefreshed(), undefined, { polling: 500, timeout: 0 });
  const before = await busyMs();
  await page.waitForTimeout(IDLE_MS);
  return ((await busyMs()) - before) / IDLE_MS;
}

const measurePanel = (trace) =>
  inPage(scriptsFor(trace), async (page) => {
    const times = await page.evaluate((count) => window.panel.measurePanel(count), LISTENERS);
    return { ...times, 'Main thread on an idle page, %': 100 * (await busyShare(page)) };
  });

const measureRecording = (trace) =>
  inPage(scriptsFor(trace), (page) => page.evaluate(() => window.panel.measureRecording()));

const STOP_CASES = {
  '200 listeners': { listeners: 200, depth: 1 },
  '400 listeners': { listeners: 400, depth: 1 },
  '200 deep': { listeners: 200, depth: 200 },
  '400 deep': { listeners: 400, depth: 400 },
  '200 that stop': { listeners: 200, depth: 1, stops: true },
  '400 that stop': { listeners: 400, depth: 1, stops: true },
};

async function printStops(trace) {
  const columns = {};
  for (const [name, shape] of Object.entries(STOP_CASES)) {
    columns[name] = await inPage(scriptsFor(trace), (page) =>
      page.evaluate((given) => window.panel.measureStop(given), shape),
    );
  }
  printTable(`1,000 recorded moves, with \`data-trace="${trace}"\``, columns, 0);
}

export default async function measure() {
  const panel = { Untraced: await measurePanel(), Traced: await measurePanel('') };
  printTable(`The panel, with ${LISTENERS.toLocaleString('en')} listeners`, panel, 1);
  const recording = {
    Untraced: await measureRecording(),
    "`trace: 'calls'`": await measureRecording('calls'),
  };
  printTable('A click through 10 elements and 5 listeners, µs', recording, 1);
  await printStops('');
  await printStops('calls');
}
