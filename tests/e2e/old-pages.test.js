// Pages that give global names meanings of their own, or change the built-ins.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { bundle, CORE, EVERY_KIND_ON, FULL, INSPECT, useSite } from './harness.js';
import { collect } from './heap.js';

const NAMES =
  `Array Date Element Error Event EventTarget FinalizationRegistry Function JSON Map Math Node Number Object
  Promise RangeError Reflect Set String Symbol TypeError Uint8Array WeakMap WeakRef WeakSet console crypto globalThis
  navigator performance reportError self`.split(/\s+/);

/** Uses much of the core. It names no global that a page may declare, and leaves its result in the title. */
function workOut() {
  const log = [];
  const list = document.body.appendChild(document.createElement('ul'));
  const item = list.appendChild(document.createElement('li'));
  const callbacks = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((index) => () => log.push(index));
  callbacks.forEach((callback) => item.addEventListener('click', callback));
  callbacks.slice(1).forEach((callback) => item.removeEventListener('click', callback));
  item.addEventListener('click', () => log.push('once'), { once: true });
  list.addEventListener('click', (event) => log.push(event.metadata.calls), {
    delegate: 'li',
    metadata: true,
    max: 1,
  });
  list.addEventListener('click', () => log.push('late'), { debounce: 1e6, group: 'g' });
  list.addEventListener('click', () => log.push('never'), { keys: ['Mod+a', 'g i'] });
  item.click();
  item.click();
  Eventador.flush({ group: 'g' });
  log.push(Eventador.scope(() => Eventador.listen(item, ['a', 'b'], () => {})).ids.length);
  log.push(Eventador.removeListeners({ within: list }));
  try {
    Eventador.addListener(item, 'x', () => {}, { max: -1 });
  } catch (error) {
    log.push(error.name);
  }
  document.title = log.join(' ');
}

const RESULT = '0 once 1 0 late 2 5 RangeError';

describe('an old page', () => {
  const site = useSite();
  const inline = (code) => `<script>${code}</script>`;

  async function expectAllWell(scripts) {
    const page = await site.open({ scripts: [...scripts, inline(`(${workOut})()`)] });
    // By the protocol, since Playwright's own code in the page needs those globals.
    const session = await page.context().newCDPSession(page);
    const { result } = await session.send('Runtime.evaluate', { expression: 'document.title' });
    expect([result.value, page.errors, page.warnings]).to.deep.equal([RESULT, [], []]);
    return page;
  }

  const declaring = (pattern, names = NAMES) =>
    inline(names.map((name) => pattern.replace('$', name)).join('\n'));

  it('may declare classes of any name, before or after the script', async () => {
    await expectAllWell([CORE, declaring('class $ {}')]);
    await expectAllWell([
      declaring(
        'class $ {}',
        NAMES.filter((name) => name !== 'globalThis'),
      ),
      CORE,
    ]);
  });

  it('may do so, or overwrite any global, under a check of every kind', async () => {
    const useKinds =
      inline(`clearInterval(setInterval(() => {})); setTimeout(() => {}); requestAnimationFrame(() => {});
      new ResizeObserver(() => {}).observe(document.body); new BroadcastChannel('a').close();
      URL.revokeObjectURL(URL.createObjectURL(new Blob()));`);
    for (const pattern of ['class $ {}', 'var $ = 5;']) {
      await expectAllWell([CORE, INSPECT, EVERY_KIND_ON, declaring(pattern), useKinds]);
      await expectAllWell([CORE, INSPECT, declaring(pattern), EVERY_KIND_ON, useKinds]);
    }
  });

  it('may do so beside the module too', async () => {
    const module = site.host(
      await bundle(`import Eventador from 'eventador'; window.Eventador = Eventador;`),
    );
    await expectAllWell([module, declaring('class $ {}')]);
  });

  it('may overwrite any global after the script', async () => {
    await expectAllWell([CORE, declaring('function $() {}')]);
    await expectAllWell([CORE, declaring('var $ = 5;')]);
  });

  it('may overwrite all but a few before the script', async () => {
    const names = NAMES.filter((name) => !/globalThis|^[A-Z]\w*Error$|^Error$/.test(name));
    await expectAllWell([declaring('function $() {}', names), CORE]);
  });

  it('may replace bind with one that drops its further arguments, as MooTools 1.2 does', async () => {
    const replacing = inline(`Function.prototype.bind = function (self) {
      return (...args) => this.apply(self, args);
    };`);
    const ending = inline(`
      const controller = new AbortController();
      const { signal } = controller;
      for (const options of [{ signal }, { signal, group: 'g', keys: 'a+b' }]) addEventListener('x', () => {}, options);
      Eventador.waitFor(window, 'x', { signal }).catch(() => (window.outcome = 'aborted'));
      Eventador.interactions.shortcuts({ a() {} }, { signal });
      controller.abort();`);
    for (const scripts of [
      [replacing, FULL],
      [FULL, replacing],
    ]) {
      const page = await expectAllWell([...scripts, ending]);
      expect(await page.evaluate(`Eventador.getListeners(window).length + ' ' + outcome`)).to.equal(
        '0 aborted',
      );
    }
  });

  for (const [name, path] of [
    ['MooTools', 'mootools/lib/mootools-core-1.5.2-server.js'],
    ['Prototype.js', 'prototype-js-core/prototype.js'],
  ]) {
    const hostLibrary = () =>
      site.host(readFileSync(new URL(`../node_modules/${path}`, import.meta.url), 'utf8'));

    it(`may load ${name} before or during a check of every kind`, async () => {
      await expectAllWell([hostLibrary(), CORE, INSPECT, EVERY_KIND_ON]);
      await expectAllWell([CORE, INSPECT, EVERY_KIND_ON, hostLibrary()]);
    });

    for (const order of ['before', 'after']) {
      it(`may load ${name} ${order} the script, and drop 3,000 elements`, async () => {
        const library = hostLibrary();
        const dropping = inline(`
          const { signal } = (window.controller = new AbortController());
          for (let count = 0; count < 3000; count++) document.createElement('p').addEventListener('x', () => {}, { signal });`);
        const page = await expectAllWell([
          ...(order === 'before' ? [library, CORE] : [CORE, library]),
          dropping,
        ]);
        await collect(page);
        const state = await page.evaluate(
          `String(Array.from).includes('[native code]') + ' ' + Eventador.getListeners({ type: 'x' }).length`,
        );
        expect([state, page.errors]).to.deep.equal(['false 0', []]);
      });
    }
  }
});
