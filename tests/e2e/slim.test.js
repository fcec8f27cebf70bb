// A page that has a slim copy beside another copy.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { bundle, FULL, useSite } from './harness.js';

const slimWith = (option, name) =>
  bundle(`import * as slim from 'eventador/slim';
    ${option && `import { ${option} } from 'eventador/options'; slim.use(${option});`}
    slim.install();
    window.${name} = slim;`);

const released = (version) =>
  readFileSync(new URL(`../released/${version}/eventador.full.min.js`, import.meta.url), 'utf8');

function useMaxAndDebounce() {
  const calls = [];
  const ids = [
    addEventListener('x', () => calls.push('max'), { max: 1 }),
    addEventListener('x', () => calls.push('debounce'), { debounce: 1e6 }),
  ];
  dispatchEvent(new Event('x'));
  dispatchEvent(new Event('x'));
  const listed = [window.slim, Eventador].map((copy) => copy.getListeners({ type: 'x' }).length);
  return [window.slim.flush(ids), calls, listed, Eventador.removeListener(ids[1])];
}

describe('a slim copy', () => {
  const site = useSite();
  const OTHERS = {
    'a whole one': () => FULL,
    1.1: () => site.host(released('1.1')),
    '1.0': () => site.host(released('1.0')),
    'a slim one with the other option': async () => site.host(await slimWith('debounce', 'Eventador')),
  };

  for (const [name, hostOther] of Object.entries(OTHERS)) {
    for (const place of ['before', 'after']) {
      it(`${place} ${name} leaves one registry, and the options of both in the patched method`, async () => {
        for (const option of name.includes('slim') ? ['max'] : ['', 'max']) {
          const scripts = [site.host(await slimWith(option, 'slim')), await hostOther()];
          const page = await site.open({ scripts: place === 'before' ? scripts : scripts.toReversed() });
          expect(await page.evaluate(useMaxAndDebounce)).to.deep.equal([
            1,
            ['max', 'debounce'],
            [1, 1],
            true,
          ]);
          expect([...page.errors, ...page.warnings]).to.deep.equal([]);
        }
      });
    }
  }

  it('does nothing on import', async () => {
    const program = `import * as slim from 'eventador/slim'; import * as options from 'eventador/options';
      window.loaded = [slim, options];`;
    const page = await site.open({ scripts: [site.host(await bundle(program))] });
    const traces = await page.evaluate(() => [
      Symbol.for('eventador@1') in window,
      'eventadorListener' in window,
    ]);
    expect(traces).to.deep.equal([false, false]);
  });
});
