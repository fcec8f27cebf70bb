import { expect } from 'chai';
import { stopClock, useSite } from './harness.js';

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
    const leak = page.locator('li.leak', { hasText: 'resize' });
    expect(await leak.textContent()).to.include('createWidget');
    await leak.getByRole('button', { name: 'Remove' }).click();
    expect(await page.evaluate(() => Eventador.getListeners({ type: 'resize' }).length)).to.equal(0);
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
      [document.documentElement, ...document.querySelectorAll('.live')].filter(
        (one) => one.scrollWidth > one.clientWidth,
      ).length;
    expect(await page.evaluate(tooWide)).to.equal(0);
  });
});
