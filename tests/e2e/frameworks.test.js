// One small list application in each framework: Enter adds an item, a click drops one, Escape clears them all.
import { expect } from 'chai';
import { bundle, CORE, EVERY_KIND_ON, INSPECT, useSite } from './harness.js';

const APPS = ['react.jsx', 'vue.js', 'lit.js', 'stimulus.js', 'jquery.js'];
/** The buttons after each step of `play`. */
const SCREENS = ['a', 'a,b', 'a,b,c', 'a,c', '', 'd', ''];
const LASTING_TARGETS = ['window', 'document', 'document.querySelector("main")'];

/** What the browser itself has on a target. */
async function nativeListeners(page, expression) {
  const session = await page.context().newCDPSession(page);
  const { result } = await session.send('Runtime.evaluate', { expression });
  const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
  return listeners.map(({ type, useCapture, passive, once }) => [type, useCapture, passive, once].join());
}

describe('applications with and without the script', () => {
  const site = useSite();

  async function play(scripts) {
    const page = await site.open({ html: '<main></main>', scripts });
    const screens = [];
    // A framework renders in a task of its own choosing, so this waits for the number of buttons, not for a time.
    async function look() {
      const count = SCREENS[screens.length].split(',').filter(Boolean).length;
      await page.locator('button').nth(count).waitFor({ state: 'detached' });
      if (count > 0)
        await page
          .locator('button')
          .nth(count - 1)
          .waitFor();
      screens.push(await page.locator('button').allTextContents());
    }
    const add = async (text) => {
      await page.fill('input', text);
      await page.keyboard.press('Enter');
      await look();
    };
    for (const text of ['a', 'b', 'c']) await add(text);
    await page.click('button >> nth=1');
    await look();
    await page.keyboard.press('Escape');
    await look();
    await add('d');
    await page.evaluate(() => window.unmount());
    await look();
    const left = await Promise.all(LASTING_TARGETS.map((target) => nativeListeners(page, target)));
    return { page, screens, left };
  }

  for (const app of APPS) {
    it(`${app} behaves the same and leaves the same listeners, under a check of every kind too`, async () => {
      const script = site.host(await bundle(`import './apps/${app}';`));
      const [plain, patched] = [await play([script]), await play([CORE, script])];
      expect(plain.screens.map(String)).to.deep.equal(SCREENS);
      expect(patched.screens).to.deep.equal(plain.screens);
      expect(patched.left).to.deep.equal(plain.left);
      expect(patched.page.errors).to.deep.equal([]);
      const checked = await play([CORE, INSPECT, EVERY_KIND_ON, script]);
      expect([checked.screens, checked.left, checked.page.errors]).to.deep.equal([
        plain.screens,
        plain.left,
        [],
      ]);
      const listed = await patched.page.evaluate(() =>
        [document, document.querySelector('main')].map(
          // The browser also counts an `onclick` property, which React sets on a root.
          (target) => Eventador.getListeners(target).length + (target.onclick ? 1 : 0),
        ),
      );
      // The window is left out, since the test driver has listeners there.
      expect(listed).to.deep.equal(plain.left.slice(1).map(({ length }) => length));
    });
  }
});
