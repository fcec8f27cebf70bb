// `getHandlers` against the calls that real input brings, on a minified page of many libraries.
import { expect } from 'chai';
import { bundle, CORE, INSPECT, useSite } from './harness.js';
import { openMixed } from './inspector/pages.js';

// Not through a locator, for which Playwright would add listeners of its own to the window.
const listed = (page, selector, options) =>
  page.evaluate(
    ([wanted, given]) => {
      const target =
        document.querySelector(wanted) ?? document.querySelector('#widget').shadowRoot.querySelector(wanted);
      return Eventador.inspect
        .getHandlers(target, given)
        .map(({ via, callback }) => ({ via, label: callback.label }));
    },
    [selector, options],
  );
const labels = async (...args) => (await listed(...args)).map(({ label }) => label);
const takeCalled = (page) => page.evaluate(() => window.called.splice(0));

describe('getHandlers among libraries', () => {
  const site = useSite();

  for (const versions of [
    { react: 17, jquery: 'jquery-2' },
    { react: 18, jquery: 'jquery-3', trace: 'calls' },
    { react: 19, jquery: 'jquery' },
  ]) {
    it(`gives the order of the calls with ${JSON.stringify(versions)}`, async () => {
      const page = await openMixed(site, versions);
      for (const selector of ['#save', '#like', '#far', '#deep', '#box']) {
        await page.hover(selector);
        await takeCalled(page);
        const expected = await labels(page, selector, { type: 'click', path: true });
        expect(await takeCalled(page)).to.deep.equal([]);
        await page.click(selector);
        expect(expected, selector).to.deep.equal(await takeCalled(page));
      }
      expect(page.errors).to.deep.equal([]);
    });
  }

  it('says how each is attached, and lists no dispatcher and no placeholder', async () => {
    const page = await openMixed(site);
    const vias = async (selector) =>
      (await listed(page, selector, { path: true, type: 'click' })).map(({ via }) => via).join(' ');
    expect(await vias('#save')).to.equal(
      'listener react listener listener react react listener jquery property jquery jquery',
    );
    expect(await vias('#like')).to.equal('listener vue vue vue listener jquery property jquery jquery');
    expect(await labels(page, '#save')).to.deep.equal([
      'plain save',
      'react save',
      'react double',
      'jquery item',
    ]);
    expect(await labels(page, '#react')).to.deep.equal(['before react', 'after react', 'jquery section']);
    expect(await labels(page, '#off')).to.deep.equal([]);
  });

  it("finds a handler by the browser's type and by the one that its author wrote", async () => {
    const page = await openMixed(site);
    for (const [selector, types, label] of [
      ['#text', ['input', 'change'], 'react change'],
      ['#text', ['focusin', 'focus'], 'react focus'],
      ['#save', ['dblclick'], 'react double'],
      ['#more', ['toggle'], 'react toggle'],
      ['#page', ['mouseover', 'mouseenter'], 'jquery enter'],
    ]) {
      for (const type of types)
        expect(await labels(page, selector, { type, path: true }), type).to.deep.equal([label]);
    }
  });

  it("lists the dispatcher where a library's insides are not as expected", async () => {
    const page = await openMixed(site);
    await page.evaluate(() => {
      const keyOf = (target, prefix) => Object.keys(target).find((key) => key.startsWith(prefix));
      const save = document.querySelector('#save');
      save[keyOf(save, '__reactProps')] = null;
      document[keyOf(document, 'jQuery')].events.click = [{ callback() {} }];
    });
    const found = await listed(page, '#save', { type: 'click', path: true });
    expect(found.filter(({ label }) => !label).map(({ via }) => via)).to.deep.equal(
      Array(3).fill('listener'),
    );
    expect(found.filter(({ via }) => via === 'react')).to.deep.equal([]);
  });

  it("lists React 16's dispatcher as it is", async () => {
    const page = await openMixed(site, { react: 16 });
    const found = await listed(page, '#save', { type: 'click', path: true });
    expect(found.filter(({ label }) => !label).map(({ via }) => via)).to.deep.equal(['listener']);
  });

  it("reads a global jQuery 1 that came before the patch, with jQuery's own selectors", async () => {
    const program = `import $ from 'jquery-1';
      window.jQuery = $;
      for (const label of ['b:visible', 'b:hidden']) $('p').on('click', label, Object.assign(() => {}, { label }));`;
    const page = await site.open({
      html: '<p><b>Text</b></p>',
      scripts: [site.host(await bundle(program)), CORE, INSPECT],
    });
    expect(await listed(page, 'b', { path: true, type: 'click' })).to.deep.equal([
      { via: 'jquery', label: 'b:visible' },
    ]);
  });
});
