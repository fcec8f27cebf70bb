// `eventador/playwright`, on pages that do not include Eventador.
import { expect } from 'chai';
import { createRequire } from 'node:module';
import { quickChromium } from './chromium.js';
import { PLAIN_HOST, useSite } from './harness.js';
import { BUNDLERS, fixture, hostWithMap, lineOf } from './leaks/bundlers.js';
import { makeProject } from './leaks/project.js';

const SOURCE = fixture('dialogs.js');
const QUICK = { runs: 3, settle: 0 };

const failureOf = (promise) =>
  promise.then(
    () => expect.fail('it passed'),
    ({ message }) => message,
  );

async function openAndClose(frame, name) {
  await frame.getByRole('button', { name, exact: true }).click();
  await frame.getByRole('button', { name: 'Close' }).click();
}

const summaryOf = (findings) =>
  findings.map(({ kind, type, perRun, site }) => [kind, type, perRun, site.line]);
const LEAKY = ['listener', 'resize', 1, lineOf(SOURCE, 'site: Leaky')];
const KEPT = ['retained', 'click', 1, lineOf(SOURCE, 'site: Close')];

describe('eventador/playwright', () => {
  const site = useSite();
  let attach, app, blank;
  before(async () => {
    // The run under @playwright/test imports the ES module.
    ({ attach } = createRequire(import.meta.url)('../../dist/cjs/playwright/index.js'));
    const script = hostWithMap(site, await BUNDLERS.Vite(SOURCE));
    app = site.host(`<!doctype html><body><script src="${script}"></script>`, 'html');
    blank = site.host('<!doctype html><body>', 'html');
  });

  async function open(path = app, options = undefined) {
    const page = await site.visit(blank);
    const listeners = await attach(page, options);
    await page.goto(new URL(path, page.url()).href);
    return { page, listeners };
  }

  it("loads both scripts, with tracing and with ids: 'never'", async () => {
    const { page } = await open();
    const facts = await page.evaluate(() => [
      window.addEventListener('x', () => {}),
      typeof Eventador.inspect.showPanel,
      typeof Eventador.getListeners({ type: 'click' })[0].stack,
    ]);
    expect([facts, page.errors, page.warnings]).to.deep.equal([[undefined, 'function', 'string'], [], []]);
  });

  it('names the line that leaks under real clicks, and the one that missed, also with trace: false', async () => {
    const { page, listeners } = await open(app, { trace: false });
    expect(await page.evaluate(() => Eventador.getListeners({ type: 'click' })[0].stack)).to.equal(undefined);
    const findings = await listeners.findGrowth(() => openAndClose(page, 'Leaky'));
    expect(summaryOf(findings)).to.deep.equal([LEAKY]);
    expect(findings[0].missed.site.line).to.equal(lineOf(SOURCE, 'missed: Leaky'));
    const ignore = ({ site: { file } }) => file.endsWith('dialogs.js');
    await listeners.expectNoGrowth(() => openAndClose(page, 'Leaky'), { ...QUICK, ignore });
  });

  for (const name of ['Tidy', 'Logged']) {
    it(`finds nothing for the dialog that is ${name.toLowerCase()}`, async () => {
      const { page, listeners } = await open();
      await listeners.expectNoGrowth(() => openAndClose(page, name), QUICK);
    });
  }

  it("reports nodes that are kept, and says that the test's handles keep them too", async () => {
    const { page, listeners } = await open();
    expect(summaryOf(await listeners.findGrowth(() => openAndClose(page, 'Kept'), QUICK))).to.deep.equal([
      KEPT,
    ]);
    async function withHandle() {
      await page.getByText('Tidy').click();
      await (await page.$('dialog button')).click();
    }
    expect(await failureOf(listeners.expectNoGrowth(withHandle, QUICK))).to.include('element handles');
  });

  it('covers a frame of another origin, and does not wait for a lazy one', async () => {
    const { page, listeners } = await open(blank);
    const elsewhere = new URL(app, page.url().replace('127.0.0.1', PLAIN_HOST));
    await page.evaluate(
      (html) => (document.body.innerHTML = html),
      `<iframe src="${elsewhere}"></iframe>
      <iframe loading="lazy" style="margin-top: 90000px; display: block" src="${app}"></iframe>`,
    );
    const frame = page.locator('iframe').first().contentFrame();
    await frame.getByText('Tidy').waitFor();
    async function cycle() {
      for (const name of ['Leaky', 'Kept', 'Logged']) await openAndClose(frame, name);
    }
    expect(summaryOf(await listeners.findGrowth(cycle, QUICK))).to.have.deep.members([LEAKY, KEPT]);
  });

  it('reports frames that pile up, and not those that are removed', async () => {
    const { page, listeners } = await open(blank);
    const addFrame = () =>
      page.evaluate(
        (src) =>
          new Promise((onload) =>
            document.body.append(Object.assign(document.createElement('iframe'), { src, onload })),
          ),
        app,
      );
    const removeFrame = () => page.evaluate(() => document.querySelector('iframe').remove());
    await listeners.expectNoGrowth(() => addFrame().then(removeFrame), QUICK);
    const findings = await listeners.findGrowth(addFrame, QUICK);
    expect(findings.map(({ type, perRun }) => [type, perRun])).to.deep.equal([['click', 4]]);
  });

  it('refuses a cycle that loads a new document, and can check again afterwards', async () => {
    const { page, listeners } = await open();
    expect(await failureOf(listeners.findGrowth(() => page.reload(), QUICK))).to.include(
      'loaded a new document',
    );
    await listeners.expectNoGrowth(() => page.evaluate(() => history.pushState(null, '', '#next')), QUICK);
  });

  it("passes on the cycle's error, and leaves the page as it was", async () => {
    const { page, listeners } = await open();
    expect(await failureOf(listeners.findGrowth(() => expect.fail('its own')))).to.equal('its own');
    expect(await page.evaluate(() => `${MediaQueryList.prototype.addListener}`)).to.include('[native code]');
  });

  it('works on markup that is set without navigating', async () => {
    const page = await site.visit(blank);
    await page.goto('about:blank');
    const listeners = await attach(page);
    await page.setContent(`<button>Open</button><script>
      document.querySelector('button').onclick = function open() { addEventListener('resize', () => {}); };
    </script>`);
    const findings = await listeners.findGrowth(() => page.getByRole('button').click(), QUICK);
    expect(findings.map(({ type, perRun, site }) => [type, perRun, site.name])).to.deep.equal([
      ['resize', 1, 'open'],
    ]);
    expect(page.errors).to.deep.equal([]);
  });

  it('says so if it came after the page, and refuses bad arguments', async () => {
    const page = await site.visit(app);
    expect(await failureOf(attach({}))).to.include("page must be Playwright's Page");
    expect(await failureOf(attach(page, { trace: 'yes' }))).to.include('trace must be');
    const listeners = await attach(page);
    expect(await failureOf(listeners.findGrowth('click'))).to.include('cycle must be a function');
    expect(await failureOf(listeners.findGrowth(() => {}))).to.include('before page.goto()');
  });

  describe('with kinds', () => {
    const hostPage = (code) => site.host(`<!doctype html><body><script>${code}</script>`, 'html');
    const kindsOf = (findings) => findings.map(({ kind, type, site }) => `${kind} ${type} ${site.name}`);

    /** What a check writes to the test's console. */
    async function warningsOf(check) {
      const [{ warn }, warnings] = [console, []];
      console.warn = (text) => warnings.push(text);
      await check().finally(() => (console.warn = warn));
      return warnings;
    }

    it("sees functions that the page took as it loaded, and has attach's kinds as the default", async () => {
      const taking = hostPage(`const { setInterval: every, BroadcastChannel: Channel } = window;
        const { appendChild } = Node.prototype;
        function mount() {
          every(() => {}, 1e6);
          new Channel('a').onmessage = () => {};
          appendChild.call(document.body, document.createElement('p'));
        }`);
      const { page, listeners } = await open(taking, { kinds: ['timer', 'connection', 'node'] });
      const cycle = () => page.evaluate('mount()');
      expect(kindsOf(await listeners.findGrowth(cycle, QUICK))).to.deep.equal([
        'node p mount',
        'connection BroadcastChannel mount',
        'timer setInterval mount',
      ]);
      expect(await listeners.findGrowth(cycle, { ...QUICK, kinds: ['timer'] })).to.have.length(1);
      expect(await failureOf(attach(page, { kinds: ['timers'] }))).to.include('"object-url"');
    });

    it("takes nothing of Playwright's for a leak", async () => {
      const { page, listeners } = await open(app, { kinds: ['listener', 'timer', 'observer', 'node'] });
      const check = () => listeners.expectNoGrowth(() => openAndClose(page, 'Tidy'), QUICK);
      expect(await warningsOf(check)).to.deep.equal([]);
    });

    it('warns once where nodes grow and no finding accounts for them', async () => {
      const { page, listeners } = await open(
        hostPage(`const kept = [];
          function keep() { kept.push(document.createElement('p')); }
          function insert() { document.body.append(document.createElement('p')); }`),
      );
      const warningsFor = (code, options) =>
        warningsOf(() => listeners.findGrowth(() => page.evaluate(code), { ...QUICK, ...options }));
      for (const code of ['keep()', 'insert()']) {
        const [warning, ...others] = await warningsFor(code);
        expect(warning).to.include('count of nodes grew').and.include("kinds: 'all'");
        expect(others).to.deep.equal([]);
      }
      expect(await warningsFor('insert()', { kinds: ['node'] })).to.deep.equal([]);
      expect(await warningsFor('keep(), kept.pop(), 0')).to.deep.equal([]);
    });

    describe('and a popup', () => {
      async function openPopup(attachTo) {
        const context = await site.browser.newContext();
        contexts.push(context);
        const page = await context.newPage();
        const listeners = await attach(attachTo === 'context' ? context : page);
        await page.goto(new URL(blank, (await site.visit(blank)).url()).href);
        async function pop() {
          const [popup] = await Promise.all([
            page.waitForEvent('popup'),
            page.evaluate(`void open('${app}')`),
          ]);
          await popup.getByText('Tidy').waitFor();
          return popup;
        }
        return { listeners, pop };
      }
      const contexts = [];
      afterEach(() => Promise.all(contexts.splice(0).map((context) => context.close())));

      it('finds its leak through the context, and nothing in one that each run closes', async () => {
        const { listeners, pop } = await openPopup('context');
        const popup = await pop();
        const findings = await listeners.findGrowth(() => openAndClose(popup, 'Leaky'), QUICK);
        expect(summaryOf(findings)).to.deep.equal([LEAKY]);
        const popAndClose = async () => (await pop()).close();
        expect(await warningsOf(() => listeners.expectNoGrowth(popAndClose, QUICK))).to.deep.equal([]);
      });

      it('names attach(context), if only its opener or the popup itself was attached', async () => {
        const { listeners, pop } = await openPopup('page');
        const popup = await pop();
        const cycle = () => openAndClose(popup, 'Leaky');
        const warnings = await warningsOf(() => listeners.findGrowth(cycle, QUICK));
        expect(warnings.join()).to.include('attach(context)');
        expect(await failureOf((await attach(popup)).findGrowth(cycle, QUICK))).to.include('attach(context)');
      });
    });
  });

  describe('record', () => {
    const targetsOf = (events) => events.map(({ target }) => target);

    async function openWithFrame() {
      const opened = await open();
      const addFrame = (src) =>
        document.body.append(Object.assign(document.createElement('iframe'), { src }));
      return {
        ...opened,
        addFrame: () => opened.page.evaluate(addFrame, app),
        frame: opened.page.frameLocator('iframe'),
      };
    }

    it("gives real clicks with their sites, timed under trace: 'calls'", async () => {
      const { page, listeners } = await open(app, { trace: 'calls' });
      const recording = await listeners.record({ type: 'click' });
      await openAndClose(page, 'Tidy');
      const [opening, closing, ...others] = await recording.stop();
      expect([opening.defaultPrevented, closing.defaultPrevented, others]).to.deep.equal([false, true, []]);
      expect(closing.prevented.line).to.equal(lineOf(SOURCE, 'site: prevented'));
      expect(
        closing.calls.map(({ site, outcome, duration }) => [site.line, outcome, typeof duration]),
      ).to.deep.equal([[KEPT[3], 'called', 'number']]);
    });

    it('puts the events of all frames in order, those of a new frame too', async () => {
      const { page, listeners, addFrame, frame } = await openWithFrame();
      const recording = listeners.record({ type: ['click'] });
      await addFrame();
      await frame.getByText('Tidy').click();
      await page.getByText('Tidy').click();
      await frame.getByText('Close').click();
      const events = await recording.stop();
      expect(events.map(({ defaultPrevented }) => defaultPrevented)).to.deep.equal([false, false, true]);
      expect(await recording.stop()).to.equal(events);
    });

    it('keeps to what is within a locator or a selector', async () => {
      const { page, listeners, addFrame, frame } = await openWithFrame();
      await addFrame();
      await Promise.all(
        [page, frame].map((where) => where.getByText('Tidy').evaluate((button) => button.click())),
      );
      const recordings = [
        await listeners.record({ within: frame.locator('dialog') }),
        await listeners.record({ within: 'dialog' }),
      ];
      await frame.getByText('Close').click();
      await page.getByText('Leaky').click();
      const [inFrame, inPage] = await Promise.all(recordings.map((recording) => recording.stop()));
      expect([targetsOf(inFrame), inPage]).to.deep.equal([['button'], []]);
    });

    it('says so if the page has loaded a new document, and refuses bad options', async () => {
      const { page, listeners } = await open();
      expect(await failureOf(listeners.record({ within: 1 }))).to.include('within must be');
      const recording = await listeners.record();
      await page.reload();
      expect(await failureOf(recording.stop())).to.include('loaded a new document');
    });
  });

  it('runs under @playwright/test', async () => {
    const { executablePath, args } = quickChromium();
    const project = makeProject(fixture('playwright'));
    const { stdout, stderr } = await project
      .run(['node_modules/@playwright/test/cli.js', 'test', '--reporter=json'], {
        ORIGIN: new URL((await site.visit(blank)).url()).origin,
        APP: app,
        LAUNCH: JSON.stringify({ executablePath, args: args.filter((flag) => !flag.includes('gc')) }),
      })
      .finally(project.remove);
    const [tidy, leaky] = JSON.parse(stdout).suites[0].specs.map(({ tests }) => tests[0].results[0]);
    expect([tidy.status, leaky.status], stdout + stderr).to.deep.equal(['passed', 'failed']);
    expect(leaky.error.message).to.include(`dialogs.js:${LEAKY[3]}:`).and.include('tried to remove it');
  });
});
