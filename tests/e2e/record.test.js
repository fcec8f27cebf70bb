// `record` under real input, on a minified page of many libraries.
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { readFileSync } from 'node:fs';
import { bundle, CORE, INSPECT, useSite } from './harness.js';
import { collect } from './heap.js';
import { lineOf, openMixed } from './inspector/pages.js';

const start = (page, options) =>
  page.evaluate((given) => void (window.recording = Eventador.inspect.record(given)), options);
const stop = (page) => page.evaluate(() => window.recording.stop());

async function recordClick(page, selector, deeds = {}) {
  await page.hover(selector);
  await page.evaluate((given) => Object.assign(window, { deeds: given, called: [] }), deeds);
  await start(page, { type: 'click' });
  await page.click(selector);
  const [event, ...others] = await stop(page);
  expect(others).to.deep.equal([]);
  return event;
}

const placeOf = (site) => site && `${site.file.split('/').at(-1)}:${site.line}`;
const placeWith = (comment) => `mixed.js:${lineOf('mixed.js', `// ${comment}`)}`;

describe('record among libraries', () => {
  const site = useSite();

  it('lists the listeners in order, with their mapped sites and the handlers behind each dispatcher', async () => {
    const event = await recordClick(await openMixed(site, { trace: 'calls' }), '#save');
    expect(event.calls.map(({ name }) => name)).to.deep.equal([
      'window capture',
      'React: react outer capture',
      'plain save',
      'before react',
      'React: react save, react outer',
      'after react',
      'jQuery: jquery section',
      'onclick',
      'jQuery: jquery item, jquery document',
    ]);
    expect(event.calls.every(({ outcome, duration }) => outcome === 'called' && duration >= 0)).to.equal(
      true,
    );
    expect([event.target, placeOf(event.calls[0].site)]).to.deep.equal([
      'button#save.item',
      placeWith('adds'),
    ]);
  });

  for (const versions of [
    { react: 17, jquery: 'jquery-2' },
    { react: 18, jquery: 'jquery-3', trace: 'calls' },
    { react: 19, jquery: 'jquery', trace: '' },
  ]) {
    it(`names the line that cancelled or stopped, whoever's handler it is in, with ${JSON.stringify(versions)}`, async () => {
      const page = await openMixed(site, versions);
      for (const [selector, label] of [
        ['#save', 'plain save'],
        ['#save', 'onclick'],
        ['#save', 'jquery section'],
        ['#save', 'react save'],
        ['#like', 'vue two'],
      ]) {
        const cancelled = await recordClick(page, selector, { [label]: 'cancel' });
        expect(
          [cancelled.defaultPrevented, placeOf(cancelled.prevented), cancelled.stopped],
          label,
        ).to.deep.equal([true, placeWith('cancels'), undefined]);
        const stopped = await recordClick(page, selector, { [label]: 'stop' });
        expect(
          [stopped.prevented, placeOf(stopped.stopped), stopped.calls.at(-1).outcome],
          label,
        ).to.deep.equal([undefined, placeWith('stops'), 'unreached']);
      }
    });
  }

  it("looks past a jQuery that is served as a script of the page's own", async () => {
    const program = site.host(
      `$('a').on('click', function follow(event) {\n event.preventDefault();\n event.stopImmediatePropagation(); });`,
    );
    const jquery = site.host(
      readFileSync(new URL('../node_modules/jquery/dist/jquery.min.js', import.meta.url), 'utf8'),
    );
    const page = await site.open({
      html: '<a href="#away">Away</a>',
      scripts: [CORE, INSPECT, jquery, program],
    });
    const { prevented, stopped } = await recordClick(page, 'a');
    expect([prevented.name, prevented.line, stopped.name, stopped.line]).to.deep.equal([
      'follow',
      2,
      'follow',
      3,
    ]);
  });

  for (const trace of [undefined, 'calls']) {
    it(`tells which listener threw, and lets the error through, with data-trace ${trace}`, async () => {
      const page = await openMixed(site, { trace });
      const { calls } = await recordClick(page, '#save', { 'plain save': 'throw' });
      const unusual = calls.filter(({ outcome }) => outcome !== 'called');
      expect([unusual.map(({ name, outcome }) => `${name} ${outcome}`), page.errors]).to.deep.equal([
        ['plain save threw'],
        ['plain save'],
      ]);
    });
  }

  it('sees a plain listener throw before the recording has heard of the event', async () => {
    const page = await site.open({ scripts: [CORE, INSPECT] });
    const outcomes = await page.evaluate(async () => {
      const places = [
        [window, 'a', false],
        [window, 'b', true],
        [new EventTarget(), 'c', false],
      ];
      for (const [target, type, capture] of places)
        target.addEventListener(type, () => JSON.parse(''), capture);
      addEventListener('d', () => {}, true);
      const recording = Eventador.inspect.record();
      for (const [target, type] of [...places, [window, 'd']]) target.dispatchEvent(new Event(type));
      return (await recording.stop()).map(({ calls }) => calls[0].outcome);
    });
    expect(outcomes).to.deep.equal(['threw', 'threw', 'threw', 'called']);
  });

  it('does not blame a passive listener, whose call has no effect', async () => {
    const page = await openMixed(site);
    await page.evaluate(() =>
      addEventListener('click', (event) => event.preventDefault(), { capture: true, passive: true }),
    );
    expect(placeOf((await recordClick(page, '#save', { onclick: 'cancel' })).prevented)).to.equal(
      placeWith('cancels'),
    );
  });

  it("prints what the manual's example says", async () => {
    const manual = readFileSync(new URL('../../docs/inspector.md', import.meta.url), 'utf8');
    const [, example] = manual.match(/^```ts\n(.*?)^```/ms);
    const script = site.host(await bundle(example, { format: 'esm' }));
    const page = await site.open({ html: '<button id="button"></button>', scripts: [CORE] });
    const printed = await page.evaluate(async (path) => {
      const lines = [];
      console.log = (line) => lines.push(line);
      await import(path);
      return lines;
    }, script);
    expect(printed).to.deep.equal([...example.matchAll(/; \/\/ (.*)/g)].map(([, text]) => text));
  });

  it('keeps no key or text that was typed', async () => {
    const page = await openMixed(site, { trace: 'calls' });
    await start(page);
    await page.focus('#text');
    await page.keyboard.type('zqjx');
    await page.keyboard.press('F9');
    const events = await stop(page);
    expect(events.filter(({ type }) => type === 'keydown')).to.have.length(5);
    expect(JSON.stringify(events)).not.to.match(/zqjx|"[zqjx]"|Key[ZQJX]|"F9"/);
  });

  it("leaves the browser's own listeners as they were", async () => {
    const page = await openMixed(site);
    const session = await page.context().newCDPSession(page);
    const countListeners = async () => {
      await collect(page);
      return (await session.send('Memory.getDOMCounters')).jsEventListeners;
    };
    await recordClick(page, '#like');
    const before = await countListeners();
    await start(page);
    await page.click('#like');
    expect(await countListeners()).to.be.above(before);
    await stop(page);
    expect(await countListeners()).to.equal(before);
  });
});

describe('the inspector in jsdom', () => {
  it('lists handlers, records, and opens its panel', async () => {
    const { window } = new JSDOM('<button onclick="event.preventDefault()"></button>', {
      runScripts: 'dangerously',
    });
    for (const script of [CORE, INSPECT])
      window.eval(readFileSync(new URL(`../..${script}`, import.meta.url), 'utf8'));
    const { getHandlers, record, showPanel } = window.Eventador.inspect;
    // Not by a selector, for which jsdom would add listeners of its own to the window.
    const button = window.document.body.firstChild;
    button.addEventListener('click', (event) => event.stopPropagation());
    window.addEventListener('click', () => {});
    const recording = record();
    button.click();
    const [{ calls, defaultPrevented }] = await recording.stop();
    const vias = getHandlers(button, { path: true }).map(({ via }) => via);
    showPanel();
    const { textContent } = window.document.documentElement.lastChild.shadowRoot;
    window.close();
    expect([
      vias.join(),
      calls.map(({ outcome }) => outcome).join(),
      defaultPrevented,
      textContent.includes('click button'),
    ]).to.deep.equal(['listener,property,listener', 'called,unreached', true, true]);
  });
});
