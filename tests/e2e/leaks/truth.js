const RUNS = 5;
const SETTLE = 200;

async function countListeners(page, session) {
  await page.evaluate((time) => new Promise((resolve) => setTimeout(resolve, time)), SETTLE);
  for (let round = 0; round < 2; round++) await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Memory.getDOMCounters')).jsEventListeners;
}

/** By how many listeners a scenario grows with each run, by Chromium's own count after a collection. */
export async function trueGrowth(page, name) {
  const session = await page.context().newCDPSession(page);
  const run = (times) =>
    page.evaluate(
      async ([scenario, count]) => {
        for (let done = 0; done < count; done++) await window.scenarios[scenario]();
      },
      [name, times],
    );
  await run(1);
  const before = await countListeners(page, session);
  await run(RUNS);
  return ((await countListeners(page, session)) - before) / RUNS;
}
