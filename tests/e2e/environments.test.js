import { expect } from 'chai';
import { bundle, CORE, FULL, INSPECT, PLAIN_HOST, useSite } from './harness.js';

const GUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/;

/** The main job, for any global. */
function mainJob() {
  let calls = 0;
  const fire = () => self.dispatchEvent(new Event('x'));
  const id = self.addEventListener('x', () => calls++, { max: 5, when: () => true });
  fire();
  const removed = Eventador.removeListener(id);
  fire();
  return { id, calls, removed };
}

function expectMainJob({ id, ...rest }) {
  expect(id).to.match(GUID);
  expect(rest).to.deep.equal({ calls: 1, removed: true });
}

describe('the script files', () => {
  const site = useSite();

  it('give other ids at each page load', async () => {
    const [first, second] = [
      await (await site.open()).evaluate(mainJob),
      await (await site.open()).evaluate(mainJob),
    ];
    expectMainJob(first);
    expect(second.id).not.to.equal(first.id);
  });

  it('define no global but Eventador', async () => {
    const globalsWith = async (scripts) =>
      (await site.open({ scripts })).evaluate(() => Object.getOwnPropertyNames(window));
    const before = await globalsWith([]);
    const added = (await globalsWith([FULL, INSPECT, CORE])).filter((name) => !before.includes(name));
    expect(added).to.deep.equal(['Eventador']);
  });

  it('work on a plain http page', async () => {
    const page = await site.open({ hostname: PLAIN_HOST });
    expect(await page.evaluate(() => isSecureContext)).to.equal(false);
    expectMainJob(await page.evaluate(mainJob));
  });

  it('work, with a styled panel, under a strict Content-Security-Policy with Trusted Types', async () => {
    const policy = "default-src 'none'; img-src data:; script-src 'self'; require-trusted-types-for 'script'";
    const watch = site.host(`window.violations = [];
      document.onsecuritypolicyviolation = (event) => violations.push(event.effectiveDirective);`);
    const program = site.host(`window.result = (${mainJob})();
      addEventListener('resize', () => {});
      Eventador.inspect.showPanel();
      document.body.setAttribute('style', 'color: red');`);
    const page = await site.open({
      scripts: [watch, FULL, INSPECT, program],
      headers: { 'content-security-policy': policy },
    });
    expectMainJob(await page.evaluate(() => window.result));
    expect(await page.locator('.panel').evaluate((panel) => getComputedStyle(panel).position)).to.equal(
      'fixed',
    );
    // The page's own last line breaks the policy, to show that it is in force and all reports are in.
    while (!(await page.evaluate(() => window.violations.includes('style-src-attr'))));
    expect(await page.evaluate(() => window.violations)).to.deep.equal(['style-src-attr']);
  });

  for (const [kind, start] of [
    ['a classic worker', () => `importScripts('${FULL}');`],
    ['a module worker', () => bundle(`import Eventador from 'eventador'; self.Eventador = Eventador;`)],
  ]) {
    it(`work in ${kind}`, async () => {
      const page = await site.open({ scripts: [] });
      const worker = site.host(`${await start()}; postMessage((${mainJob})());`);
      const run = ([path, type]) =>
        new Promise((resolve, reject) =>
          Object.assign(new Worker(path, { type }), {
            onmessage: ({ data }) => resolve(data),
            onerror: ({ message }) => reject(new Error(message)),
          }),
        );
      expectMainJob(await page.evaluate(run, [worker, kind.split(' ')[1]]));
    });
  }

  it("read real keys in a same-origin frame from that frame's events", async () => {
    const page = await site.open({ html: '<iframe srcdoc="<button>go</button>"></iframe>' });
    await page.evaluate(() => {
      window.log = [];
      const button = frames[0].document.querySelector('button');
      Eventador.addListener(button, 'click', () => window.log.push('static'), { keys: 'a' });
      Eventador.install(frames[0]);
      button.addEventListener('click', () => window.log.push('patched'), { keys: 'a' });
    });
    const button = page.frameLocator('iframe').locator('button');
    await button.click();
    await page.keyboard.down('a');
    await button.click();
    expect(await page.evaluate(() => window.log)).to.deep.equal(['static', 'patched']);
  });

  it('survive a locked prototype with one warning', async () => {
    const lock = `<script>Object.defineProperty(EventTarget.prototype, 'addEventListener', { writable: false, configurable: false })</script>`;
    const page = await site.open({ scripts: [lock, CORE, FULL] });
    expect(await page.evaluate(() => Eventador.addListener('x', () => {}))).to.match(GUID);
    expect([page.errors.length, page.warnings.length]).to.deep.equal([0, 1]);
  });

  it('take data-trace, and warn of a bad data-ids', async () => {
    const widget = site.host(`function widget() { addEventListener('x', () => {}); } widget();`);
    const page = await site.open({
      scripts: [`<script src="${CORE}" data-trace data-ids="some"></script>`, widget],
    });
    const [stack] = await page.evaluate(() => Eventador.getListeners({ type: 'x' }).map((one) => one.stack));
    expect(stack.split('\n')[0]).to.include('widget').and.include(widget);
    expect(page.warnings.join()).to.include('"some"');
  });

  it('say what to load first, if the inspect script comes alone', async () => {
    expect((await site.open({ scripts: [INSPECT] })).errors.join()).to.include('eventador.min.js');
  });

  it('share one registry and one patch with each other and with ESM and CommonJS copies', async () => {
    const keep =
      '<script>(window.copies ??= []).push({ ...Eventador }); window.method ??= addEventListener</script>';
    const esm = site.host(await bundle(`import Eventador from 'eventador'; copies.push(Eventador);`));
    const cjs = site.host(await bundle(`copies.push(require('eventador'));`));
    const page = await site.open({ scripts: [FULL, INSPECT, keep, CORE, CORE, keep, esm, cjs] });
    const result = await page.evaluate(() => {
      const pairs = window.copies.flatMap((adder) => window.copies.map((other) => [adder, other]));
      const works = pairs.map(([adder, other]) => {
        let calls = 0;
        const id = adder.addListener('x', () => calls++, { debounce: 1e6, group: 'g' });
        dispatchEvent(new Event('x'));
        const listed = other.getListeners({ group: 'g' }).map((one) => one.id);
        return [
          listed.join() === id,
          other.flush(id),
          calls,
          other.pause(id),
          other.removeListener(id),
        ].join();
      });
      const members = [typeof Eventador.bus.send, typeof Eventador.inspect.snapshot];
      const samePatch = window.method === addEventListener;
      window.copies.at(-1).uninstall();
      return {
        works: [...new Set(works)],
        members,
        samePatch,
        after: typeof addEventListener('x', () => {}),
      };
    });
    expect(result).to.deep.equal({
      works: ['true,1,1,1,true'],
      members: ['function', 'function'],
      samePatch: true,
      after: 'undefined',
    });
  });

  it('an import of the pure entry or of a companion patches nothing', async () => {
    const entries = 'pure inspect bus pool named-events pointer bounds scheduler manager cache on'.split(' ');
    const imports = entries.map(
      (name, index) =>
        `import * as entry${index} from 'eventador/${name}'; window.kept${index} = entry${index};`,
    );
    const page = await site.open({ scripts: [site.host(await bundle(imports.join('')))] });
    expect(
      await page.evaluate(() => [typeof addEventListener('x', () => {}), 'eventadorListener' in window]),
    ).to.deep.equal(['undefined', false]);
    expect(page.errors).to.deep.equal([]);
  });
});
