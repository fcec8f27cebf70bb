import { expect } from 'chai';
import { chosenBrowsers } from '../../scripts/browsers.mjs';
import { useSite } from './harness.js';

const HTML = `
  <div id="pad" style="position:absolute;left:0;top:0;width:300px;height:200px"></div>
  <ul style="position:absolute;top:220px"><li id="one"><button id="first"><b>1</b></button></li>
  <li id="two"><button id="second">2</button></li></ul>
  <input id="field" style="position:absolute;top:320px"><p id="host" style="position:absolute;top:350px"></p>
  <div style="height:3000px"></div>`;

// WebKit has no driver here that gives real input.
for (const browser of chosenBrowsers().filter((name) => name !== 'webkit')) {
  describe(`real input in ${browser}`, () => {
    const site = useSite(browser);
    let page;

    beforeEach(async () => {
      page = await site.open({ html: HTML });
      await page.evaluate(() => {
        window.log = [];
        window.listen = (name, selector, type, options) =>
          (selector ? document.querySelector(selector) : window).addEventListener(
            type,
            () => window.log.push(name),
            options,
          );
      });
      await page.mouse.click(50, 50);
    });
    afterEach(() => expect([...page.errors, ...page.warnings]).to.deep.equal([]));

    const listen = (...args) => page.evaluate((given) => window.listen(...given), args);
    const takeLog = () => page.evaluate(() => window.log.splice(0));
    const wheel = (deltaY) =>
      browser === 'firefox' ? page.mouse.wheel({ deltaY }) : page.mouse.wheel(0, deltaY);

    async function holding(keys, work) {
      for (const key of keys) await page.keyboard.down(key);
      await work?.();
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    }

    const nextFrame = () => page.evaluate(() => new Promise(requestAnimationFrame));

    /** The browser delivers a wheel event after the command has returned. */
    async function turnWheel() {
      await page.evaluate(() => {
        window.turned = new Promise((resolve) => addEventListener('wheel', resolve, { once: true }));
      });
      // Scrolling runs on another thread, which learns of a listener that may cancel only from a finished frame.
      await nextFrame();
      await nextFrame();
      await wheel(120);
      await page.evaluate(() => window.turned.then(() => {}));
    }

    it('tells names, codes, exact names and chords apart', async () => {
      await listen('name', '', 'keydown', { keys: 'm' });
      await listen('code', '', 'keydown', { keys: 'KeyM' });
      await listen('exact', '', 'keydown', { keys: 'm', exact: true });
      await listen('chord', '', 'keydown', { keys: 'ctrl+m', preventDefault: true });
      await holding(['m']);
      expect(await takeLog()).to.deep.equal(['name', 'code', 'exact']);
      await holding(['Control', 'm']);
      expect(await takeLog()).to.deep.equal(['name', 'code', 'chord']);
      await holding(['Control', 'Alt', 'm']);
      expect(await takeLog()).to.deep.equal(['name', 'code']);
    });

    it('does not count Shift against a symbol that needs it', async () => {
      await listen('help', '', 'keydown', { keys: '?', exact: true });
      await holding(['Shift', '?']);
      expect(await takeLog()).to.deep.equal(['help']);
    });

    it('fires once for a key that fast typing overlaps', async () => {
      await listen('down', '', 'keydown', { keys: ['a'] });
      await listen('up', '', 'keyup', { keys: ['a'] });
      for (const [move, key] of ['down a', 'down b', 'up a', 'up b'].map((step) => step.split(' '))) {
        await page.keyboard[move](key);
      }
      expect(await takeLog()).to.deep.equal(['down', 'up']);
    });

    it('follows a sequence, and not one with a stray key in it', async () => {
      await listen('inbox', '', 'keydown', { keys: 'g i' });
      // A busy machine's pause between two keys must not end the sequence.
      await page.evaluate(() => void (performance.now = () => 0));
      await page.keyboard.type('gxiggi');
      expect(await takeLog()).to.deep.equal(['inbox']);
    });

    it('skips auto-repeat', async () => {
      await listen('all', '', 'keydown', { keys: 's' });
      await listen('first', '', 'keydown', { keys: 's', noRepeat: true });
      await holding(['s', 's', 's']);
      expect(await takeLog()).to.deep.equal(['all', 'first', 'all', 'all']);
    });

    it('combines held keys with a click', async () => {
      await listen('any', '#pad', 'click', { keys: ['a', 'b'] });
      await listen('all', '#pad', 'click', { keys: ['a', 'b', 'leftmouse'], pressAll: true });
      const click = () => page.mouse.click(50, 50);
      await holding(['a'], click);
      await holding(['a', 'b'], click);
      await click();
      expect(await takeLog()).to.deep.equal(['any', 'any', 'all']);
    });

    it('combines a held key and a button with a drag', async () => {
      await listen('pan', '#pad', 'mousemove', { keys: 'q+leftmouse' });
      await holding(['q'], async () => {
        await page.mouse.move(60, 60);
        expect(await takeLog()).to.deep.equal([]);
        await page.mouse.down();
        await page.mouse.move(70, 70);
        await page.mouse.up();
      });
      expect([...new Set(await takeLog())]).to.deep.equal(['pan']);
    });

    it('knows a held button on a key event, and each button during its release', async () => {
      await listen('both', '', 'keydown', { keys: ['leftmouse', 'x'], pressAll: true });
      await listen('middle', '#pad', 'mouseup', { keys: 'middlemouse' });
      await page.mouse.down();
      await holding(['x']);
      await page.mouse.up();
      await holding(['x']);
      await page.mouse.click(50, 50, { button: 'middle' });
      expect(await takeLog()).to.deep.equal(['both', 'middle']);
    });

    it('cancels the wheel only while its key is held, even on the window', async () => {
      await listen('zoom', '', 'wheel', { keys: 'z', preventDefault: true });
      await page.evaluate(() =>
        addEventListener('wheel', (event) => window.log.push(event.defaultPrevented)),
      );
      await holding(['z'], turnWheel);
      expect(await takeLog()).to.deep.equal(['zoom', true]);
      await turnWheel();
      expect(await takeLog()).to.deep.equal([false]);
    });

    it('skips typing in a field, inside a shadow root too, but not keys on a button', async () => {
      await listen('key', '', 'keydown', { keys: 'k', noTyping: true });
      await page.type('#field', 'k');
      await page.evaluate(() => {
        const root = document.querySelector('#host').attachShadow({ mode: 'open' });
        root.appendChild(document.createElement('textarea')).focus();
      });
      await holding(['k']);
      expect(await takeLog()).to.deep.equal([]);
      await page.focus('#first');
      await holding(['k']);
      expect(await takeLog()).to.deep.equal(['key']);
    });

    it('keeps a cancelled key out of the field', async () => {
      await listen('x', '#field', 'keydown', { keys: 'x', preventDefault: true, debounce: 1e6 });
      await page.type('#field', 'axbx');
      expect(await page.$eval('#field', (field) => field.value)).to.equal('ab');
    });

    it('delegates clicks, focus and the mouse entering', async () => {
      await page.evaluate(() => {
        for (const type of ['mouseenter', 'focus', 'click']) {
          document.querySelector('ul').addEventListener(
            type,
            function (event) {
              window.log.push(`${type} ${this.id} ${event.currentTarget.id}`);
            },
            { delegate: 'li' },
          );
        }
      });
      await page.click('#first b');
      await page.keyboard.press('Tab');
      expect(await takeLog()).to.deep.equal([
        'mouseenter one one',
        'focus one one',
        'click one one',
        'focus two two',
      ]);
    });

    it('debounces typing to one call, which still knows its field', async () => {
      const id = await page.evaluate(() =>
        document
          .querySelector('#field')
          .addEventListener('input', (event) => window.log.push(event.currentTarget.value), {
            debounce: 1e6,
          }),
      );
      await page.type('#field', 'hello');
      expect(await page.evaluate((given) => Eventador.flush(given), id)).to.equal(1);
      expect(await takeLog()).to.deep.equal(['hello']);
    });

    it('serves an onclick attribute and an onclick property', async () => {
      await page.evaluate(() => {
        window.limited = Eventador.makeCallback(() => window.log.push('attribute'), { max: 2 });
        document.querySelector('#first').setAttribute('onclick', 'limited(event)');
        document.querySelector('#second').onclick = Eventador.makeCallback(
          () => window.log.push('property'),
          {
            keys: 'a',
          },
        );
      });
      for (const selector of ['#first', '#first', '#first', '#second']) await page.click(selector);
      await holding(['a'], () => page.click('#second'));
      expect(await takeLog()).to.deep.equal(['attribute', 'attribute', 'property']);
    });
  });
}
