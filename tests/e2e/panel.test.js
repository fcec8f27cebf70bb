// The panel under real input.
import { expect } from 'chai';
import { createRequire } from 'node:module';
import { INSPECT, stopClock, useSite } from './harness.js';
import { coreTag, lineOf, openMixed, openProgram } from './inspector/pages.js';
import { buttonIn, goTo, pick, recordClicks, show } from './inspector/panel-actions.js';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true };

// Not through a locator, for which Playwright would add listeners of its own to the window.
const textsOf = (page, selector) =>
  page.evaluate((wanted) => {
    const { shadowRoot } = document.querySelector('eventador-panel');
    return [...shadowRoot.querySelectorAll(wanted)].map(({ textContent }) => textContent);
  }, selector);

const typesLeft = (page) =>
  page.evaluate(() =>
    Eventador.getListeners(document)
      .map(({ type }) => type)
      .join(),
  );
const shopLine = (text) => `shop.js:${lineOf('shop.js', text)}:`;

const press = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

describe('the panel', () => {
  const site = useSite();
  const openWith = async (program, options) =>
    show(await site.open({ scripts: [coreTag(''), INSPECT, site.host(program)], ...options }));
  const THREE_ROWS = `for (const type of 'abc') document.addEventListener(type, () => {});`;

  it("finds a minified page's leak, slow handler and swallowed click, each at its line", async () => {
    const page = await show(await openProgram(site, 'shop.js', { trace: 'calls' }));
    await page
      .locator('li.leak', { hasText: shopLine('// leaks') })
      .locator('.what')
      .click();
    expect((await textsOf(page, '.frame')).slice(0, 2).join())
      .to.include(shopLine('// leaks'))
      .and.include(shopLine('count < 12'));
    await page.fill('[type=search]', 'shop.js trackClick');
    expect(await textsOf(page, '.name')).to.deep.equal(['jQuery: trackClick']);
    await page.fill('[type=search]', '');
    await recordClicks(page, 'button.more', '#checkout');
    expect(await textsOf(page, '.slowest .name')).to.include('recount');
    expect(await page.textContent('.verdict'))
      .to.include('Cancelled')
      .and.include(shopLine('// cancels'));
    expect(await textsOf(page, '.call.idle .name')).to.include('pay');
    expect(page.errors).to.deep.equal([]);
  });

  it('has a row for each line that adds listeners, however many it adds', async () => {
    const page = await openWith(`
      addEventListener('keydown', () => {});
      addEventListener('keydown', () => {});
      addEventListener('keydown', () => {});
      for (let count = 0; count < 5000; count++) document.head.appendChild(document.createElement('meta')).addEventListener('drop', () => {});`);
    expect(await textsOf(page, '.count')).to.deep.equal(['5,000', '1', '1', '1']);
    await page.fill('input', '.js:4:');
    expect(await textsOf(page, '.what')).to.deep.equal(['keydown window']);
  });

  it("puts React's own listeners in one row at the end", async () => {
    const rows = await textsOf(await show(await openMixed(site)), '.what b');
    expect(rows).to.deep.equal([...Array(11).fill('click'), 'mouseover', 'React’s own']);
  });

  it("starts a row's stack at the page's own line, and gives a listener all of its frames", async () => {
    const page = await show(await openMixed(site, { trace: '' }));
    await page.locator('li', { hasText: 'vue one' }).locator('.site', { hasText: 'mixed.js' }).click();
    expect(await page.textContent('.frame')).to.include('mixed.js');
    await page.click('.member .name');
    expect(await page.textContent('[aria-level="3"] .frame')).to.include('runtime-dom');
  });

  it('removes only its own row on a double click', async () => {
    const page = await openWith(THREE_ROWS);
    await buttonIn(page, 'Remove').dblclick();
    expect(await typesLeft(page)).to.equal('b,c');
  });

  it('removes only its own row on a double tap', async () => {
    const page = await site.open({ scripts: [coreTag(), INSPECT, site.host(THREE_ROWS)], context: PHONE });
    await stopClock(page);
    const place = await middleOf(buttonIn(await show(page), 'Remove'));
    await page.touchscreen.tap(...place);
    await page.touchscreen.tap(...place);
    expect(await typesLeft(page)).to.equal('b,c');
  });

  it('picks an element in a shadow tree, or a disabled one, without the page getting the click', async () => {
    const page = await show(await openMixed(site));
    await page.hover('#like');
    await goTo(page, 'Element');
    await buttonIn(page, 'Pick an element').click();
    await page.hover('#like');
    await page.evaluate(() => (window.called = []));
    await page.click('#like');
    expect(await page.evaluate(() => window.called)).to.deep.equal([]);
    await page.fill('[type=search]', 'click');
    const listed = await textsOf(page, '.name');
    expect(await textsOf(page, '.tag'))
      .to.include.members(['Vue', 'jQuery', 'onclick'])
      .and.not.include('paused by the page');
    await page.hover('#like');
    await page.evaluate(() => (window.called = []));
    await page.click('#like');
    expect(listed).to.deep.equal(await page.evaluate(() => window.called));
    await buttonIn(page, 'Pick an element').click();
    await page.mouse.click(...(await middleOf(page.locator('#off'))));
    expect(await page.textContent('.status')).to.equal('button#off');
  });

  it('picks by a tap, and follows no link', async () => {
    const page = await show(await openProgram(site, 'shop.js', { context: PHONE }));
    await page.evaluate(() => Eventador.removeListeners({ type: 'click' }));
    await page.getByRole('tab', { name: 'Element' }).tap();
    await buttonIn(page, 'Pick an element').tap();
    await page.tap('#checkout');
    expect([await page.textContent('.status'), page.url().includes('#')]).to.deep.equal([
      'a#checkout',
      false,
    ]);
  });

  it('picks and records by keyboard alone, and has a list that is one Tab stop', async () => {
    const page = await show(await openProgram(site, 'shop.js'));
    const isInList = () =>
      page.evaluate(
        () => !!document.querySelector('eventador-panel').shadowRoot.activeElement?.closest('ul'),
      );
    await press(page, 'Tab', 'ArrowDown');
    expect(await isInList()).to.equal(true);
    await press(page, 'Tab');
    expect(await isInList()).to.equal(false);
    await page.focus('[type=search]');
    await press(page, 'Shift+Tab', 'ArrowRight', 'Tab', 'Tab', 'Enter', 'ArrowDown', 'ArrowDown', 'Enter');
    expect(await page.textContent('.status')).to.equal('main#shop');
    await press(page, 'Shift+Tab', 'Shift+Tab', 'ArrowRight', 'Tab', 'Tab', 'Enter');
    expect(await page.textContent('.primary')).to.equal('Stop');
  });

  it('works on a page that swallows all input on its way down, and that page hears none of it', async () => {
    const page = await openWith(`${THREE_ROWS}
      window.heard = [];
      for (const type of ['pointerdown', 'mousedown', 'click', 'keydown', 'input', 'focusin', 'wheel']) {
        document.eventadorClassicAddEventListener(type, (event) => {
          heard.push(type);
          event.preventDefault();
          event.stopImmediatePropagation();
        }, { capture: true, passive: false });
      }`);
    await page.click('input');
    await page.keyboard.type('b document');
    await page.mouse.wheel(0, 50);
    await buttonIn(page, 'Remove').click();
    await press(page, 'Escape');
    expect([await typesLeft(page), await page.inputValue('input')]).to.deep.equal(['a,c', '']);
    expect(await page.evaluate(() => window.heard)).to.deep.equal([]);
  });

  it("leaves Playwright's own listeners out of an element's handlers and a recording", async () => {
    const page = await show(await openProgram(site, 'shop.js', { trace: 'calls' }));
    await page.locator('h1').evaluate(() => {});
    expect(await page.evaluate(() => Eventador.getListeners({ type: 'auxclick' }).length)).to.equal(1);
    await pick(page, 'h1');
    expect(await textsOf(page, '.heading b'))
      .to.include('click')
      .and.not.include('auxclick');
    await recordClicks(page, 'h1');
    expect(await textsOf(page, '.event b'))
      .to.include('click')
      .and.not.include('mousedown');
  });

  it('scrolls to a target, and its outline follows', async () => {
    const page = await openWith(`document.querySelector('b').addEventListener('drop', () => {});`, {
      html: '<div style="height: 200px; overflow: auto"><p style="margin: 900px 0"><b>Far</b></p></div>',
    });
    await page.click('.what');
    await buttonIn(page, 'Scroll to').click();
    await page.evaluate(() => new Promise(requestAnimationFrame));
    const box = await page.locator('p > b').boundingBox();
    expect(box.y).to.be.within(0, 200);
    expect(await page.locator('.outline').boundingBox()).to.deep.equal(box);
  });

  for (const order of ['before', 'after']) {
    it(`works over a modal dialog that opens ${order} it, and outlives that`, async () => {
      const html = '<dialog style="transform: scale(0.9); overflow: hidden"><button>OK</button></dialog>';
      const showModal = `document.querySelector('dialog').showModal();`;
      const page = await openWith(THREE_ROWS + (order === 'before' ? showModal : ''), { html });
      if (order === 'after') await page.evaluate(showModal);
      const { x, width } = await page.locator('.panel').boundingBox();
      expect(x + width).to.equal(page.viewportSize().width - 12);
      await page.click('input');
      await page.keyboard.type('b document');
      await buttonIn(page, 'Remove').click();
      await press(page, 'Escape');
      expect([await typesLeft(page), await page.isVisible('dialog')]).to.deep.equal(['a,c', true]);
      await page.evaluate(() => document.querySelector('dialog').close());
      await buttonIn(page, 'Remove').click();
      expect(await typesLeft(page)).to.equal('c');
    });
  }

  for (const [width, height, edges] of [
    [1280, 720, 4],
    [375, 667, 2],
    [667, 375, 2],
  ]) {
    it(`has ${edges} edges on a screen of ${width} by ${height}, and leaves half of it free`, async () => {
      const page = await openWith(THREE_ROWS, { context: { viewport: { width, height } } });
      const places = new Set();
      for (let count = 0; count < 5; count++) {
        const box = await page.locator('.panel').boundingBox();
        places.add(JSON.stringify(box));
        expect(box.width * box.height).to.be.at.most((width * height) / 2);
        expect(Math.min(box.x, box.y, width - box.x - box.width, height - box.y - box.height)).to.be.within(
          -0.5,
          12.5,
        );
        await buttonIn(page, 'Move to').click();
      }
      expect(places.size).to.equal(edges);
    });
  }

  for (const context of [{ colorScheme: 'light' }, { colorScheme: 'dark', ...PHONE }]) {
    it(`passes axe-core in each view, empty and full, in ${context.colorScheme}`, async () => {
      const page = await show(await openProgram(site, 'shop.js', { trace: 'calls', context }));
      await page.addScriptTag({ path: AXE });
      const expectNoViolation = async () => {
        const { violations } = await page.evaluate(() => window.axe.run('eventador-panel'));
        expect(
          violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
        ).to.deep.equal([]);
      };
      await page.click('li:has-text("addOne") .what');
      await buttonIn(page, 'Pause this').click();
      await expectNoViolation();
      await goTo(page, 'Element');
      await expectNoViolation();
      await pick(page, 'button.more');
      await expectNoViolation();
      await recordClicks(page, 'button.more', '#checkout');
      await expectNoViolation();
    });
  }

  it("shows the page's names and file names as text in each view, under a strict policy", async () => {
    const markup = '<img/src=x>';
    const page = await openWith(
      `const target = Object.assign(document.querySelector('p'), { id: '${markup}' });
      target.addEventListener('click', { ['${markup}'](event) { event.preventDefault(); } }['${markup}'], { max: 9 });
      window.violations = [];
      document.onsecuritypolicyviolation = (event) => violations.push(event.effectiveDirective);
      //# sourceURL=${markup}.js`,
      {
        html: '<p>Text</p>',
        headers: {
          'content-security-policy': "default-src 'self'; img-src data:; require-trusted-types-for 'script'",
        },
      },
    );
    const expectText = async () => {
      for (const part of ['.target', '.name', '.site'])
        expect((await textsOf(page, `li ${part}`)).join()).to.include(markup);
      expect(await page.locator('img').count()).to.equal(0);
    };
    await page.click('.what');
    await expectText();
    await pick(page, 'body > p');
    await expectText();
    await recordClicks(page, 'body > p');
    await expectText();
    expect([await page.evaluate(() => window.violations), page.errors]).to.deep.equal([[], []]);
  });
});
