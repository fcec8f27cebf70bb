import { expect } from 'chai';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { root } from '../../scripts/run.mjs';

const CORE_API =
  'Eventador addListener cancel configure default flush getListeners install listen makeCallBack makeCallback pause removeListener removeListeners resume scope uninstall upgrade waitFor';

/** The public names. Released ones stay, so a name may be added here but never taken out. */
const EXPORTS = {
  '.': CORE_API,
  './pure': CORE_API,
  './slim': CORE_API.replace('waitFor', 'use waitFor'),
  './options':
    'async debounce delegate flushOnHide group keys max metadata noComposing noRepeat noTyping onError perMatch preventDefault stopPropagation throttle when',
  './inspect':
    'allowLeaks expectNoGrowth expectNoLeaks failOnLeaks findGrowth findLeaks getHandlers invoke locate monitor record showPanel snapshot',
  './playwright': 'attach',
  './interactions': 'formatKeys listShortcuts matchesKeys onHold onOutside recordKeys shortcuts',
  './bus': 'create receive receiveOnce send',
  './pool': 'EventsPool default',
  './named-events': 'api',
  './pointer': 'AdvancedPointerEventManager',
  './bounds': 'BoundaryCalculationError ViewBoundaryCalculator boundsOf',
  './scheduler': 'BatchScheduler batchUpdates',
  './manager': 'EventListenerManager default eventManager',
  './cache': 'bind createCache flush unbind',
  './on': 'addListener default off on registry removeListener',
};

/** Runs the body of an async function in a Node of its own, inside the package, and gives what it returns. */
const inNode = (body) =>
  JSON.parse(
    execFileSync(
      process.execPath,
      ['-e', `(async () => { ${body} })().then((x) => console.log(JSON.stringify(x)))`],
      {
        cwd: root,
      },
    ),
  );

describe('in Node, without a DOM', () => {
  for (const [format, load] of [
    ['ESM', 'await import'],
    ['CommonJS', 'require'],
  ]) {
    it(`every entry loads as ${format}, exports just its names, and patches nothing`, () => {
      const result = inNode(`
        const before = EventTarget.prototype.addEventListener;
        const names = {};
        for (const path of Object.keys(require('./package.json').exports).filter((one) => !/\\.js/.test(one))) {
          names[path] = Object.keys(${load}('eventador' + path.slice(1))).sort().join(' ');
        }
        return { names, untouched: before === EventTarget.prototype.addEventListener };`);
      expect(result).to.deep.equal({ names: EXPORTS, untouched: true });
    });
  }

  it("install(globalThis) patches Node's EventTarget, and both formats share the registry", () => {
    const result = inNode(`
      const [esm, cjs] = [await import('eventador'), require('eventador')];
      const target = new EventTarget();
      let calls = 0;
      const unpatched = typeof target.addEventListener('y', () => {});
      esm.install(globalThis);
      const id = target.addEventListener('x', () => calls++, { max: 3, keys: [], throttle: 1000 });
      target.dispatchEvent(new Event('x'));
      target.dispatchEvent(new Event('x'));
      return [unpatched, calls, cjs.flush(id), calls, cjs.removeListener(id)];`);
    expect(result).to.deep.equal(['undefined', 1, 1, 2, true]);
  });

  it("install(globalThis) leaves Node's own workers, ports and signals as they are", () => {
    const result = inNode(`
      const { Worker } = require('node:worker_threads');
      const { once } = require('node:events');
      const Eventador = require('eventador');
      Eventador.install(globalThis);
      const warnings = [];
      process.on('warning', ({ name }) => warnings.push(name));
      const worker = new Worker("require('node:worker_threads').parentPort.postMessage('from the worker')", { eval: true });
      const [fromWorker] = await once(worker, 'message');
      const { port1, port2 } = new MessageChannel();
      port2.postMessage('a value');
      const fromPort = await new Promise((resolve) => port1.on('message', resolve));
      port1.close();
      const [target, controller] = [new EventTarget(), new AbortController()];
      for (let count = 0; count < 8; count++) target.addEventListener('x', () => {}, { once: true, signal: count ? undefined : controller.signal });
      await new Promise(setImmediate);
      return [fromWorker, fromPort, warnings, Eventador.getListeners().length];`);
    expect(result).to.deep.equal(['from the worker', 'a value', [], 8]);
  });

  it('a callback can be made while rendering on a server', () => {
    const result = inNode(`
      const made = require('eventador').makeCallback((value) => value, { keys: 'Mod+k', delegate: 'li' });
      return [typeof made, typeof made.cancel];`);
    expect(result).to.deep.equal(['function', 'function']);
  });
});

describe('in jsdom', () => {
  it("the full script runs, and holds each entry's exports on its member", () => {
    const { window } = new JSDOM('<button></button>', { runScripts: 'outside-only' });
    for (const name of ['full', 'inspect'])
      window.eval(readFileSync(join(root, `dist/eventador.${name}.min.js`), 'utf8'));
    const button = window.document.querySelector('button');
    let calls = 0;
    button.addEventListener('click', () => calls++, { max: 1 });
    button.click();
    button.click();
    expect(calls).to.equal(1);
    for (const [path, names] of Object.entries(EXPORTS)) {
      if (['.', './pure', './slim', './options', './playwright'].includes(path)) continue;
      const member = path.slice(2).replace('-e', 'E');
      expect(window.Eventador[member], member).to.include.keys(
        names.split(' ').filter((name) => name !== 'default'),
      );
    }
  });

  it('the script runs without crypto, as in jsdom 16, and ids still differ between pages', () => {
    const ids = [1, 2].map(() => {
      const { window } = new JSDOM('', { runScripts: 'outside-only' });
      Object.defineProperty(window, 'crypto', { value: undefined });
      window.eval(readFileSync(join(root, 'dist/eventador.min.js'), 'utf8'));
      return window.document.addEventListener('x', () => {});
    });
    expect(ids[0])
      .to.match(/^[\da-f-]{36}$/)
      .and.not.equal(ids[1]);
  });

  it('the Jest suite passes', () => {
    const jest = join(root, 'tests/node_modules/jest/bin/jest.js');
    const { status, stderr } = spawnSync(
      process.execPath,
      [jest, '--config', 'tests/e2e/jest/jest.config.json'],
      {
        cwd: root,
        encoding: 'utf8',
      },
    );
    expect(status, stderr).to.equal(0);
    expect(stderr).to.match(/Tests: +(\d+) passed, \1 total/);
  });
});
