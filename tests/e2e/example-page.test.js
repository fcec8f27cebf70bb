import { expect } from 'chai';
import { createRequire } from 'node:module';
import { stopClock, useSite } from './harness.js';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

describe('the example page', () => {
  const site = useSite();
  let page;

  beforeEach(async () => {
    page = await site.visit('/');
    await page.waitForFunction(() => !document.querySelector('section:not(:has(pre))'));
  });
  afterEach(() => expect([...page.errors, ...page.warnings]).to.deep.equal([]));

  const lines = async (section) =>
    (await page.locator(`#${section} output span`).allTextContents()).map((line) =>
      line.replace(/^\d+\. /, ''),
    );

  it("removes ordinary code's listener by its id", async () => {
    for (const selector of ['#like', '#ordinary li button', '#like', '#greet', '#silence', '#greet'])
      await page.click(selector);
    expect(await page.textContent('#like')).to.equal('Likes: 1');
    expect(await lines('ids')).to.deep.equal(['Hello', 'Removed: true']);
  });

  it('offers no Remove for a listener that has gone', async () => {
    await page.click('#silence');
    await page.click('#ticket', { clickCount: 3 });
    for (const section of ['ids', 'max'])
      await page.waitForSelector(`#${section} li :text-is("Gone")[aria-disabled]`);
    expect(await page.textContent('#ordinary li button')).to.equal('Remove');
  });

  it("has the panel's button and a link to each example on its first screen", async () => {
    const [links, sections, bottom] = await page.evaluate(() => [
      [...document.querySelectorAll('nav a')].map(({ hash }) => hash),
      [...document.querySelectorAll('section')].map(({ id }) => `#${id}`),
      Math.max(
        ...['#panel', 'nav'].map((part) => document.querySelector(part).getBoundingClientRect().bottom),
      ),
    ]);
    expect(links).to.deep.equal(sections).and.include('#broken');
    expect(bottom).to.be.below(page.viewportSize().height);
  });

  it("upgrades one plugin's field, and tears a widget down", async () => {
    const pass = await stopClock(page);
    await page.type('#eager', 'ab');
    await page.type('#patient', 'xy');
    await pass(400);
    expect(await lines('upgrade')).to.deep.equal(['Search for a', 'Search for ab', 'Search for xy']);
    await page.check('#running');
    await page.keyboard.press('x');
    await page.uncheck('#running');
    await page.keyboard.press('x');
    expect(await lines('scope')).to.deep.equal(['A key', 'A click', 'Removed 2 listeners']);
  });

  it('has a menu that closes on a choice, its button, a click outside and Escape, but not on a drag', async () => {
    const CLOSERS = [
      () => page.click('#choices >> text=Rename'),
      () => page.click('#actions'),
      () => page.click('#menu h3'),
      () => page.keyboard.press('Escape'),
    ];
    for (const close of CLOSERS) {
      await page.click('#actions');
      await page.dragAndDrop('#choices >> text=Duplicate', '#menu h3');
      expect(await page.isVisible('#choices')).to.equal(true);
      await close();
      expect(await page.isVisible('#choices')).to.equal(false);
    }
    expect(await lines('menu')).to.deep.equal(['Rename']);
  });

  it('tells a long press from a click', async () => {
    const pass = await stopClock(page);
    await page.click('#photo');
    await page.mouse.down();
    await pass(500);
    await page.mouse.up();
    expect(await lines('hold')).to.deep.equal(['Opened', 'Selected']);
  });

  it('stacks its dialogs, and has a help sheet for the top one', async () => {
    const STEPS = [
      ['?', 'sheet', 'N New message ? Help'],
      ['Escape', ''],
      ['n', 'composer'],
      ['Escape', 'composer question'],
      ['n', 'composer question'],
      ['F1', 'composer question sheet', 'D Discard Esc Go back F1 Help'],
      ['Escape', 'composer question'],
      ['Escape', 'composer'],
      ['d', 'composer'],
      ['ControlOrMeta+Enter', ''],
      ['n', 'composer'],
      ['Escape', 'composer question'],
      ['d', ''],
    ];
    for (const [key, dialogs, sheet] of STEPS) {
      await page.keyboard.press(key);
      expect(await page.$$eval('dialog[open]', (all) => all.map(({ id }) => id).join(' ')), key).to.equal(
        dialogs,
      );
      if (sheet)
        expect(
          await page
            .locator('#sheet td')
            .allTextContents()
            .then((cells) => cells.join(' ')),
        ).to.equal(sheet);
    }
    for (const selector of ['#write', '#leave', '#keep', '#send', '#ask', '#done'])
      await page.click(selector);
    expect(await lines('dialogs')).to.deep.equal(['Sent', 'Discarded', 'Sent']);
  });

  it('has a broken widget, whose three faults the panel finds at the lines that the page shows', async () => {
    const panel = page.locator('eventador-panel');
    async function lineNamedIn(locator) {
      const [, number] = /broken\.js:(\d+)/.exec(await locator.textContent());
      expect(await page.textContent('#answers')).to.include(`Line ${number} `);
      return page.textContent(`#broken pre [style*="'${number}'"]`);
    }
    async function record(selector) {
      await panel.getByRole('button', { name: 'Record' }).click();
      await page.click(selector);
      await panel.getByRole('button', { name: 'Stop' }).click();
    }
    await page.click('#broken .opens-panel');
    await page.click('#add', { clickCount: 5 });
    expect(await lineNamedIn(panel.locator('li.leak'))).to.include("addEventListener('online'");
    await panel.getByRole('tab', { name: 'Events' }).click();
    await record('#sort');
    expect(await lineNamedIn(panel.locator('.slowest', { hasText: 'broken.js' }))).to.include('measureRows');
    await record('#order');
    expect(await lineNamedIn(panel.locator('.verdict'))).to.include('stopPropagation');
    expect(await panel.locator('.call:has-text("unreached") .name').allTextContents()).to.include(
      'placeOrder',
    );
  });

  it('passes an accessibility check, light and dark, with its menu and dialogs open', async () => {
    await page.addScriptTag({ path: AXE });
    await page.click('#answers summary');
    for (const open of [
      () => page.click('#actions'),
      () => page.click('#write'),
      () => page.keyboard.press('F1'),
    ]) {
      await open();
      for (const colorScheme of ['light', 'dark']) {
        await page.emulateMedia({ colorScheme });
        const { violations } = await page.evaluate(() => window.axe.run());
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.deep.equal([]);
      }
    }
  });

  it('answers shortcuts, but not typing', async () => {
    await page.keyboard.type('gis');
    await page.type('#field', 'gis');
    await page.keyboard.press('ControlOrMeta+k');
    expect(await lines('shortcuts')).to.deep.equal(['Go to inbox', 'Star', 'Search']);
  });

  it('combines keys with clicks', async () => {
    await page.click('#pad');
    for (const key of 'ab') {
      await page.keyboard.down(key);
      await page.click('#pad');
    }
    expect(await lines('held')).to.deep.equal(['Click with A or B', 'Click with A or B', 'Click with both']);
  });

  it('limits, delegates and catches', async () => {
    await page.click('#ticket', { clickCount: 4 });
    for (const selector of ['text=Pear', '#open', 'text=Plum', '#upload']) await page.click(selector);
    expect(await lines('max')).to.deep.equal(['Ticket 1 of 3', 'Ticket 2 of 3', 'Ticket 3 of 3']);
    expect(await lines('delegate')).to.deep.equal(['Picked Pear', 'The click went past']);
    expect(await lines('errors')).to.deep.equal(['The disk is full']);
  });

  it('debounces and throttles', async () => {
    const pass = await stopClock(page);
    const meters = () => page.$$eval('meter', (all) => all.map(({ value }) => value));
    await page.type('#query', 'abc');
    await page.type('#draft', 'xyz');
    await page.dblclick('#pay');
    for (const key of ['ArrowRight', 'ArrowRight']) await page.press('#slider', key);
    await pass(20);
    expect(await meters()).to.deep.equal([2, 1, 0, 1]);
    await pass(3000);
    expect(await meters()).to.deep.equal([2, 2, 2, 1]);
    expect(await lines('debounce')).to.deep.equal(['Save x', 'Search for abc', 'Save xyz']);
    expect(await lines('callback')).to.deep.equal(['Paid']);
  });

  it('has a leak that the panel finds and removes', async () => {
    for (const selector of ['#create', '#panel']) await page.click(selector);
    expect(await lines('leak')).to.deep.equal(['Found 5 listeners for resize']);
    const leak = page.locator('li.leak', { hasText: 'resize' });
    expect(await leak.textContent()).to.include('createWidget');
    await leak.getByRole('button', { name: 'Remove' }).click();
    expect(await page.evaluate(() => Eventador.getListeners({ type: 'resize' }).length)).to.equal(0);
  });

  it("has a clock whose check names its interval's line and its observer's", async () => {
    await page.click('#check-clock');
    await page.waitForSelector('#leak output span');
    const source = await page.evaluate(() => fetch('demos/leak.js').then((response) => response.text()));
    const lineWith = (text) => source.split('\n').findIndex((line) => line.includes(text)) + 1;
    expect(await lines('leak')).to.deep.equal(
      ['setInterval', 'ResizeObserver'].map((type) => `${type} leaks at line ${lineWith(type)}`),
    );
  });

  it('draws the pointer, and fills the cart over the bus', async () => {
    await page.hover('#board', { position: { x: 50, y: 60 } });
    await page.waitForSelector('#arrow[points]', { state: 'attached' });
    const [x, y] = (await page.getAttribute('#trail', 'points')).split(' ').at(-1).split(',');
    expect(Math.hypot(x - 50, y - 60)).to.be.below(3);
    await page.dblclick('#buy');
    expect(await page.textContent('#cart')).to.equal('Cart: €8');
  });

  it("fits a phone's width", async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    const tooWide = () =>
      [document.documentElement, ...document.querySelectorAll('.live, pre')].filter(
        (one) => one.scrollWidth > one.clientWidth,
      ).length;
    expect(await page.evaluate(tooWide)).to.equal(0);
  });
});
