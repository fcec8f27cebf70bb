// What the parts of the benchmark have in common.
import { CHROMIUM_FLAGS, findChromium } from '../../scripts/browsers.mjs';
import { bundle, startSite } from '../e2e/harness.js';

/** An isolated page gets a finer clock. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

// The whole browser, with V8 as users have it, and not the one that the tests tune for themselves.
export const site = await startSite('chromium', () => ({
  executablePath: findChromium(),
  args: CHROMIUM_FLAGS,
}));
export const script = async (source) =>
  site.host(await bundle(source, { define: { 'process.env.NODE_ENV': '"production"' } }));
const benchScript = await script(`import '../bench/page/index.js';`);

export async function inPage(scripts, work) {
  const page = await site.open({ scripts: [benchScript, ...scripts], headers: ISOLATED });
  return work(page).finally(site.closePages);
}

export const evaluate = (scripts, work, argument) => inPage(scripts, (page) => page.evaluate(work, argument));

/** Prints `{ column: { row: number } }` as Markdown. */
export function printTable(title, columns, digits = 2) {
  const rows = [...new Set(Object.values(columns).flatMap(Object.keys))];
  const names = Object.keys(columns);
  const lines = [
    [title, ...names],
    ['---', ...names.map(() => '--:')],
    ...rows.map((row) => [row, ...names.map((name) => columns[name][row]?.toFixed(digits) ?? '')]),
  ];
  console.log(`${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
}
