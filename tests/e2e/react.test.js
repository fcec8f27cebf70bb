import { expect } from 'chai';
import { bundle, CORE, INSPECT, useSite } from './harness.js';

const PRELUDE = `
  import { StrictMode, useEffect, useState } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  import FakeTimers from '@sinonjs/fake-timers';

  const { makeCallback } = window.Eventador;
  const log = (window.log = []);
  window.clock = FakeTimers.install({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });`;

describe('React', () => {
  const site = useSite();

  /** Opens a page that renders the `App` which the source defines. */
  async function render(source, { strict = false, scripts = [CORE], mode = 'development' } = {}) {
    const program = `${PRELUDE} ${source}
      const root = createRoot(document.querySelector('main'));
      flushSync(() => root.render(${strict ? '<StrictMode><App /></StrictMode>' : '<App />'}));`;
    const app = site.host(await bundle(program, { define: { 'process.env.NODE_ENV': `"${mode}"` } }));
    return site.open({ html: '<main></main>', scripts: [...scripts, app] });
  }

  const logAfter = (page, time) => page.evaluate((ms) => (window.clock.tick(ms), window.log.splice(0)), time);

  async function click(page, times, selector = 'button') {
    for (let count = 0; count < times; count++) await page.click(selector);
  }

  /** An app that renders again at every click, around this markup. */
  const rerendering = (markup) => `
    function App() {
      const [clicks, setClicks] = useState(0);
      return <div onClick={() => setClicks(clicks + 1)}>${markup}</div>;
    }`;

  for (const strict of [false, true]) {
    describe(`makeCallback written inline${strict ? ', in StrictMode' : ''}`, () => {
      const CASES = {
        'debounces across renders, and calls the newest function': [
          `<button onClick={makeCallback((event) => log.push([clicks, event.currentTarget.localName]), { debounce: 50 })} />`,
          [[2, 'button']],
        ],
        'keeps its count': [`<button onClick={makeCallback(() => log.push(clicks), { max: 2 })} />`, [0, 1]],
        'keeps its throttle': [
          `<button onClick={makeCallback(() => log.push(clicks), { throttle: 50 })} />`,
          [0, 2],
        ],
        'carries on from inside a wrapper': [
          `<button onClick={(event) => makeCallback(() => log.push(clicks), { once: true })(event)} />`,
          [0],
        ],
        'tells equal ones apart by call order, and by prop': [
          `<button
            onClickCapture={makeCallback(() => log.push('capture'), { max: 1 })}
            onClick={(event) => ['a', 'b'].forEach((name) => makeCallback(() => log.push(name), { max: 1 })(event))} />`,
          ['capture', 'a', 'b'],
        ],
        'starts afresh under another group': [
          `<button onClick={makeCallback(() => log.push(clicks), { max: 1, group: clicks < 2 ? 'a' : 'b' })} />`,
          [0, 2],
        ],
        'starts afresh on a remounted element': [
          `<button key={clicks < 2} onClick={makeCallback(() => log.push(clicks), { max: 1 })} />`,
          [0, 2],
        ],
      };
      for (const [name, [markup, calls]] of Object.entries(CASES)) {
        it(name, async () => {
          const page = await render(rerendering(markup), { strict });
          await click(page, 3);
          expect(await logAfter(page, 1000)).to.deep.equal(calls);
          expect(page.errors).to.deep.equal([]);
        });
      }

      it('counts for each row of a list by itself', async () => {
        const rows = `{['a', 'b'].map((id) => <button key={id} id={id} onClick={makeCallback(() => log.push(id), { max: 1 })} />)}`;
        const page = await render(rerendering(rows), { strict });
        await click(page, 2, '#a');
        await click(page, 2, '#b');
        expect(await logAfter(page, 0)).to.deep.equal(['a', 'b']);
      });

      it('follows a sequence, and knows a held key, across renders', async () => {
        const page = await render(
          `function App() {
            const [keys, setKeys] = useState(0);
            return (
              <div onKeyDown={() => setKeys(keys + 1)}>
                <button
                  onKeyDown={makeCallback(() => log.push('sequence'), { keys: 'g i' })}
                  onClick={makeCallback(() => log.push('held'), { keys: 'i' })} />
              </div>
            );
          }`,
          { strict },
        );
        await click(page, 1);
        await page.keyboard.press('g');
        await page.keyboard.down('i');
        await click(page, 1);
        expect(await logAfter(page, 0)).to.deep.equal(['sequence', 'held']);
      });
    });
  }

  describe('an effect that returns what addEventListener does', () => {
    const HAZARD = `
      function Child() {
        useEffect(() => window.addEventListener('resize', () => {}), []);
        return null;
      }
      function App() {
        const [shown, setShown] = useState(true);
        return <button onClick={() => setShown(false)}>{shown ? <Child /> : 'still running'}</button>;
      }`;
    const tag = (ids) => `<script src="${CORE}" data-ids="${ids}"></script>`;
    const ourWarnings = (page) => page.warnings.filter((text) => text.startsWith('Eventador'));

    for (const mode of ['development', 'production']) {
      it(`is warned of once by default, before it breaks, in ${mode}`, async () => {
        const second = `createRoot(document.body.appendChild(document.createElement('p')));`;
        const page = await render(HAZARD + second, { mode });
        expect(ourWarnings(page)).to.have.length(1);
        expect(ourWarnings(page)[0]).to.include('useEffect').and.include('data-ids="extended"');
        await click(page, 1);
        expect(await page.textContent('main')).to.equal('');
      });
    }

    for (const [how, scripts] of [
      ['the attribute', [tag('extended')]],
      ['configure', [CORE, `<script>Eventador.configure({ ids: 'extended' })</script>`]],
    ]) {
      it(`keeps running, with no warning, when ${how} says "extended"`, async () => {
        const page = await render(HAZARD, { scripts });
        await click(page, 1);
        expect(await page.textContent('main')).to.equal('still running');
        expect([...page.errors, ...page.warnings]).to.deep.equal([]);
      });
    }

    it('is not warned of once "always" has been chosen', async () => {
      expect((await render(HAZARD, { scripts: [tag('always')] })).warnings).to.deep.equal([]);
    });
  });

  for (const mode of ['development', 'production']) {
    it(`a healthy list of 1,000 rows gives no finding, in ${mode}`, async () => {
      const page = await render(
        `function Row({ index }) {
          const [element, setElement] = useState();
          useEffect(() => {
            const onDrop = () => log.push(index);
            element?.addEventListener('drop', onDrop);
            return () => element?.removeEventListener('drop', onDrop);
          }, [element]);
          return <li ref={setElement} onClick={() => log.push(index)}><input defaultValue={index} /><img /></li>;
        }
        function App() {
          const [from, setFrom] = useState(0);
          const rows = Array.from({ length: 1000 }, (_, index) => <Row key={from + index} index={from + index} />);
          return <><button onClick={() => setFrom(from + 500)} /><ul>{rows}</ul></>;
        }`,
        { scripts: [`<script src="${CORE}" data-trace></script>`, INSPECT], mode },
      );
      await click(page, 1);
      // The count is the same before the click, so the last of the new rows must have its listener too.
      await page.waitForFunction(() => {
        const lastRow = document.querySelector('li:last-child');
        if (lastRow.firstChild.value !== '1499' || Eventador.getListeners(lastRow).length === 0) return false;
        return Eventador.getListeners({ type: 'drop' }).length === 1002;
      });
      expect(await page.evaluate(() => Eventador.inspect.findLeaks().length)).to.equal(0);
    });
  }
});
