// eventador/interactions as programs use it: bundled, beside another copy, and in React.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { bundle, FULL, INSPECT, useSite } from './harness.js';

const RELEASED = readFileSync(new URL('../released/1.1/eventador.full.min.js', import.meta.url), 'utf8');

const REACT_APP = `
  import { onHold, onOutside, shortcuts } from 'eventador/interactions';
  import { getListeners } from 'eventador/pure';
  import { StrictMode, useEffect, useRef, useState } from 'react';
  import { createPortal } from 'react-dom';
  import { createRoot } from 'react-dom/client';

  window.log = [];
  window.countListeners = () => getListeners().length;

  function Menu({ close }) {
    const [menu, portal] = [useRef(), useRef()];
    useEffect(() => onOutside([menu.current, portal.current], () => close('outside')), []);
    useEffect(() => shortcuts({ 'Escape, Enter': ({ key }) => close(key) }, { modal: true }), []);
    return <p ref={menu} id="menu">Menu{createPortal(<p ref={portal} id="portal">Portal</p>, document.body)}</p>;
  }

  function App() {
    const [isOpen, setOpen] = useState(false);
    const opener = useRef();
    const close = (reason) => [log.push(reason), setOpen(false)];
    useEffect(() => onHold(opener.current, () => setOpen(true), { after: 50 }), [isOpen]);
    return (
      <>
        <button id="click" onClick={() => setOpen(true)} onKeyDown={({ key }) => key === 'Enter' && setOpen(true)}>Open</button>
        <button id="hold" ref={opener} onClick={() => log.push('click')}>Hold</button>
        {isOpen && <Menu close={close} />}
      </>
    );
  }
  createRoot(document.querySelector('div')).render(<StrictMode><App /></StrictMode>);`;

const NESTED_DIALOGS = `
  import { shortcuts } from 'eventador/interactions';
  import { useLayoutEffect, useRef, useState } from 'react';
  import { createRoot } from 'react-dom/client';

  window.log = [];

  function Dialog({ name, children }) {
    const [isOpen, setOpen] = useState(true);
    const box = useRef();
    const close = () => [log.push(name), setOpen(false)];
    useLayoutEffect(() => (isOpen ? shortcuts({ Escape: close }, { modal: true, target: box.current }) : undefined), [isOpen]);
    return isOpen && <div ref={box}>{children}</div>;
  }
  createRoot(document.querySelector('div')).render(
    <Dialog name="outer"><Dialog name="inner"><button>OK</button></Dialog></Dialog>,
  );`;

describe('interactions in programs', () => {
  const site = useSite();

  it('serve a React menu with a portal, in StrictMode and without the patch', async () => {
    const page = await site.open({ html: '<div></div>', scripts: [site.host(await bundle(REACT_APP))] });
    const closed = () => page.waitForSelector('#menu', { state: 'detached' });
    for (const selector of ['#click', '#menu', '#portal']) await page.click(selector);
    await page.mouse.click(400, 400);
    await closed();
    await page.press('#click', 'Enter');
    await page.click('#menu');
    await page.keyboard.press('Escape');
    await closed();
    await page.hover('#hold');
    await page.mouse.down();
    await page.waitForSelector('#menu');
    await page.mouse.up();
    await page.click('#portal');
    await page.keyboard.press('Enter');
    await closed();
    expect(await page.evaluate(() => window.log)).to.deep.equal(['outside', 'Escape', 'Enter']);
    await page.waitForFunction(() => window.countListeners() === 1);
    expect([...page.errors, ...page.warnings]).to.deep.equal([]);
  });

  it('share their layers between the full script and a bundled copy', async () => {
    const copy = await bundle(`import * as copy from 'eventador/interactions'; window.copy = copy;`);
    const page = await site.open({ scripts: [FULL, site.host(copy)] });
    const listed = await page.evaluate(() => {
      window.log = [];
      const { interactions } = Eventador;
      interactions.shortcuts({ a: () => window.log.push('script a'), b: () => window.log.push('script b') });
      window.closeCopy = window.copy.shortcuts({ a: () => window.log.push('copy a') }, { modal: true });
      return interactions.listShortcuts().map(({ keys }) => keys);
    });
    await page.keyboard.type('ab');
    await page.evaluate(() => window.closeCopy());
    await page.keyboard.type('ab');
    expect([listed, await page.evaluate(() => window.log)]).to.deep.equal([
      ['a'],
      ['copy a', 'script a', 'script b'],
    ]);
  });

  for (const order of [
    ['released', 'ours'],
    ['ours', 'released'],
  ]) {
    it(`share their layers with version 1.1: ${order.join(' before ')}`, async () => {
      const copy = site.host(
        await bundle(`import * as ours from 'eventador/interactions'; window.ours = ours;`),
      );
      const keep = '<script>window.released = Eventador.interactions;</script>';
      const scripts = { released: [site.host(RELEASED), keep], ours: [copy] };
      const page = await site.open({ html: '<p></p>', scripts: order.flatMap((name) => scripts[name]) });
      const listed = await page.evaluate((names) => {
        window.log = [];
        for (const name of names) {
          const note = (keys) => [keys, () => window.log.push(`${name} ${keys}`)];
          const own = name === 'ours' ? ['o i', 'o+p'] : ['r i', 'r+t'];
          window[name].shortcuts(Object.fromEntries(['Escape', ...own].map(note)), { sequenceTimeout: 1e5 });
        }
        return names.map((name) => window[name].listShortcuts().length);
      }, order);
      await page.keyboard.type('oiri');
      for (const chord of ['o+p', 'r+t', 'Escape']) await page.keyboard.press(chord);
      for (const name of order) {
        await page.evaluate(
          (one) =>
            void (window.closeModal = window[one].shortcuts(
              {},
              { modal: true, target: document.querySelector('p') },
            )),
          name,
        );
        await page.keyboard.press('Escape');
        await page.evaluate((one) => window.closeModal() ?? void window[one].recordKeys(), name);
        await page.keyboard.press('Escape');
      }
      expect([listed, await page.evaluate(() => window.log), page.errors]).to.deep.equal([
        [5, 5],
        ['ours o i', 'released r i', 'ours o+p', 'released r+t', `${order[1]} Escape`],
        [],
      ]);
    });
  }

  it('give a press to the inner of two dialogs that React mounts together', async () => {
    const page = await site.open({ html: '<div></div>', scripts: [site.host(await bundle(NESTED_DIALOGS))] });
    await page.press('button', 'Escape');
    await page.waitForSelector('button', { state: 'detached' });
    await page.keyboard.press('Escape');
    expect(await page.evaluate(() => window.log)).to.deep.equal(['inner', 'outer']);
  });

  it('show a recording which layer has taken a press', async () => {
    const program = site.host('Eventador.interactions.shortcuts({ a() {} });');
    const page = await site.open({
      scripts: [`<script src="${FULL}" data-trace="calls"></script>`, INSPECT, program],
    });
    await page.evaluate(() => void (window.recording = Eventador.inspect.record({ type: 'keydown' })));
    await page.keyboard.press('a');
    const [{ calls, defaultPrevented }] = await page.evaluate(() => window.recording.stop());
    expect(calls.map(({ name, outcome }) => [name, outcome])).to.deep.equal([['shortcuts', 'called']]);
    expect([calls[0].site.file.endsWith(program), defaultPrevented]).to.deep.equal([true, true]);
  });

  /** Text that only that function's code has. */
  const MARKS = {
    onOutside: 'a list of elements',
    onHold: 'function onHold',
    shortcuts: 'sequenceTimeout',
    listShortcuts: 'function listShortcuts',
    formatKeys: 'function formatKeys',
    recordKeys: 'function recordKeys',
    matchesKeys: 'function matchesKeys',
  };
  /** `listShortcuts` labels the layers' bindings. */
  const ALSO = { listShortcuts: ['shortcuts', 'formatKeys'] };

  for (const name of Object.keys(MARKS)) {
    it(`bundle ${name} with only what it needs, and without the patch`, async () => {
      const code = await bundle(`import { ${name} } from 'eventador/interactions'; window.kept = ${name};`);
      const found = Object.keys(MARKS).filter((other) => code.includes(MARKS[other]));
      expect(found).to.have.members([name, ...(ALSO[name] ?? [])]);
      expect(code.includes('interactions/shortcuts/')).to.equal(found.includes('shortcuts'));
      expect(code).not.to.include('function install');
    });
  }
});
