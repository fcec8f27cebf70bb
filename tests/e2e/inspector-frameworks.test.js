// The app's own handlers behind each framework, in minified bundles with source maps, under real input.
import { expect } from 'chai';
import { createRequire } from 'node:module';
import { useSite } from './harness.js';
import { hostFramework, openFramework, placeOfHandler } from './inspector/frameworks.js';

const placeOf = (site) => site && `${site.file.split('/').at(-1)}:${site.line}`;
const takeCalled = (page) => page.evaluate(() => window.called.splice(0));

/** As `via name`, with the name that the handler has in the source. */
const listed = (page, selector, type = 'click') =>
  page.evaluate(
    ([wanted, given]) => {
      const { getHandlers, locate } = Eventador.inspect;
      const handlers = getHandlers(document.querySelector(wanted), { type: given, path: true });
      return Promise.all(
        handlers.map(async ({ via, callback }) => `${via} ${(await locate(callback))?.site.name}`),
      );
    },
    [selector, type],
  );

// Not through a locator, for which Playwright would add listeners of its own to the window.
async function pointAt(page, selector) {
  const { x, y } = await page.evaluate(
    (wanted) => document.querySelector(wanted).getBoundingClientRect().toJSON(),
    selector,
  );
  await page.mouse.move(x + 5, y + 5);
  return [x + 5, y + 5];
}
const click = async (page, selector) => page.mouse.click(...(await pointAt(page, selector)));

async function record(page, type, act, deeds = {}) {
  await page.evaluate(
    ([given, wanted]) => {
      Object.assign(window, {
        deeds: given,
        called: [],
        recording: Eventador.inspect.record({ type: wanted }),
      });
    },
    [deeds, type],
  );
  await act();
  return page.evaluate(() => window.recording.stop());
}
const recordClick = async (page, selector, deeds) =>
  (await record(page, 'click', () => click(page, selector), deeds))[0];

const ranIn = ({ calls }) =>
  calls.filter(({ outcome }) => outcome !== 'unreached').flatMap((call) => call.handlers ?? call);
const namesIn = (event) => ranIn(event).map(({ name }) => name);

describe("the app's handlers", () => {
  const site = useSite();

  for (const [framework, via, guardVia = via, other] of [
    ['React', 'react'],
    ['jQuery', 'jquery', 'listener'],
    ['Vue', 'vue'],
    ['Preact 10', 'preact'],
    ['Preact 11', 'preact'],
    ['Svelte', 'svelte', 'svelte', ['guard', 'choose', 'between', 'track']],
    ['Svelte 5.20', 'svelte', 'svelte', ['guard', 'choose', 'between', 'track']],
    ['Solid', 'solid', 'listener', ['choose', 'track']],
    ['Lit', 'lit', 'listener'],
    ['Angular', 'angular', 'listener', ['guard', 'ripple', 'choose', 'track']],
  ]) {
    const ALL = ['guard', 'save', 'track'];
    const LISTED = [`${guardVia} guard`, `${via} save`, `${via} track`];

    it(`behind ${framework} are listed as they run, and recorded with their names, lines and times`, async () => {
      const page = await openFramework(site, framework, { trace: 'calls' });
      expect([await listed(page, '#save'), await takeCalled(page)]).to.deep.equal([LISTED, []]);
      const event = await recordClick(page, '#save', { save: 'slow' });
      expect([namesIn(event), await takeCalled(page)]).to.deep.equal([ALL, ALL]);
      const [, save, track] = ranIn(event);
      expect([placeOf(save.site), placeOf(track.site)]).to.deep.equal(
        ['save', 'track'].map((name) => placeOfHandler(framework, name)),
      );
      expect([save.duration >= 29, track.duration >= 0, event.busy >= event.duration]).to.deep.equal([
        true,
        true,
        true,
      ]);
      expect(namesIn(await recordClick(page, '#save', { save: 'stop' }))).to.deep.equal(
        await takeCalled(page),
      );
      if (other) {
        expect((await listed(page, '#other')).map((text) => text.split(' ')[1])).to.deep.equal(other);
        expect([namesIn(await recordClick(page, '#other')), await takeCalled(page)]).to.deep.equal([
          other,
          other,
        ]);
      }
      expect([await listed(page, '#save'), page.errors]).to.deep.equal([LISTED, []]);

      // A throw ends the dispatch in some frameworks, and not in others.
      await page.evaluate(() => (window.deeds = { save: 'throw' }));
      await click(page, '#save');
      const unrecorded = await takeCalled(page);
      expect([
        namesIn(await recordClick(page, '#save', { save: 'throw' })),
        await takeCalled(page),
      ]).to.deep.equal([unrecorded, unrecorded]);
    });

    if (['React', 'jQuery', 'Vue', 'Svelte', 'Solid', 'Lit'].includes(framework)) {
      it(`behind a development build of ${framework} are recorded without tracing`, async () => {
        const page = await openFramework(site, framework, { isDevelopment: true, isInspectorLate: true });
        expect(await listed(page, '#save')).to.deep.equal(LISTED);
        expect(namesIn(await recordClick(page, '#save'))).to.deep.equal(ALL);
        expect(namesIn(await recordClick(page, '#save', { save: 'stop' }))).to.deep.equal(['guard', 'save']);
        expect(page.errors).to.deep.equal([]);
      });
    }
  }

  for (const trace of [undefined, 'calls']) {
    it(`of React include a form's action, a custom event and a crossing, with data-trace ${trace}`, async () => {
      const page = await openFramework(site, 'React', { trace });
      expect(await listed(page, 'form', 'submit')).to.deep.equal(['react check', 'react send']);
      expect(await listed(page, '#bell', ['ping', 'Ping'])).to.deep.equal(['listener ping']);
      const submit = async (selector, deeds) =>
        (await record(page, 'submit', () => click(page, selector), deeds))[0];
      const sent = await submit('#send');
      expect([namesIn(sent), placeOf(sent.prevented)]).to.deep.equal([
        ['check', 'send'],
        placeOfHandler('React', 'send'),
      ]);
      expect(namesIn(await submit('#draft'))).to.deep.equal(['check', 'sendDraft']);
      expect(namesIn(await submit('#send', { check: 'cancel' }))).to.deep.equal(['check']);
      await pointAt(page, '#from');
      const crossing = await record(page, ['mouseout', 'mouseover'], () => pointAt(page, '#to'));
      expect([crossing.flatMap(namesIn), await takeCalled(page)]).to.deep.equal(
        Array(2).fill(['leave', 'enter']),
      );
    });

    it(`of jQuery cancel by "return false" at their own line, with data-trace ${trace}`, async () => {
      const page = await openFramework(site, 'jQuery', { trace });
      const event = await recordClick(page, '#save', { save: 'false' });
      expect([placeOf(event.prevented), placeOf(event.stopped), namesIn(event)]).to.deep.equal([
        placeOfHandler('jQuery', 'save'),
        placeOfHandler('jQuery', 'save'),
        ['guard', 'save'],
      ]);
    });
  }

  for (const version of ['jQuery', 'jQuery 2']) {
    it(`are found behind \`.one\` and \`proxy\` of ${version}, which go on working`, async () => {
      const page = await openFramework(site, version, { trace: 'calls' });
      expect(await listed(page, '#once')).to.deep.equal(['listener guard', 'jquery greet', 'jquery bound']);
      expect(await takeCalled(page)).to.deep.equal([]);
      expect(namesIn(await recordClick(page, '#once'))).to.deep.equal(['guard', 'greet', 'bound']);
      expect(namesIn(await recordClick(page, '#once'))).to.deep.equal(['guard', 'bound']);
      const [twice] = await record(page, 'dblclick', async () =>
        page.mouse.dblclick(...(await pointAt(page, 'b'))),
      );
      expect(namesIn(twice)).to.deep.equal(['mark', 'mark']);
      const isUntouched = await page.evaluate(() => {
        const { $, save, track } = window.page;
        const [first, second] = $._data($('div')[0], 'events').click;
        return first.handler === save && second.handler === track;
      });
      expect(isUntouched).to.equal(true);
    });
  }

  for (const framework of ['Vue', 'Angular']) {
    it(`behind the key filters of ${framework} are recorded only for their keys`, async () => {
      const page = await openFramework(site, framework, { trace: 'calls' });
      expect((await listed(page, 'input', 'keydown')).at(-1)).to.equal(`${framework.toLowerCase()} submit`);
      await click(page, 'input');
      const events = await record(page, 'keydown', async () => {
        for (const key of ['a', 'Shift+Enter', 'Enter']) await page.keyboard.press(key);
      });
      expect([events.map(namesIn), await takeCalled(page)]).to.deep.equal([
        [[], [], [], ['submit']],
        ['submit'],
      ]);
    });
  }

  it('are named where a modifier of Vue cancels for them', async () => {
    const { prevented } = await recordClick(await openFramework(site, 'Vue'), '#save');
    expect(placeOf(prevented)).to.equal(placeOfHandler('Vue', 'save'));
  });

  it("are in a recording of eventador/playwright's too", async () => {
    const { attach } = createRequire(import.meta.url)('../../dist/cjs/playwright/index.js');
    const page = await site.open({ scripts: [] });
    const listeners = await attach(page, { trace: 'calls' });
    const app = site.host(
      `<!doctype html><body><script src="${await hostFramework(site, 'Mixed')}"></script>`,
      'html',
    );
    await page.goto(new URL(app, page.url()).href);
    const recording = await listeners.record({ type: 'click' });
    await page.click('#add');
    const [event] = await recording.stop();
    const names = ['addToCart', 'recalculateTotals', 'legacyClick', 'trackClick', 'closeMenus'];
    expect(ranIn(event).map(({ name, site }) => [name, placeOf(site)])).to.deep.equal(
      names.map((name) => [name, placeOfHandler('Mixed', name)]),
    );
    expect(event.busy).to.be.at.least(59);
  });

  it('leave a re-render, and the code after an await, to `busy`', async () => {
    const page = await openFramework(site, 'Mixed', { trace: 'calls' });
    for (const [selector, time] of [
      ['#sort', 120],
      ['#later', 100],
    ]) {
      const { busy, duration } = await recordClick(page, selector);
      expect(busy - duration, selector).to.be.at.least(time - 1);
    }
  });
});
