// On the minified script, since a minifier can merge scopes and so change what a closure holds.
import { expect } from 'chai';
import { useSite } from './harness.js';
import { collect, dataSize, heapStrings } from './heap.js';

describe('memory, with the built script', () => {
  const site = useSite();

  it('dropped elements are collected under each kind of option, while their ids are held', async () => {
    const page = await site.open();
    await page.evaluate(() => {
      const { signal } = (window.controller = new AbortController());
      const kinds = (element) => [
        undefined,
        { once: true },
        { signal },
        { keys: ['a', 'g i'], signal },
        { max: 5, throttle: 50 },
        { debounce: 50, metadata: { element }, onError: () => element },
        { delegate: 'p', when: () => element },
      ];
      window.dropped = kinds().flatMap((_, kind) =>
        Array.from({ length: 1000 }, () => {
          const element = document.body.appendChild(document.createElement('div'));
          const id = element.addEventListener('click', () => element, kinds(element)[kind]);
          Eventador.upgrade({ target: element, type: 'x' }, { max: 1 });
          element.remove();
          return { id, reference: new WeakRef(element) };
        }),
      );
    });
    await collect(page);
    const count = () => [
      window.dropped.length,
      window.dropped.filter(({ reference }) => reference.deref()).length,
    ];
    expect(await page.evaluate(count)).to.deep.equal([7000, 0]);
  });

  const ENDINGS = {
    'dropped under a signal that lives on': () => {},
    'removed under a signal that lives on': (id) => Eventador.removeListener(id),
  };
  for (const [how, ending] of Object.entries(ENDINGS)) {
    it(`under 2 bytes remain for each of 100,000 listeners ${how}`, async () => {
      const page = await site.open();
      const comeAndGo = (count) =>
        page.evaluate(`{
          const { signal } = (window.controller ??= new AbortController());
          Array.from({ length: ${count} }, () => document.createElement('p'))
            .map((element) => element.addEventListener('x', () => element, { signal }))
            .forEach(${ending});
        }`);
      await comeAndGo(2000);
      const before = await dataSize(page);
      await comeAndGo(100_000);
      expect((await dataSize(page)) - before).to.be.below(200_000);
    });
  }

  it('100,000 typed characters leave no trace', async () => {
    const page = await site.open();
    await page.evaluate(() => {
      addEventListener('click', () => {}, { keys: 'a' });
      addEventListener('keydown', () => {}, { keys: ['g i', 'Mod+k'] });
      // Each key is a string that is nowhere else, so that any copy of it shows in the heap.
      window.send = (type, index) =>
        dispatchEvent(new KeyboardEvent(type, { key: ['typed', index].join('-'), code: `Key${index}` }));
      window.type = (from, count) => {
        for (let index = from; index < from + count; index++)
          ['keydown', 'keyup'].forEach((type) => window.send(type, index));
      };
      window.type(0, 5000);
    });
    const before = await dataSize(page);
    await page.evaluate(() => window.type(5000, 100_000));
    expect((await dataSize(page)) - before).to.be.below(50_000);
    await page.evaluate(() => void window.send('keydown', 'held'));
    expect((await heapStrings(page)).filter((text) => /^typed-\w+$/.test(text))).to.deep.equal([
      'typed-held',
    ]);
  });
});
