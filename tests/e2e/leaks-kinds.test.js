// Timers, observers, nodes, connections and object URLs, in built apps and beside other patches.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { chosenBrowsers } from '../../scripts/browsers.mjs';
import { asMarks, promisedBy } from '../inspect/kinds/marks.js';
import { bundle, CORE, INSPECT, useSite } from './harness.js';
import { BUNDLERS, fixture, hostWithMap } from './leaks/bundlers.js';

const PROMISED = promisedBy(readFileSync(fixture('../../inspect/kinds/leaks.js'), 'utf8').split('\n'));

/** In the page: the findings for some scenes, side by side. */
async function check(name, isMended) {
  const { cycle, end } = window.stage(window.scenes[name], isMended);
  // zone.js makes a listener of each `onmessage`, and the scenes keep their workers to end them.
  const ignore = window.Zone ? ['message'] : [];
  return Eventador.inspect.findGrowth(cycle, { kinds: 'all', ignore }).finally(end);
}

const play = (page, name, isMended = false) => page.evaluate(`(${check})('${name}', ${isMended})`);

const othersThanHeld = ({ warnings }) => warnings.filter((text) => !text.includes("leaves out 'held'"));

describe('docs/leaks/reference.md', () => {
  const site = useSite();

  it('has examples that print later what they say', async () => {
    const text = readFileSync(fixture('../../../docs/leaks/reference.md'), 'utf8');
    const examples = [...text.matchAll(/^```js\n(.*?)^```/gms)].flatMap(([, code]) =>
      [...code.matchAll(/^ +console\.log.*\/\/ (.*)/gm)].map(([, promised]) => ({ code, promised })),
    );
    expect(examples).to.have.length(6);
    const html = `<button id="button"></button><input id="input">
      <script>printed = new Promise((resolve) => (console.log = (...all) => resolve(all.join(' '))))</script>`;
    for (const { code, promised } of examples) {
      const page = await site.open({ html, scripts: [CORE, site.host(await bundle(code))] });
      expect([await page.evaluate(() => window.printed), page.warnings]).to.deep.equal([promised, []]);
    }
  });
});

for (const browser of chosenBrowsers().filter((name) => name !== 'webkit')) {
  describe(`every kind of leak, in ${browser}`, () => {
    const site = useSite(browser);
    let app;
    before(async () => (app = hostWithMap(site, await BUNDLERS.Vite(fixture('kinds.js')))));

    async function expectExact(scripts) {
      const page = await site.open({ scripts: [...scripts, app] });
      const findings = await play(page, 'LEAKS');
      expect(asMarks(findings)).to.have.members(PROMISED);
      expect(findings.filter((one) => !one.site.file.endsWith('kinds/leaks.js'))).to.deep.equal([]);
      expect(await play(page, 'TIDY', true)).to.deep.equal([]);
      expect([page.errors, othersThanHeld(page)]).to.deep.equal([[], []]);
    }

    it("is found at the app's own line in a minified bundle, and nothing else is", () =>
      expectExact([CORE, INSPECT]));

    it('includes a stream of events from a server', async () => {
      const stream = site.host('retry: 100000\n\n', 'txt', { 'content-type': 'text/event-stream' });
      const page = await site.open({ scripts: [CORE, INSPECT] });
      const typesAfter = (url, isClosed) =>
        Eventador.inspect
          .findGrowth(
            () => {
              const source = Object.assign(new EventSource(url), { onmessage() {} });
              if (isClosed) source.close();
            },
            { kinds: ['connection'], runs: 2 },
          )
          .then((findings) => findings.map(({ type }) => type));
      expect(await page.evaluate(`(${typesAfter})('${stream}', true)`)).to.deep.equal([]);
      expect(await page.evaluate(`(${typesAfter})('${stream}', false)`)).to.deep.equal(['EventSource']);
    });

    it("leaves out the panel, and the inspect script's own observer", async () => {
      const page = await site.open({ scripts: [CORE, INSPECT] });
      const outcome = await page.evaluate((src) => {
        const { expectNoLeaks, showPanel } = Eventador.inspect;
        async function useInspector() {
          const script = Object.assign(document.createElement('script'), { src });
          await new Promise((resolve) => (document.head.appendChild(script).onload = resolve));
          script.remove();
          showPanel();
        }
        const kinds = ['timer', 'observer', 'node'];
        return expectNoLeaks(useInspector, { kinds }).then(() => 'passed', String);
      }, INSPECT);
      expect(outcome).to.equal('passed');
    });

    if (browser !== 'chromium') return;

    describe('beside zone.js', () => {
      let zone;
      before(async () => {
        zone = site.hostAt('/node_modules/zone.js/zone.js', await bundle(`import 'zone.js';`));
      });

      it('is found all the same', () => expectExact([CORE, INSPECT, zone]));

      /** In the page: the zones in which callbacks run, and the tasks that a zone is told of. */
      async function useZones() {
        const seen = [];
        const note = (name) => seen.push(`${name} in ${window.Zone.current.name}`);
        function onScheduleTask(delegate, _current, target, task) {
          if (task.type === 'macroTask') seen.push(task.source);
          return delegate.scheduleTask(target, task);
        }
        await new Promise((resolve) =>
          window.Zone.current.fork({ name: 'app', onScheduleTask }).run(() => {
            clearTimeout(setTimeout(() => note('cleared')));
            new MutationObserver(() => note('observer')).observe(document.body, { childList: true });
            document.body.append('text');
            setTimeout(() => requestAnimationFrame(() => resolve(note('frame'))));
          }),
        );
        return seen;
      }

      it('callbacks keep their zones, whether that comes before or during the check', async () => {
        const plain = await (await site.open({ scripts: [zone] })).evaluate(useZones);
        expect(plain).to.include.members(['observer in app', 'frame in app']);
        for (const isBefore of [true, false]) {
          const page = await site.open({ scripts: [CORE, INSPECT, ...(isBefore ? [zone] : [])] });
          await page.evaluate(`void Eventador.inspect.findGrowth(() => ({ then() {} }), { kinds: 'all' })`);
          if (!isBefore) await page.addScriptTag({ url: zone });
          expect([await page.evaluate(useZones), page.errors]).to.deep.equal([plain, []]);
        }
      });
    });
  });
}
