// The examples of docs/leaks/app.md that need more than a page. Its scenario is run in command-scenario.test.js.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attach } from '../../dist/esm/playwright/index.js';
import { root } from '../../scripts/run.mjs';
import { useSite } from './harness.js';

const MANUAL = readFileSync(join(root, 'docs/leaks/app.md'), 'utf8');
const exampleWith = (text) =>
  [...MANUAL.matchAll(/^```\w+\n(.*?)^```/gms)].find(([, code]) => code.includes(text))[1];

const APP = `<button id="settings" onclick="setInterval(() => {}, 1e5)">Settings</button><button id="close">Close</button>`;
const FINDING = 'setInterval of 100000 ms, set once per run';

describe('docs/leaks/app.md', () => {
  const site = useSite();

  it('has a Playwright test that fails on a leak', async () => {
    const blank = await site.open({ html: APP, scripts: [] });
    const page = await site.browser.newPage({ baseURL: blank.url() });
    await page.route('**/', (route) => route.fulfill({ contentType: 'text/html', body: APP }));
    let outcome;
    const test = (_name, work) => (outcome = work({ page }).catch(({ message }) => message));
    new Function('test', 'attach', exampleWith('attach(page').replace(/^import .*/gm, ''))(test, attach);
    expect(await outcome.finally(() => page.close())).to.include(FINDING);
  });

  it('has a set-up for the console that works when pasted', async () => {
    const html = exampleWith('<script').replaceAll('node_modules/eventador', '') + APP;
    const page = await site.open({ html, scripts: [] });
    const pasted = `(async () => { ${exampleWith('await Eventador')} })().catch(({ message }) => message)`;
    expect(await page.evaluate(pasted)).to.include(FINDING);
  });
});
