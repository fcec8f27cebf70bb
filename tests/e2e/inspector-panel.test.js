// The panel on a minified page of React, jQuery and a Radix dialog, under real input.
import { expect } from 'chai';
import { createRequire } from 'node:module';
import { chosenBrowsers } from '../../scripts/browsers.mjs';
import { useSite } from './harness.js';
import { openFramework, placeOfHandler } from './inspector/frameworks.js';
import { buttonIn, goTo, pick, recordClicks, show } from './inspector/panel-actions.js';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };

const placeOf = (name) => `${placeOfHandler('Mixed', name)}:`;
const rowWith = (page, text) => page.getByRole('treeitem').filter({ hasText: text }).first();
const focusedIn = (page) =>
  page.evaluate(() => {
    const { id, ariaLabel, role } =
      document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
    return id || ariaLabel || role;
  });

describe('the panel among frameworks', () => {
  const site = useSite();
  const open = async (options) => show(await openFramework(site, 'Mixed', { trace: 'calls', ...options }));

  it("names the app's function and its line in each view, and finds it by either", async () => {
    const page = await open();
    await page.getByRole('searchbox').fill(placeOf('closeMenus'));
    expect(await rowWith(page, placeOf('closeMenus')).textContent()).to.include('jQuery: closeMenus');
    expect(await page.getByRole('treeitem').count()).to.equal(1);
    await pick(page, '#add');
    for (const name of ['addToCart', 'trackClick', 'legacyClick']) {
      expect(await rowWith(page, placeOf(name)).textContent()).to.include(name);
    }
    await recordClicks(page, '#add', '#away');
    expect(await page.locator('.slowest').first().textContent())
      .to.include('recalculateTotals')
      .and.include(placeOf('recalculateTotals'));
    for (const name of ['addToCart', 'trackClick', 'closeMenus', 'legacyClick']) {
      expect(
        await page
          .locator('.call', { hasText: placeOf(name) })
          .first()
          .locator('.bar')
          .count(),
        name,
      ).to.equal(1);
    }
    expect(await page.textContent('.verdict'))
      .to.include('“return false” in blockLink')
      .and.include(placeOf('blockLink'));
    expect(page.errors).to.deep.equal([]);
  });

  it('ranks a click whose re-render is slow above a slow handler, and says where the time went', async () => {
    const page = await open();
    await recordClicks(page, '#add', '#sort');
    expect(await page.getByRole('status').textContent()).to.match(
      /for click on button#sort.* \d{3,} ms outside the handlers/,
    );
    await page.addScriptTag({ path: AXE });
    await page.getByRole('searchbox').fill('sortRows');
    expect(await page.textContent('.slowest')).to.include('Outside the handlers');
    expect((await page.evaluate(() => window.axe.run('eventador-panel'))).violations).to.deep.equal([]);
  });

  it("pauses and removes one of jQuery's handlers, and leaves the others and later ones running", async () => {
    const page = await open();
    const calledByClick = async () => {
      await page.evaluate(() => (window.called = []));
      await page.click('main', { position: { x: 300, y: 5 } });
      return (await page.evaluate(() => window.called)).join(' ');
    };
    await buttonIn(rowWith(page, 'trackClick'), 'Pause').click();
    expect(await calledByClick()).to.equal('legacyClick closeMenus');
    await buttonIn(rowWith(page, 'trackClick'), 'Resume').click();
    await buttonIn(rowWith(page, 'closeMenus'), 'Remove').click();
    expect(await calledByClick()).to.equal('legacyClick trackClick');
    await buttonIn(rowWith(page, 'trackClick'), 'Remove').click();
    await page.evaluate(() => void window.addLate());
    expect(await calledByClick()).to.equal('legacyClick late');
  });

  it("keeps a recording through the Escape that closes the page's dialog, and through showPanel", async () => {
    const page = await open();
    await page.click('#edit');
    await goTo(page, 'Events');
    await buttonIn(page, 'Record').click();
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await buttonIn(page, 'Collapse').click();
    expect(await page.getByText('Recording', { exact: true }).isVisible()).to.equal(true);
    await page.click('#add');
    await show(page);
    await buttonIn(page, 'Stop').dblclick();
    await rowWith(page, 'addToCart').waitFor();
    await page.keyboard.press('Escape');
    expect(await page.locator('eventador-panel').count()).to.equal(0);
    await goTo(await show(page), 'Events');
    await rowWith(page, 'addToCart').waitFor();
  });

  it('does as a reader expects on a second Enter, a drag over a site, and F6', async () => {
    const page = await openFramework(site, 'Mixed', { trace: 'calls' });
    await page.focus('#sort');
    await show(page);
    const row = rowWith(page, placeOf('blockLink'));
    const { x, y, width } = await row.locator('.site').boundingBox();
    await page.mouse.move(x + 1, y + 8);
    await page.mouse.down();
    await page.mouse.move(x + width - 1, y + 8);
    await page.mouse.up();
    expect(await row.getAttribute('aria-expanded')).to.equal('false');
    expect(await page.evaluate(() => `${getSelection()}`)).to.include(placeOf('blockLink'));

    await page.mouse.move(0, 0);
    await buttonIn(rowWith(page, 'trackClick'), 'Remove').focus();
    await page.keyboard.press('Enter');
    await page.keyboard.press('Enter');
    expect([await buttonIn(page, 'Resume').count(), await focusedIn(page)]).to.deep.equal([0, 'treeitem']);
    await page.keyboard.press('F6');
    expect(await focusedIn(page)).to.equal('sort');
    await page.keyboard.press('F6');
    expect(await focusedIn(page)).to.equal('treeitem');
  });

  it('cuts no name and no site on a phone, and keeps its buttons apart', async () => {
    const page = await open({ context: PHONE });
    const expectReadable = async () => {
      await page.locator('.site', { hasText: 'mixed.jsx' }).first().waitFor();
      const faults = await page.locator('.rows').evaluate((rows) => {
        const boxOf = (element) => element.getBoundingClientRect();
        const isCut = (part) =>
          part.scrollWidth > part.clientWidth || boxOf(part).right > boxOf(part.parentNode).right + 0.5;
        const isHardToHit = (button) => {
          const [box, next] = [boxOf(button), button.nextElementSibling];
          return Math.min(box.width, box.height) < 44 || (next && boxOf(next).left - box.right < 8);
        };
        const [texts, buttons] = ['.name, .site', 'button'].map((selector) => [
          ...rows.querySelectorAll(selector),
        ]);
        return [...texts.filter(isCut), ...buttons.filter(isHardToHit)].map(({ outerHTML }) => outerHTML);
      });
      expect(faults).to.deep.equal([]);
    };
    await rowWith(page, 'trackClick').locator('.what').click();
    await expectReadable();
    await pick(page, '#add');
    await expectReadable();
    await recordClicks(page, '#add', '#away');
    await expectReadable();
  });
});

for (const browser of chosenBrowsers()) {
  describe(`the panel over a Radix dialog, in ${browser}`, () => {
    const site = useSite(browser);

    /** Near the right end, where a click puts the caret after the text. */
    async function click(page, selector) {
      const { right, width, y } = await page.evaluate((wanted) => {
        const roots = [document, document.querySelector('eventador-panel')?.shadowRoot];
        return roots
          .map((root) => root?.querySelector(wanted))
          .find(Boolean)
          .getBoundingClientRect()
          .toJSON();
      }, selector);
      await page.mouse.click(right - Math.min(width / 2, 40), y + 10);
    }

    it('takes what is typed into its filter, and leaves the dialog and its field alone', async () => {
      const page = await openFramework(site, 'Mixed');
      await click(page, '#edit');
      await page.evaluate(async () => {
        while (document.activeElement.id !== 'name') await new Promise(requestAnimationFrame);
      });
      await show(page);
      await page.keyboard.type('cli');
      await click(page, '#name');
      await click(page, '[type=search]');
      await page.keyboard.type('ck');
      const values = await page.evaluate(() =>
        [document.querySelector('eventador-panel').shadowRoot, document].map(
          (root) => root.querySelector('input').value,
        ),
      );
      expect(values).to.deep.equal(['click', 'Ada']);
    });
  });
}
