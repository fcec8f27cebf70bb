import { CORE } from '../../e2e/harness.js';
import { heapSize } from '../../e2e/heap.js';
import { evaluate, inPage, printTable } from '../tools.js';

/** The bytes of heap for each of 100,000 listeners that `work` leaves. It has run once before, on a few. */
const bytesEach = (scripts, work, argument, prepare = () => {}) =>
  inPage(scripts, async (page) => {
    const COUNT = 100_000;
    await page.evaluate(() => void (window.kept = window.bench.elements(1000)));
    await page.evaluate(work, argument);
    await page.evaluate((count) => void (window.kept = window.bench.elements(count)), COUNT);
    await page.evaluate(prepare);
    const before = await heapSize(page);
    await page.evaluate(work, argument);
    return ((await heapSize(page)) - before) / COUNT;
  });

export default async function measure() {
  const addLive = () => window.bench.addLive(window.kept);
  const bytes = {
    'Live and plain, on its own element': (await bytesEach([CORE], addLive)) - (await bytesEach([], addLive)),
  };
  for (const name of await evaluate([], () => Object.keys(window.bench.LIFETIMES))) {
    bytes[name] = await bytesEach([CORE], (given) => window.bench.LIFETIMES[given](window.kept), name);
  }
  const addAndRemove = () => window.bench.LIFETIMES.Removed(window.kept);
  bytes['Removed, from an element that has had one before'] = await bytesEach(
    [CORE],
    addAndRemove,
    undefined,
    addAndRemove,
  );
  printTable('100,000 listeners', { 'Bytes of heap each': bytes }, 1);
}
