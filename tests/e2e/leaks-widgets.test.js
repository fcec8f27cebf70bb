// The findings for real widgets in minified bundles, held against Chromium's own count on an unpatched page.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { chosenBrowsers } from '../../scripts/browsers.mjs';
import { CORE, INSPECT, startSite, useSite } from './harness.js';
import { BUNDLERS, fixture, hostWithMap, lineOf } from './leaks/bundlers.js';
import { trueGrowth } from './leaks/truth.js';

const SOURCE = fixture('scenarios.js');
const NAMES = [...readFileSync(SOURCE, 'utf8').matchAll(/^ {2}'(.+?)'[:(]/gm)].map(([, name]) => name);

/** The browser cannot count what is behind jQuery's one listener, and does count React's own. */
const MEANT_TO_DIFFER = { 'jQuery, no off': 1, 'React, a root that stays': 0 };

const KINDS = {
  'a channel, left open': 'retained',
  'a kept media query': 'listener',
  'a removed node that is kept': 'retained',
  'a second bind': 'listener',
  'jQuery, no off': 'jquery',
  'one signal for all requests': 'listener',
};

const REASONS = {
  'a second bind': 'callback',
  'capture left out': 'capture',
  'a second matchMedia': 'target',
};

const placeOf = ({ file, line }) => `${file.replace(/.*\//, '')}:${line}`;
const marked = (comment) => `scenarios.js:${lineOf(SOURCE, comment)}`;

const findingsIn = (page, name) =>
  page.evaluate((scenario) => Eventador.inspect.findGrowth(window.scenarios[scenario]), name);

function expectExplained(findings, name) {
  for (const { site } of findings) expect(placeOf(site)).to.equal(marked(`site: ${name}`));
  if (name in KINDS) expect(findings.map(({ kind }) => kind)).to.deep.equal([KINDS[name]]);
  if (!(name in REASONS)) return;
  const [{ missed }] = findings;
  expect([missed.reason, placeOf(missed.site)]).to.deep.equal([REASONS[name], marked(`missed: ${name}`)]);
}

const bundles = {};
const bundleBy = (bundler) => (bundles[bundler] ??= BUNDLERS[bundler](SOURCE));

describe('findGrowth in Chromium', () => {
  // A reload is far quicker than a new page.
  let site, unpatched, patched;
  before(async () => {
    site = await startSite();
    const apps = [];
    for (const bundler of Object.keys(BUNDLERS)) apps.push(hostWithMap(site, await bundleBy(bundler)));
    unpatched = await site.open({ scripts: [apps[0]] });
    patched = await Promise.all(apps.map((app) => site.open({ scripts: [CORE, INSPECT, app] })));
  });
  afterEach(() => Promise.all([unpatched, ...patched].map((page) => page.reload())));
  after(() => site?.close());

  it('has scenarios', () => expect(NAMES).to.have.length.above(30));

  for (const name of NAMES) {
    it(`agrees with the browser on: ${name}`, async () => {
      const [truth, ...results] = await Promise.all([
        trueGrowth(unpatched, name),
        ...patched.map((page) => findingsIn(page, name)),
      ]);
      expect(patched.flatMap(({ errors }) => errors)).to.deep.equal([]);
      const expected = MEANT_TO_DIFFER[name] ?? truth;
      if (name in MEANT_TO_DIFFER) expect(truth).not.to.equal(expected);
      // A scenario that a bundler has broken would agree too.
      expect(expected > 0).to.equal(lineOf(SOURCE, `site: ${name}`) !== undefined);
      for (const findings of results) {
        const perRun = findings.reduce((sum, finding) => sum + finding.perRun, 0);
        expect(perRun, JSON.stringify(findings)).to.equal(expected);
        expectExplained(findings, name);
      }
    });
  }
});

const describeInFirefox = chosenBrowsers().includes('firefox') ? describe : describe.skip;

describeInFirefox('findGrowth in Firefox, which has no collector to call', () => {
  const site = useSite('firefox');
  const open = async () => site.open({ scripts: [CORE, INSPECT, hostWithMap(site, await bundleBy('Vite'))] });

  for (const name of ['medium-zoom, detached', 'a second bind', 'jQuery, no off', 'a kept media query']) {
    it(`names the line of: ${name}`, async () => {
      const findings = await findingsIn(await open(), name);
      expect(findings).not.to.be.empty;
      expectExplained(findings, name);
    });
  }

  it('reports nothing that is only retained, and says so once', async () => {
    const page = await open();
    for (const name of ['a removed node that is kept', 'a channel, left open']) {
      expect(await findingsIn(page, name)).to.deep.equal([]);
    }
    expect(page.warnings).to.have.length(1);
    expect(page.warnings[0]).to.include('--js-flags=--expose-gc');
  });
});
