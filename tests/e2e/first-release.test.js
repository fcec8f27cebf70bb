// A page that has the scripts of an earlier release beside the present ones.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { FULL, useSite } from './harness.js';
import { collect } from './heap.js';

/** Keeps the copy that has just loaded apart, and gives it listeners from before the other came. */
const keep = (name) => `<script>
  window.${name} = { ...Eventador };
  delete window.Eventador;
  (window.early ??= []).push(addEventListener('early', () => {}), ${name}.addListener(document.body, 'early', () => {}, { group: 'early' }));
</script>`;

const ORDERS = [
  ['older', 'newer'],
  ['newer', 'older'],
];

for (const [version, order] of ['1.0', '1.1'].flatMap((version) => ORDERS.map((order) => [version, order]))) {
  describe(`beside ${version}, with the ${order[0]} release first`, () => {
    const site = useSite();
    let page;

    beforeEach(async () => {
      const older = site.host(
        readFileSync(new URL(`../released/${version}/eventador.full.min.js`, import.meta.url), 'utf8'),
      );
      page = await site.open({
        scripts: order.flatMap((name) => [name === 'older' ? older : FULL, keep(name)]),
      });
      await page.evaluate(() => (window.copies = [window.older, window.newer]).length);
    });
    afterEach(() => expect([...page.errors, ...page.warnings]).to.deep.equal([]));

    it('each copy lists and removes what was there before the other', async () => {
      const result = await page.evaluate(() => [
        ...window.copies.map(
          (copy) =>
            copy
              .getListeners({ type: 'early' })
              .map(({ id }) => id)
              .join() === window.early.join(),
        ),
        ...window.copies.map((copy) => copy.getListeners({ group: 'early' }).length),
        ...window.early.map((id, index) => window.copies[(index >> 1) ^ (index & 1)].removeListener(id)),
      ]);
      expect(result).to.deep.equal([true, true, 2, 2, true, true, true, true]);
    });

    it("each copy finds, flushes, pauses and removes the other's listeners", async () => {
      const results = await page.evaluate(() =>
        [window.copies, window.copies.toReversed()].map(([adder, other]) => {
          const element = document.body.appendChild(document.createElement('p'));
          let calls = 0;
          const id = adder.addListener(element, 'x', () => calls++, { debounce: 1e6, group: 'g' });
          const once = element.addEventListener('x', () => (calls += 10), { once: true });
          other.pause(once);
          element.dispatchEvent(new Event('x'));
          other.resume(once);
          const found = [{ group: 'g' }, { within: element }].map(
            (filter) => other.getListeners(filter).length,
          );
          const flushed = other.flush(id);
          element.dispatchEvent(new Event('x'));
          return [
            ...found,
            flushed,
            calls,
            other.removeListener(id),
            adder.getListeners(element).length,
          ].join();
        }),
      );
      expect(results).to.deep.equal(['1,2,1,11,true,0', '1,2,1,11,true,0']);
    });

    it('both work on one crowded target, in any mixture', async () => {
      const mistakes = await page.evaluate(() => {
        const [element, callback, model] = [document.createElement('p'), () => {}, new Map()];
        let [seed, wrong] = [4, 0];
        const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
        for (let step = 0; step < 3000; step++) {
          const [copy, type] = [window.copies[random(2)], `type${random(30)}`];
          if (random(3) === 0) {
            wrong += copy.removeListener(model.get(type)) !== model.delete(type);
            continue;
          }
          const id = copy.addListener(element, type, callback);
          wrong += model.has(type) ? id !== model.get(type) : [...model.values()].includes(id);
          model.set(type, id);
        }
        return [wrong, ...window.copies.map((copy) => copy.getListeners(element).length - model.size)];
      });
      expect(mistakes).to.deep.equal([0, 0, 0]);
    });

    it('a call is registered once, with the newer options, and either copy takes the patch off', async () => {
      const result = await page.evaluate(() => {
        const { older, newer } = window;
        newer.configure({ ids: 'never' });
        const { ids } = older.scope(
          () => (window.returned = addEventListener('x', () => {}, { noComposing: true })),
        );
        const { options } = older.getListeners(ids)[0];
        older.uninstall();
        const isNative = Function.prototype.toString.call(addEventListener).includes('[native code]');
        return [
          window.returned,
          ids.length,
          options,
          isNative,
          older.namedEvents.api === newer.namedEvents.api,
        ];
      });
      expect(result).to.deep.equal([undefined, 1, { noComposing: true }, true, true]);
    });

    it('dropped elements are collected, whichever copy added to them', async () => {
      await page.evaluate(() => {
        window.dropped = Array.from({ length: 3000 }, (_, index) => {
          const element = document.createElement('p');
          const id = window.copies[index % 2].addListener(element, 'x', () => element, { max: 2 });
          if (index % 3 === 0) window.copies[(index >> 1) % 2].removeListener(id);
          return new WeakRef(element);
        });
      });
      await collect(page);
      const left = () => [
        window.dropped.filter((one) => one.deref()).length,
        window[Symbol.for('eventador@1')].slots.size,
      ];
      expect(await page.evaluate(left)).to.deep.equal([0, 2]);
    });
  });
}
