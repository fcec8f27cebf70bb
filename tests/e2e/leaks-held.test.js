// The kind 'held', on real stores in a minified bundle. The scenarios run side by side, since a snapshot is slow.
import { expect } from 'chai';
import { attach } from '../../dist/esm/playwright/index.js';
import { useSite } from './harness.js';
import { BUNDLERS, fixture, hostWithMap, lineOf } from './leaks/bundlers.js';

const SOURCE = fixture('stores.js');
const siteOf = (name) => lineOf(SOURCE, `site: ${name}`);

const failureOf = (promise) =>
  promise.then(
    () => expect.fail('it passed'),
    ({ message }) => message,
  );

function runAll([group, isMended]) {
  for (const scenario of Object.values(window[group])) scenario(isMended);
}

describe("the kind 'held'", () => {
  const site = useSite();
  const { warn } = console;
  let app, blank, warnings;
  before(async () => {
    app = site.host(
      `<!doctype html><body><script src="${hostWithMap(site, await BUNDLERS.Vite(SOURCE))}"></script>`,
      'html',
    );
    blank = site.host('<!doctype html><body>', 'html');
  });
  beforeEach(() => {
    warnings = [];
    console.warn = (message) => warnings.push(message);
  });
  afterEach(() => (console.warn = warn));

  async function open(path = app, kinds = 'all') {
    const page = await site.visit(blank);
    const listeners = await attach(page, { kinds });
    await page.goto(new URL(path, page.url()).href);
    return { page, listeners };
  }

  async function findIn(group, isMended) {
    const { page, listeners } = await open();
    let cycles = 0;
    const findings = await listeners.findGrowth(() => (cycles++, page.evaluate(runAll, [group, isMended])));
    expect(page.errors).to.deep.equal([]);
    return { page, findings, cycles, at: (name) => findings.find(({ site }) => site?.line === siteOf(name)) };
  }

  it("gives one finding for each subscription and container, at the app's line, and leaves the page as it was", async () => {
    const { page, findings, at } = await findIn('LEAKS');
    const names = await page.evaluate(() => Object.keys(window.LEAKS));
    const places = findings.map(
      ({ kind, site, perRun }) => `${kind} ${site.file.replace(/.*\//, '')}:${site.line} ${perRun}`,
    );
    expect(places).to.have.members(names.map((name) => `held stores.js:${siteOf(name)} 1`));

    expect(['keyed', 'emitter', 'copied'].map((name) => at(name).heldBy)).to.deep.equal([
      'window.Registry.instances',
      'emitter.listeners (a Set in a closure)',
      'copied (an Array in a closure)',
    ]);
    // A widget has 2,500 numbers of eight bytes, two elements and a text.
    for (const name of names.filter((one) => !['array', 'bare', 'keptNode'].includes(one))) {
      expect(at(name).keeps.bytes, name).to.be.within(20_000, 23_000);
      expect(at(name).keeps.nodes, name).to.equal(3);
    }
    const sizes = findings.map(({ keeps }) => keeps.bytes);
    expect(sizes).to.deep.equal(sizes.toSorted((a, b) => b - a));
    expect(JSON.stringify(findings)).not.to.match(/private|system|blink/);
    const state = await page.evaluate(() => [
      Object.getPrototypeOf(window.Registry.instances) === Object.prototype,
      'marks' in window.__eventadorRemote,
    ]);
    expect([state, warnings]).to.deep.equal([[true, false], []]);
  });

  it('passes their mended twins, without further runs', async () => {
    const { findings, cycles } = await findIn('LEAKS', true);
    expect([findings, cycles, warnings]).to.deep.equal([[], 6, []]);
  });

  it("passes caches with a limit, React, Vue, and what is the browser's, the console's or a timeout's", async () => {
    const { findings, cycles } = await findIn('NO_LEAKS');
    expect([findings, cycles]).to.deep.equal([[], 21]);
  });

  it('gives the findings of other kinds their size, and does not report what they keep', async () => {
    const { findings, at } = await findIn('OTHERS');
    const kinds = {
      interval: 'timer',
      mediaQuery: 'retained',
      listener: 'listener',
      jquery: 'jquery',
      portal: 'node',
    };
    expect(findings.map(({ kind, site }) => [kind, site?.line])).to.have.deep.members([
      ...Object.entries(kinds).map(([name, kind]) => [kind, siteOf(name)]),
      ['held', undefined],
    ]);
    expect(findings[0].keeps.bytes).to.be.within(200_000, 201_000);
    expect([at('listener').keeps.nodes, at('mediaQuery').keeps.nodes, at('mediaQuery').heldBy]).to.deep.equal(
      [3, 3, 'the browser'],
    );
  });

  it('words a leak in an inline script, with no other kind asked for', async () => {
    const inline = site.host(
      `<!doctype html><body>\n<script>\nlet tail;\nfunction leak() {\n  tail = { tail, run() {} };\n  setInterval(Date, 1e6);\n}\n</script>`,
      'html',
    );
    const { page, listeners } = await open(inline, ['held']);
    const lines = (
      await failureOf(listeners.expectNoGrowth(() => page.evaluate('leak()'), { runs: 2 }))
    ).split('\n');
    expect(lines.slice(0, 3).map((line) => line.replace(/served-\d+/, 'page'))).to.deep.equal([
      'Eventador: 1 held entry was left behind by each run of the cycle (2 measured).',
      '- One more function held by tail (an Object in a closure), added once per run',
      '    in run (page.html:5:21)',
    ]);
  });

  const ENDINGS = {
    'was closed': (page) => page.close(),
    'loaded a new document': (page) => page.reload(),
    crashed: async (page) => {
      const crashed = page.waitForEvent('crash');
      (await page.context().newCDPSession(page)).send('Page.crash').catch(() => {});
      await crashed;
    },
  };
  for (const [words, end] of Object.entries(ENDINGS)) {
    it(`says that the page ${words} during the further runs`, async () => {
      const { page, listeners } = await open(blank);
      let cycles = 0;
      const cycle = () => (++cycles === 4 ? end(page) : page.evaluate('void (window.kept ??= []).push({})'));
      expect(await failureOf(listeners.findGrowth(cycle, { runs: 1, settle: 0 }))).to.match(
        new RegExp(`^Eventador: .*${words}`),
      );
    });
  }
});
