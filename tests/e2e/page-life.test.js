// Real compositions, navigations, frames and the back-forward cache.
import { expect } from 'chai';
import puppeteer from 'puppeteer-core';
import { CHROMIUM_FLAGS, findChromium } from '../../scripts/browsers.mjs';
import { serve } from '../../scripts/serve.mjs';
import { bundle, CORE, stopClock, useSite } from './harness.js';
import { collect } from './heap.js';

describe('in the life of a page', () => {
  const site = useSite();

  it('noComposing makes one call for a real composition', async () => {
    const page = await site.open({ html: '<input>' });
    const pass = await stopClock(page);
    await page.evaluate(() => {
      window.log = [];
      for (const options of [{}, { debounce: 50 }]) {
        const note = ({ target }) => window.log.push(target.value);
        document.querySelector('input').addEventListener('input', note, { ...options, noComposing: true });
      }
    });
    await page.focus('input');
    const session = await page.context().newCDPSession(page);
    for (const text of ['n', 'ni'])
      await session.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
    await pass(500);
    expect([await page.inputValue('input'), await page.evaluate(() => window.log)]).to.deep.equal(['ni', []]);
    await session.send('Input.insertText', { text: '你' });
    await pass(500);
    expect(await page.evaluate(() => window.log)).to.deep.equal(['你', '你']);
  });

  it('Enter on a button is no leftmouse', async () => {
    const page = await site.open({ html: '<button></button>' });
    await page.evaluate(
      () => void addEventListener('click', () => (document.title += '!'), { keys: 'leftmouse' }),
    );
    await page.click('button');
    await page.keyboard.press('Enter');
    expect(await page.title()).to.equal('!');
  });

  it('no document that a patched frame has left is kept or listed', async () => {
    const page = await site.open({ html: '<iframe></iframe>' });
    await page.evaluate(
      async (path) => {
        const frame = document.querySelector('iframe');
        const load = (query) =>
          new Promise((onload) => Object.assign(frame, { onload, src: `${path}?${query}` }));
        window.documents = [];
        for (let visit = 0; visit < 5; visit++) {
          await load(visit);
          Eventador.install(frame.contentWindow);
          frame.contentWindow.eval(
            `addEventListener('x', () => document); addEventListener('click', () => document, { keys: 'a' })`,
          );
          window.documents.push(new WeakRef(frame.contentDocument));
        }
        await load('last');
      },
      site.host('<!doctype html>', 'html'),
    );
    expect(await page.evaluate(() => Eventador.getListeners({ type: ['x', 'click'] }).length)).to.equal(0);
    await collect(page);
    expect(await page.evaluate(() => window.documents.filter((one) => one.deref()).length)).to.equal(0);
  });

  it("a frame's once listener does not run after the frame has gone", async () => {
    const frame = `<script>parent.document.addEventListener('x', () => (top.document.title = 'ran'), { once: true })</script>`;
    const page = await site.open({ scripts: [CORE, `<iframe src="${site.host(frame, 'html')}"></iframe>`] });
    const listed = await page.evaluate(() => {
      const before = Eventador.getListeners({ type: 'x' }).length;
      document.querySelector('iframe').remove();
      document.dispatchEvent(new Event('x'));
      return [before, Eventador.getListeners({ type: 'x' }).length];
    });
    expect([listed, await page.title(), page.errors]).to.deep.equal([[1, 0], '', []]);
  });

  it('React 16 gets the warning, one call for max: 1, and a usable delayed event', async () => {
    const app = await bundle(
      `
      import { React, render } from 'react-16';
      window.log = [];
      function App() {
        const [, setCount] = React.useState(0);
        const late = Eventador.makeCallback((event) => log.push(event.type + ' ' + event.currentTarget.localName), { debounce: 50 });
        return React.createElement('p', { onClick: () => setCount((count) => count + 1) },
          React.createElement('button', { onClick: Eventador.makeCallback(() => log.push('first'), { max: 1 }), onMouseUp: late }, 'go'));
      }
      render(React.createElement(App), document.querySelector('main'));`,
      { define: { 'process.env.NODE_ENV': '"production"' } },
    );
    const page = await site.open({ html: '<main></main>', scripts: [CORE, site.host(app)] });
    const pass = await stopClock(page);
    await page.click('button', { clickCount: 3 });
    await pass(50);
    expect(await page.evaluate(() => window.log)).to.deep.equal(['first', 'mouseup button']);
    expect(page.warnings.join()).to.include('breaks React');
  });
});

// By Puppeteer, since Playwright turns the back-forward cache off.
describe('flushOnHide', () => {
  let server, browser;

  before(async () => {
    [server, browser] = await Promise.all([
      serve(),
      puppeteer.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS }),
    ]);
    server.pages.set('/other.html', { body: '<!doctype html>' });
    server.pages.set('/draft.html', {
      body: `<!doctype html><input><script src="${CORE}"></script><script>
        const save = ({ target }) => (sessionStorage.saved = (sessionStorage.saved ?? '') + '[' + target.value + ']');
        document.querySelector('input').addEventListener('input', save, { debounce: 1e6, flushOnHide: true });
        addEventListener('pageshow', ({ persisted }) => (window.wasCached = persisted));
      </script>`,
    });
  });
  after(() => browser?.close().finally(server.close));

  it('makes the call when the page is left or reloaded, and lets it come back from the cache', async () => {
    const page = await browser.newPage();
    const saved = () => page.evaluate(() => sessionStorage.saved);
    await page.goto(`${server.origin}/draft.html`);
    await page.type('input', 'ab');
    await page.goto(`${server.origin}/other.html`);
    await page.goBack();
    await page.waitForFunction(() => window.wasCached !== undefined);
    expect([await saved(), await page.evaluate(() => window.wasCached)]).to.deep.equal(['[ab]', true]);
    await page.focus('input');
    await page.keyboard.press('End');
    await page.keyboard.type('c');
    await page.reload();
    expect(await saved()).to.equal('[ab][abc]');
  });
});
