// The scenarios on which the kind 'held' is compared with other tools, and the table of that comparison.
import { BUNDLERS, fixture, hostWithMap, lineOf } from '../e2e/leaks/bundlers.js';
import { printTable, site } from './tools.js';

const SOURCE = fixture('stores.js');

const leak = (group) => (name) => ({
  code: `void ${group}.${name}()`,
  line: lineOf(SOURCE, `site: ${name}`),
});

/** Each has the code of its cycle and, if it leaks, the line to blame. */
export const SCENARIOS = [
  ...['redux', 'rxjs', 'signals', 'emitter', 'map', 'keyed', 'keptNode'].map(leak('LEAKS')),
  ...['listener', 'interval'].map(leak('OTHERS')),
  ...['redux', 'map'].map((name) => ({ code: `void LEAKS.${name}(true)` })),
  ...['limited', 'react', 'vue'].map((name) => ({ code: `void NO_LEAKS.${name}()` })),
];

/** Serves a page of this markup, and gives its address. */
export async function addressOf(html) {
  const page = await site.visit(
    site.host(`<!doctype html><link rel="icon" href="data:,"><body>${html}`, 'html'),
  );
  return site.closePages().then(() => page.url());
}

export const appAddress = async () =>
  addressOf(`<script src="${hostWithMap(site, await BUNDLERS.Vite(SOURCE))}"></script>`);

const mean = (numbers) => numbers.reduce((sum, one) => sum + one, 0) / numbers.length;

/** @param tools each takes a scenario's code, and gives `{ hasFound, text }`. They take turns at each scenario. */
export async function compare(title, tools) {
  const results = Object.fromEntries(Object.keys(tools).map((name) => [name, []]));
  for (const { code, line } of SCENARIOS) {
    for (const [name, run] of Object.entries(tools)) {
      const startedAt = performance.now();
      const { hasFound, text } = await run(code);
      const seconds = (performance.now() - startedAt) / 1000;
      results[name].push({
        leaks: line !== undefined,
        hasFound,
        hasLine: text.includes(`stores.js:${line}:`),
        seconds,
      });
    }
  }
  function columnOf(all) {
    const [leaking, clean] = [true, false].map((leaks) => all.filter((one) => one.leaks === leaks));
    return {
      [`Found, of ${leaking.length} leaks`]: leaking.filter(({ hasFound }) => hasFound).length,
      "With the app's line": leaking.filter(({ hasLine }) => hasLine).length,
      [`False alarms, in ${clean.length} clean cycles`]: clean.filter(({ hasFound }) => hasFound).length,
      'Seconds for a leak': mean(leaking.map(({ seconds }) => seconds)),
      'Seconds for a clean cycle': mean(clean.map(({ seconds }) => seconds)),
    };
  }
  printTable(
    title,
    Object.fromEntries(Object.entries(results).map(([name, all]) => [name, columnOf(all)])),
    1,
  );
}
