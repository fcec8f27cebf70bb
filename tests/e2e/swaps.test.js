// Programs written for the replaced packages, run against the built entries.
import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/run.mjs';
import { bundle, FULL, stopClock, useSite } from './harness.js';

describe('a program with only its import changed', () => {
  const site = useSite();

  /** Opens a page that has a button, and runs the program there. It can push to `log`. */
  async function run(program) {
    const script = site.host(
      await bundle(`const log = (window.log = []), button = document.querySelector('button');\n${program}`),
    );
    return site.open({ html: '<button>go</button>', scripts: [script] });
  }

  async function logOf(page) {
    const log = await page.evaluate(() => window.log);
    expect([...page.errors, ...page.warnings]).to.deep.equal([]);
    return log;
  }

  it('for eventador 3.0.0 takes the named export, and removes by id', async () => {
    const page = await run(`
      import Default, { Eventador } from 'eventador';
      import { Eventador as Pure } from 'eventador/pure';
      log.push(Eventador === Default && Pure === Default);
      button.eventadorListener('click', () => log.push('limited'), { max: 2 });
      button.onclick = Eventador.makeCallback(() => log.push('made'), { keys: [], pressAll: false, max: 1 });
      const id = Eventador.addListener(window, 'click', () => log.push(Eventador.removeListener(id)));`);
    await page.click('button', { clickCount: 3 });
    expect(await logOf(page)).to.deep.equal([true, 'limited', 'made', true, 'limited']);
  });

  it("for eventador 3.0.0 meets the DOM's rules, as its page in the manual says", async () => {
    const page = await run(`
      import Eventador from 'eventador';
      window.eventadorListener('click', (event) => log.push(event.eventPhase === Event.CAPTURING_PHASE), true);
      button.eventadorListener('click', function () { log.push(this === button); }, { max: 1 });
      button.eventadorListener('click', { handleEvent: () => log.push('object') });
      button.eventadorListener('click', () => log.push('held'), { keys: ['a'], once: true });
      try { Eventador.addListener(button, 'click', () => {}, { max: -1 }); } catch ({ name }) { log.push(name); }`);
    await page.click('button');
    await page.keyboard.down('a');
    await page.dblclick('button');
    const clicks = [
      [true, true, 'object'],
      [true, 'object', 'held'],
      [true, 'object'],
    ];
    expect(await logOf(page)).to.deep.equal(['RangeError', ...clicks.flat()]);
  });

  it('for events-pool requires the constructor, in Node', () => {
    const program = `
      const EventsPool = require('eventador/pool');
      const eventTarget = new EventTarget();
      const shape = [Object.keys(EventsPool), EventsPool.default === EventsPool, EventsPool.EventsPool === EventsPool];
      new EventsPool({ events: 'seen', eventTarget, callback: (_, data) => console.log(JSON.stringify([...shape, data])) });
      for (const detail of ['a', 'b']) eventTarget.dispatchEvent(new CustomEvent('seen', { detail }));`;
    const printed = execFileSync(process.execPath, ['-e', program], { cwd: root });
    expect(JSON.parse(printed)).to.deep.equal([['EventsPool', 'default'], true, true, ['a', 'b']]);
  });

  for (const statement of [
    `const EventsPool = require('eventador/pool');`,
    `const { EventsPool } = require('eventador/pool');`,
    `import EventsPool from 'eventador/pool';`,
  ]) {
    it(`for events-pool is bundled with: ${statement}`, async () => {
      const page = await run(`${statement}
        window.pool = new EventsPool({ events: 'click', timeout: 1e6, callback: (events) => log.push(events.length) });`);
      await page.click('button', { clickCount: 2 });
      await page.evaluate(() => window.pool.flush());
      expect(await logOf(page)).to.deep.equal([2]);
    });
  }

  for (const name of ['@thednp/event-listener', 'eventador/on']) {
    it(`for @thednp/event-listener gives the same log with ${name}`, async () => {
      const page = await run(`
        import { addListener, off, on, registry } from '${name}';
        const removed = () => log.push('removed');
        on(button, 'click', (event) => log.push(event.currentTarget.localName));
        addListener(button, 'click', removed);
        off(button, 'click');
        off(button, 'focus');
        log.push(registry.click.get(button).size);
        off(button, 'click', removed);`);
      await page.click('button');
      expect(await logOf(page)).to.deep.equal([2, 'button']);
    });
  }

  for (const options of [
    '{ debounce: 300, leading: true, trailing: false, debug: true }',
    '{ debounce: { wait: 300, leading: true, trailing: false } }',
  ]) {
    it(`for @avatijs/listener submits a double click once, under ${options}`, async () => {
      const page = await run(`
        import eventManager from 'eventador/manager';
        eventManager.add(button, 'click', (event) => log.push(event.detail), ${options});
        eventManager.removeAll(document.querySelector('form'));`);
      const pass = await stopClock(page);
      await page.dblclick('button');
      await pass(1000);
      expect(await logOf(page)).to.deep.equal([1]);
      await page.click('button');
      expect(await logOf(page)).to.deep.equal([1, 1]);
    });
  }

  it('for send-and-receive pauses, counts and ends a subscription', async () => {
    const page = await run(`
      import * as sar from 'eventador/bus';
      const [sendCount, receiveCount] = sar.create('count');
      const subscription = receiveCount((count) => log.push(count), { limit: 2 });
      subscription.pause();
      sendCount(1);
      subscription.resume();
      for (const count of [2, 3, 4]) sar.send('count', count);
      log.push(subscription.received, subscription.cancelled);`);
    expect(await logOf(page)).to.deep.equal([2, 3, 2, true]);
  });
});

describe('the companions in a simulated window', () => {
  const WINDOWS = {
    jsdom: `new (await import('jsdom')).JSDOM().window`,
    'happy-dom': `new (await import('happy-dom')).Window()`,
  };
  for (const [name, makeWindow] of Object.entries(WINDOWS)) {
    it(`make their events and targets from the classes of ${name}`, () => {
      const program = `
        globalThis.window = ${makeWindow};
        const bus = await import('${pathToFileURL(join(root, 'dist/esm/companions/bus.js'))}');
        const { api } = await import('${pathToFileURL(join(root, 'dist/esm/companions/named-events.js'))}');
        const [log, done] = [[], () => {}];
        bus.receive('message', (data) => log.push(data));
        bus.send('message', 1);
        api.registerEvent('saved', done);
        api.registerEventCallback('saved', 'log', (value) => log.push(value), done);
        api.triggerEvent('saved', 2, done);
        console.log(JSON.stringify(log));`;
      const printed = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
        cwd: join(root, 'tests'),
      });
      expect(JSON.parse(printed)).to.deep.equal([1, 2]);
    });
  }
});

/** Uses every companion in a page, and leaves what it saw in `window.result`. It names no global that is redeclared. */
function useEveryCompanion() {
  const { bounds, bus, cache, manager, namedEvents, on, pointer, pool, scheduler } = window.Eventador;
  const box = document.querySelector('div');
  const seen = [];
  const note = (name) => () => void seen.push(name);
  const clickTwice = () => [box.click(), box.click()];
  const ignore = () => {};

  const subscription = bus.receive('message', (data) => seen.push(`bus ${data}`));
  seen.push(`sent ${bus.send('message', 1)} ${bus.send('message')}`, `received ${subscription.received}`);

  const batches = pool.EventsPool({
    events: 'message',
    target: window,
    callback: (_, data) => seen.push(`pool ${data}`),
  });
  bus.send('message', [2, 3]);
  batches.destroy();

  namedEvents.api.registerEvent('saved', ignore);
  namedEvents.api.registerEventCallback('saved', 'log', (value) => seen.push(`named ${value}`), ignore);
  for (const value of [4, 5])
    document.createElement('tdp-event-manager').api.triggerEvent('saved', value, ignore);

  manager.eventManager.add(box, 'click', note('manager'));
  manager.eventManager.add(box, 'click', note('throttled'), { throttle: 1e6 });
  clickTwice();
  seen.push(typeof manager.eventManager.getListeners(box)[0].timestamp);
  manager.eventManager.removeAll(box);

  const plain = {};
  cache.bind(box, 'click', note('cache'), cache.createCache());
  cache.bind(plain, 'ping', note('property'));
  clickTwice();
  plain.onping();
  cache.flush();

  const listener = note('on');
  on.on(box, 'click', listener);
  clickTwice();
  seen.push(`registry ${window.Object.keys(on.registry)} ${[...on.registry.click.keys()][0] === box}`);
  on.off(box, 'click', listener);
  box.click();

  seen.push(
    `bounds ${bounds.ViewBoundaryCalculator.calculateBounds(bounds.boundsOf(box), [], {}).outer.width}`,
  );

  const pointers = new pointer.AdvancedPointerEventManager(box, {});
  pointers.on('pointerup', (event, all) => seen.push(`pointer ${all.get(event.pointerId).position.x}`));

  const tasks = scheduler.BatchScheduler.getInstance();
  tasks.schedule(async () => seen.push('last task'), {});
  tasks.schedule(note('first task'), { priority: 1 });
  tasks.schedule(() => (window.result = seen), { priority: -1 });
}

describe('the companions work as ever on a page that', () => {
  const site = useSite();
  const library = (name) => readFileSync(createRequire(import.meta.url).resolve(name), 'utf8');
  const declaring = (names, declare) => names.split(' ').map(declare).join('\n');

  const EXPECTED = [
    ...['bus 1', 'bus null', 'sent true true', 'received 2', 'bus 2,3', 'pool 2,3', 'named 4', 'named 5'],
    ...['manager', 'throttled', 'manager', 'number', 'cache', 'cache', 'property'],
    ...[
      'on',
      'on',
      'registry click true',
      'bounds 120',
      'first task',
      'last task',
      'pointer 50',
      'pointer 60',
    ],
  ];

  const FIELDS = `once capture passive signal max limit leading trailing debounce throttle keys metadata
    eventTarget timeout aggregate maxWait detail bubbles cancelable priority onError cancellationToken offset scale
    debounceTime moveEventTarget kind isIdle attachEvent onping shown paused has ownKeys`.split(/\s+/);

  const PAGES = {
    'is ordinary': () => '',
    'declares classes with the names of globals': () =>
      declaring(
        'Map Set WeakMap WeakSet WeakRef Promise Proxy Reflect Event CustomEvent EventTarget HTMLElement Date Math Number Error performance customElements',
        (name) => `class ${name} {}`,
      ),
    'overwrites globals with its own functions': () =>
      declaring('Map Set WeakMap Promise Event CustomEvent EventTarget', (name) => `function ${name}() {}`),
    'has a variable named performance': () => 'let performance = 0.9;',
    'loads MooTools': () => library('mootools'),
    'loads Prototype.js': () => library('prototype-js-core'),
    'puts functions on Object.prototype': () =>
      declaring(FIELDS.join(' '), (name) => `Object.prototype.${name} = function () {};`),
    'puts true on Object.prototype': () =>
      declaring(FIELDS.join(' '), (name) => `Object.prototype.${name} = true;`),
  };

  for (const [name, sourceOf] of Object.entries(PAGES)) {
    for (const order of ['before', 'after']) {
      it(`${name}, ${order} Eventador loads`, async () => {
        const own = site.host(sourceOf());
        const page = await site.open({
          html: '<div style="width:100px;height:100px;margin:10px"></div>',
          scripts: [
            ...(order === 'before' ? [own, FULL] : [FULL, own]),
            site.host(`(${useEveryCompanion})()`),
          ],
        });
        await page.mouse.click(50, 50);
        await page.mouse.click(60, 50);
        // Past the driver's own scripts, which such a page would break.
        const session = await page.context().newCDPSession(page);
        const { result } = await session.send('Runtime.evaluate', {
          expression: 'window.result',
          returnByValue: true,
        });
        expect([...page.errors, ...page.warnings]).to.deep.equal([]);
        expect(result.value).to.deep.equal(EXPECTED);
      });
    }
  }
});
