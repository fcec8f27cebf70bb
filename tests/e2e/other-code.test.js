import { expect } from 'chai';
import { bundle, CORE, INSPECT, useSite } from './harness.js';

describe("seeing and controlling other code's listeners", () => {
  const site = useSite();

  describe('Rellax, created again and again without teardown', () => {
    let rellax;
    before(
      async () => (rellax = site.host(await bundle(`import Rellax from 'rellax'; window.Rellax = Rellax;`))),
    );
    const open = (core) => site.open({ html: '<p class="rellax">far</p>', scripts: [core, INSPECT, rellax] });
    const createSix = () => Array.from({ length: 6 }, () => void new window.Rellax());
    const resizeLeak = () => {
      const { kind, count, target, stack } = Eventador.inspect
        .findLeaks()
        .find(({ type }) => type === 'resize');
      return { kind, count, onWindow: target === window, stack };
    };

    it('is found with its call site', async () => {
      const page = await open(`<script src="${CORE}" data-trace></script>`);
      await page.evaluate(createSix);
      const { stack, ...leak } = await page.evaluate(resizeLeak);
      expect(leak).to.deep.equal({ kind: 'pile-up', count: 6, onWindow: true });
      const [, url, line] = /(http:.*):(\d+):\d+/.exec(stack.split('\n')[0]);
      const source = await page.evaluate((given) => fetch(given).then((response) => response.text()), url);
      expect(source.split('\n')[line - 1]).to.include('window.addEventListener("resize"');
    });

    it('is found by its source text without tracing', async () => {
      const page = await open(CORE);
      await page.evaluate(createSix);
      expect(await page.evaluate(resizeLeak)).to.include({ kind: 'pile-up', count: 6, stack: undefined });
    });

    it('leaves nothing when a scope removes what it added', async () => {
      const page = await open(CORE);
      const counts = await page.evaluate(() => {
        const since = Eventador.inspect.snapshot();
        const widgets = Array.from({ length: 6 }, () => Eventador.scope(() => new window.Rellax()));
        const added = since.added().length;
        widgets.forEach((widget) => widget.remove());
        return { added, left: since.added().length, leaks: Eventador.inspect.findLeaks().length };
      });
      expect(counts.added).to.be.at.least(6);
      expect(counts).to.include({ left: 0, leaks: 0 });
    });
  });

  it("one rule throttles unmodified jQuery code's scroll handler, and its own off() still unbinds it", async () => {
    const rule = site.host(
      await bundle(`import FakeTimers from '@sinonjs/fake-timers';
        window.clock = FakeTimers.install({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
        Eventador.upgrade({ type: 'scroll' }, { throttle: 100 });`),
    );
    const legacy = site.host(
      await bundle(`import $ from 'jquery';
        window.seen = [];
        $(window).on('scroll', () => seen.push($(window).scrollTop()));
        window.unbind = () => void $(window).off('scroll');`),
    );
    const page = await site.open({ html: '<p style="height:5000px"></p>', scripts: [CORE, rule, legacy] });
    const scroll = (top) => new Promise((resolve) => ((window.onscroll = () => resolve()), scrollTo(0, top)));
    const seenAfterPeriod = () => (window.clock.tick(100), window.seen);

    for (const top of [10, 20, 30, 40]) await page.evaluate(scroll, top);
    expect(await page.evaluate(seenAfterPeriod)).to.deep.equal([10, 40]);
    await page.evaluate(scroll, 50);
    await page.evaluate(() => window.unbind());
    await page.evaluate(scroll, 60);
    expect(await page.evaluate(seenAfterPeriod)).to.deep.equal([10, 40]);
    expect(await page.evaluate(() => Eventador.getListeners({ type: 'scroll' }).length)).to.equal(0);
  });

  describe('the panel', () => {
    const openWith = async (html, program) => {
      const page = await site.open({ html, scripts: [CORE, INSPECT] });
      await page.evaluate(program);
      await page.evaluate(() => void Eventador.inspect.showPanel());
      return page;
    };

    it('filters, pauses, removes and closes by keyboard alone', async () => {
      const page = await openWith('<button id="save">Save</button>', () => {
        document.querySelector('#save').focus();
        document.querySelector('#save').addEventListener('drop', () => {});
      });
      const state = () =>
        page.evaluate(() => Eventador.getListeners({ type: 'drop' }).map(({ paused }) => paused));
      const press = async (...keys) => {
        for (const key of keys) await page.keyboard.press(key);
      };
      await page.keyboard.type('save drop');
      await press('Tab', 'ArrowRight', 'ArrowRight', 'Enter');
      expect(await state()).to.deep.equal([true]);
      await press('Enter');
      expect(await state()).to.deep.equal([false]);
      await press('ArrowRight', 'Enter', 'Escape', 'Escape');
      expect(await state()).to.deep.equal([]);
      expect(await page.locator('eventador-panel').count()).to.equal(0);
      expect(await page.evaluate(() => document.activeElement.id)).to.equal('save');
    });

    it("outlines a hovered row's element, and ignores the page's styles", async () => {
      const page = await openWith(
        '<style>* { font-size: 40px !important; color: red !important }</style><p id="note">Note</p>',
        () => document.querySelector('#note').addEventListener('drop', () => {}),
      );
      const row = page.locator('li', { hasText: 'p#note' });
      await row.hover();
      expect(await page.locator('.outline').boundingBox()).to.deep.equal(
        await page.locator('#note').boundingBox(),
      );
      expect(await row.evaluate((item) => getComputedStyle(item).fontSize)).to.equal('13px');
    });

    it('draws a bounded number of rows for 50,000 listeners, and finds any of them', async () => {
      const page = await openWith('', () => {
        for (let index = 0; index < 50_000; index++) {
          const element = document.head.appendChild(document.createElement('meta'));
          element.id = `row-${index}`;
          element.addEventListener('drop', () => {});
        }
      });
      expect(await page.textContent('.summary')).to.match(/^50,0\d\d listeners/);
      await page.click('li:has-text("drop") .what');
      expect(await page.locator('li').count()).to.be.within(20, 500);
      await page.fill('input', 'row-49999');
      expect(await page.locator('li .what').allTextContents()).to.deep.equal(['drop meta#row-49999']);
    });
  });
});
