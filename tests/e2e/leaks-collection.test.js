// A check must not itself keep alive what it is about to call retained.
import { expect } from 'chai';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { CHROMIUM_FLAGS, findChromium } from '../../scripts/browsers.mjs';
import { root } from '../../scripts/run.mjs';
import { CORE, INSPECT } from './harness.js';

/** V8 holds what a function can reach while it optimises that function, which on a busy machine takes long. */
const SLOW_OPTIMISER = '--js-flags=--expose-gc --concurrent-recompilation-delay=1500';

describe('findGrowth on a busy machine', () => {
  let browser;
  before(async () => {
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: [...CHROMIUM_FLAGS, SLOW_OPTIMISER],
    });
  });
  after(() => browser?.close());

  for (const count of [300, 2000]) {
    it(`reports nothing for ${count} nodes that each run drops`, async () => {
      const page = await browser.newPage();
      for (const script of [CORE, INSPECT]) await page.addScriptTag({ path: join(root, script) });
      const findings = await page.evaluate((nodes) => {
        function cycle() {
          for (let made = 0; made < nodes; made++)
            document.createElement('p').addEventListener('click', () => {});
        }
        return Eventador.inspect.findGrowth(cycle, { settle: 0 });
      }, count);
      // Without a collector there would be no findings either.
      expect([findings, await page.evaluate(() => typeof gc)]).to.deep.equal([[], 'function']);
    });
  }
});
