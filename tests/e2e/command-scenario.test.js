// `eventador leaks` with the user's own cycles; its HTML report; and Ctrl+C.
import { expect } from 'chai';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root } from '../../scripts/run.mjs';
import { quickChromium } from './chromium.js';
import { outcomesOf, QUICK, useCommand } from './command/tools.js';
import { useSite } from './harness.js';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
const HOSTILE = '<img src=/pressed onerror=alert(1)>\x1b[2J\x07\x9b\u202e';

describe('eventador leaks --scenario', function () {
  this.timeout(600_000);
  const [command, site] = [useCommand(), useSite()];

  before(() => {
    command.files.set('/app.html', '<a href="#/found">Found</a><script src="/app.js"></script>');
    command.files.set(
      '/app.js',
      `function leak() {
         addEventListener('resize', () => {}); // </pre>${HOSTILE}
       }
       function toast() {
         const box = document.body.appendChild(document.createElement('p'));
         setTimeout(() => box.remove(), 3000);
       }`,
    );
  });

  it('goes on after a cycle that throws or loads a document, and signs in on each fresh page', async () => {
    command.write(
      'cycles.cjs',
      `const cycles = {
         throws: () => { throw new Error('Not today'); },
         reloads: (page) => page.reload(),
         unawaited: async (page) => { Promise.reject(new Error('Forgotten')); await page.title(); },
         'signed in': (page) => page.evaluate(() => session.toUpperCase()),
       };
       const setUp = (page) => page.evaluate(() => (window.session = localStorage.getItem('token')));
       module.exports = Object.assign({}, { cycles, setUp });`,
    );
    const origins = [{ origin: command.origin, localStorage: [{ name: 'token', value: 'abc' }] }];
    command.write('state.json', JSON.stringify({ cookies: [], origins }));
    const result = await command.check(
      '/app.html',
      ...QUICK,
      '--scenario',
      'cycles.cjs',
      '--storage-state',
      'state.json',
    );
    const { reloads, ...others } = outcomesOf(result);
    expect(reloads).to.match(/^failed: .*loaded a new document/);
    expect([result.code, others]).to.deep.equal([
      2,
      { throws: 'failed: Not today', unawaited: 'failed: Forgotten', 'signed in': 'clean' },
    ]);
  });

  it('fails a cycle that never ends', async () => {
    command.write(
      'hangs.mjs',
      'export const cycles = { hangs: () => new Promise(() => setInterval(() => {})) };',
    );
    const result = await command.check('/app.html', ...QUICK, '--scenario', 'hangs.mjs', '--timeout', '0.5');
    expect([result.code, outcomesOf(result)]).to.deep.equal([
      2,
      { hangs: 'failed: a run timed out after 0.5 s (--timeout)' },
    ]);
  });

  it('waits for a toast to go, and leaves out what --ignore names', async () => {
    command.write(
      'toast.mjs',
      'export const cycles = { toast: (page) => page.evaluate("toast(); leak()") };',
    );
    const result = await command.check(
      '/app.html',
      ...QUICK,
      '--scenario',
      'toast.mjs',
      '--ignore',
      'app.js:2',
    );
    expect([result.code, outcomesOf(result)]).to.deep.equal([0, { toast: 'clean' }]);
    expect(result.stdout).to.match(/^No leak in 1 cycle at \S+\n$/);
  });

  it("keeps other people's text as text, in the terminal and in a report that loads nothing", async () => {
    command.write(
      'hostile.mjs',
      `export const cycles = { ${JSON.stringify(HOSTILE)}: (page) => page.evaluate('leak()') };`,
    );
    const flags = ['--scenario', 'hostile.mjs', '--html', 'report.html'];
    const { code, stdout, stderr, report } = await command.check('/app.html', ...QUICK, ...flags);
    expect([code, report.cycles[0].name]).to.deep.equal([1, HOSTILE]);
    const shown = '<img src=/pressed onerror=alert(1)>\\u001b[2J\\u0007\\u009b\\u202e';
    for (const text of [stdout, stderr])
      expect(text)
        .to.include(shown)
        .and.not.match(/[^\n\P{C}]/u);

    const page = await site.visit(site.host(command.read('report.html'), 'html'));
    expect(await page.locator('script, img, link, iframe, [src]').count()).to.equal(0);
    expect(await page.textContent('h2')).to.equal(`${shown} leaks`);
    expect(await page.textContent('mark')).to.match(/^2 +addEventListener\('resize'.*<\/pre><img/);
    expect(await page.locator('figure b').allTextContents()).to.deep.equal(['Nodes', 'Listeners', 'Heap']);
    expect(await page.locator('figure:nth-child(2) circle').count()).to.equal(3);
    expect(await page.textContent('figure:nth-child(2) span')).to.equal('+1 per run');
    await page.setViewportSize({ width: 360, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(360);
    await page.evaluate(readFileSync(AXE, 'utf8'));
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
      expect(
        violations.map(({ id }) => id),
        colorScheme,
      ).to.deep.equal([]);
    }
  });

  it('leaves no browser and no file after Ctrl+C', async function () {
    if (process.platform === 'win32') this.skip();
    command.write(
      'waits.mjs',
      `export const cycles = {
         async waits(page) {
           const session = await page.context().browser().newBrowserCDPSession();
           const { processInfo } = await session.send('SystemInfo.getProcessInfo');
           console.log(processInfo.find(({ type }) => type === 'browser').id);
           await new Promise(() => {});
         },
       };`,
    );
    const flags = [
      '--scenario',
      'waits.mjs',
      '--json',
      'cut.json',
      '--baseline',
      'cut-baseline.json',
      '--update-baseline',
    ];
    const child = command.start(['leaks', `${command.origin}/app.html`, ...QUICK, ...flags]);
    const [browserId] = await once(child.stdout, 'data');
    const isRunning = () => {
      try {
        return process.kill(Number(browserId), 0);
      } catch {
        return false;
      }
    };
    expect(isRunning()).to.equal(true);
    child.kill('SIGINT');
    expect((await child.ended).code).to.equal(130);
    // A killed process lingers until it is reaped. The test's own limit ends the wait for one that lives on.
    while (isRunning()) await new Promise((resolve) => setTimeout(resolve, 50));
    expect(
      ['cut.json', 'cut-baseline.json'].filter((name) => existsSync(join(command.folder, name))),
    ).to.deep.equal([]);
  });

  it("runs the manual's scenario", async () => {
    const manual = readFileSync(join(root, 'docs/leaks/app.md'), 'utf8');
    const [, scenario] = /^```ts\n(\/\/ cycles\.mjs\n.*?)^```/ms.exec(manual);
    command.files.set(
      '/manual.html',
      `<button onclick="remove()">Accept cookies</button>
       <input type="search" oninput="value && window.addEventListener('scroll', () => {})">`,
    );
    const flags = [
      '--scenario',
      command.write('cycles.mjs', scenario),
      '--browser',
      quickChromium().executablePath,
    ];
    expect(outcomesOf(await command.check('/manual.html', ...QUICK, ...flags))).to.deep.equal({
      search: 'scroll',
    });
  });
});
