import { expect } from 'chai';
import { bundle, CORE, useSite } from './harness.js';

const PATCHERS = {
  'zone.js': `import 'zone.js';`,
  Sentry: `
    import * as Sentry from '@sentry/browser';
    window.reported = [];
    Sentry.init({
      dsn: 'http://key@127.0.0.1/1',
      transport: () => ({ send: async () => ({}), flush: async () => true }),
      beforeSend: (event) => void window.reported.push(event.exception.values[0].value),
    });`,
};

/** Code that knows nothing of Eventador. */
function existingCode() {
  const [button, log] = [document.querySelector('button'), (window.log = [])];
  const note = (name) => () => log.push(name);
  const [twice, removed, controller] = [note('twice'), note('removed'), new AbortController()];
  document.addEventListener('click', note('capture'), true);
  button.addEventListener('click', twice);
  button.addEventListener('click', twice);
  button.addEventListener('click', removed, { capture: true });
  button.removeEventListener('click', removed, true);
  button.addEventListener('click', note('once'), { once: true });
  button.addEventListener('click', note('until abort'), { signal: controller.signal });
  button.addEventListener('click', { handleEvent: note('object') });
  button.addEventListener('click', () => controller.abort());
  window.addEventListener('click', () => log.push(`zone ${window.Zone?.current.name}`));
  window.Zone?.current
    .fork({ name: 'app' })
    .run(() => button.addEventListener('click', () => log.push(`zone ${window.Zone.current.name}`)));
  window.addEventListener('keyup', () => {
    throw new Error('from a listener');
  });
}

/** One listener with a limit and one without, on one target and type. */
function limitedBesidePlain() {
  const element = document.createElement('p');
  const calls = { limited: 0, plain: 0 };
  const id = element.addEventListener('click', () => calls.limited++, { max: 1 });
  const plain = () => calls.plain++;
  element.addEventListener('click', plain);
  for (let count = 0; count < 3; count++) element.click();
  element.removeEventListener('click', plain);
  element.click();
  return { ...calls, id: typeof id };
}

for (const [name, source] of Object.entries(PATCHERS)) {
  describe(`beside ${name}`, () => {
    const site = useSite();
    let other;
    before(async () => (other = site.host(await bundle(source))));

    async function play(scripts) {
      const page = await site.open({ html: '<button>go</button>', scripts });
      await page.evaluate(existingCode);
      await page.click('button');
      await page.click('button');
      // The key's listener throws, and the report of that travels apart from the key's own answer.
      await Promise.all([page.waitForEvent('pageerror'), page.keyboard.press('a')]);
      await page.waitForFunction(() => window.reported?.length !== 0);
      return {
        errors: page.errors,
        ...(await page.evaluate(() => ({ log: window.log, reported: window.reported }))),
      };
    }

    const ORDERS = {
      'before it': () => [CORE, other],
      'after it': () => [other, CORE],
      'before it and again on top': () => [CORE, other, '<script>Eventador.install()</script>'],
      'before it and then uninstalled': () => [CORE, other, '<script>Eventador.uninstall()</script>'],
    };
    for (const [order, scripts] of Object.entries(ORDERS)) {
      it(`existing listeners behave the same with Eventador ${order}`, async () => {
        const alone = await play([other]);
        expect(alone.log.filter((entry) => /twice|once/.test(entry))).to.deep.equal([
          'twice',
          'once',
          'twice',
        ]);
        expect(await play(scripts())).to.deep.equal(alone);
      });
    }

    it('gives ids and options when it loads second', async () => {
      const page = await site.open({ scripts: [other, CORE] });
      expect(await page.evaluate(limitedBesidePlain)).to.deep.equal({ limited: 1, plain: 3, id: 'string' });
    });

    it("keeps one listener's options from another when it loads first, and is whole again after install()", async () => {
      const page = await site.open({ scripts: [CORE, other] });
      expect(await page.evaluate(limitedBesidePlain)).to.include({ plain: 3 });
      await page.evaluate(() => Eventador.install());
      expect(await page.evaluate(limitedBesidePlain)).to.deep.equal({ limited: 1, plain: 3, id: 'string' });
      expect(page.errors).to.deep.equal([]);
    });

    it("does not make other code's listeners passive by tracking keys, in any order", async () => {
      for (const scripts of Object.values(ORDERS)) {
        const page = await site.open({ scripts: scripts() });
        const cancelled = await page.evaluate(() => {
          Eventador.addListener(document.body, 'click', () => {}, { keys: 'a' });
          addEventListener('keydown', (event) => event.preventDefault(), true);
          return !document.body.dispatchEvent(new KeyboardEvent('keydown', { cancelable: true }));
        });
        expect(cancelled).to.equal(true);
      }
    });

    it('tracks held keys, and removes by id, in either order', async () => {
      for (const scripts of [ORDERS['before it'](), ORDERS['after it']()]) {
        const page = await site.open({ html: '<button>go</button>', scripts });
        const id = await page.evaluate(() => {
          window.calls = 0;
          return Eventador.addListener('click', () => window.calls++, { keys: 'a' });
        });
        await page.click('button');
        await page.keyboard.down('a');
        await page.click('button');
        expect(await page.evaluate((given) => Eventador.removeListener(given), id)).to.equal(true);
        await page.click('button');
        expect(await page.evaluate(() => window.calls)).to.equal(1);
      }
    });
  });
}
