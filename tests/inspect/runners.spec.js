// The check's part under each runner, against stand-ins. The real ones are in tests/e2e/leaks-suites.test.js.
import { expect } from 'chai';
import { allowLeaks, failOnLeaks } from '../../lib/inspect/index.js';
import { newLeakFilter } from '../../lib/inspect/leaks/tests/failing.js';
import { journalTo } from '../../lib/inspect/leaks/tests/journal.js';
import { followTimers, isOthersTimerFiring } from '../../lib/inspect/leaks/tests/older-timers.js';
import { SuiteCheck } from '../../lib/inspect/leaks/tests/suite-check.js';
import { suiteEntryOf, codeAt } from '../../lib/inspect/leaks/tests/suite-leak.js';
import { install } from '../../lib/pure.js';
import { afterSpec, spy, takeWarnings } from '../support/tools.js';
import { failureOf } from './sites.js';

function listen(type, callback = () => {}) {
  window.addEventListener(type, callback);
  return () => window.removeEventListener(type, callback);
}

function setGlobal(name, value) {
  const old = Object.getOwnPropertyDescriptor(window, name);
  Object.defineProperty(window, name, { value, configurable: true });
  afterSpec(() => (old ? Object.defineProperty(window, name, old) : delete window[name]));
}

/** Gives the hooks that `failOnLeaks` has added. */
function hooksOf(given) {
  const hooks = {};
  failOnLeaks({
    beforeEach: (hook) => (hooks.begin = hook),
    afterEach: (hook) => (hooks.end = hook),
    ...given,
  });
  return hooks;
}

/** The event types that a test has failed for. */
const typesIn = (ending) =>
  ending.then(
    () => [],
    ({ message }) => message.match(/(?<=")\w+(?=" on window)/g) ?? message,
  );

function runTest({ begin, end }, test) {
  begin();
  test();
  return typesIn(end());
}

describe('a suite', () => {
  it('fails each test that adds the same leaked function', async () => {
    const [hooks, callback] = [hooksOf(), spy()];
    for (let time = 0; time < 2; time++)
      expect(await runTest(hooks, () => listen('a', callback))).to.deep.equal(['a']);
  });

  it('excuses one test with allowLeaks, wholly or in part', async () => {
    const hooks = hooksOf();
    const leakAllowing = (...ignore) =>
      runTest(hooks, () => [listen('a'), listen('b'), allowLeaks(...ignore)]);
    expect([await leakAllowing(), await leakAllowing(['a'])]).to.deep.equal([[], ['b']]);
    expect(() => allowLeaks()).to.throw(Error, 'no test was being checked');
    expect(() => allowLeaks('a')).to.throw(TypeError, 'Eventador: ignore must be');
  });

  it('only warns of allowLeaks without failOnLeaks', () => {
    setGlobal(Symbol.for('eventador.allowLeaks'), undefined);
    allowLeaks();
    expect(takeWarnings().join()).to.include('failOnLeaks has not been called');
  });

  it('knows which timers an older timer sets', async () => {
    const [first, second] = [{}, {}];
    let owner = first;
    afterSpec(followTimers(() => owner));
    const isOthers = new Promise((resolve) => {
      setTimeout(async () => {
        await undefined;
        setTimeout(() => resolve([first, second].map(isOthersTimerFiring)));
      });
    });
    owner = second;
    expect(await isOthers).to.deep.equal([false, true]);
  });

  describe('whose results go to an outlet', () => {
    const testNamed = (name, isOver = false) => ({ identity: {}, name, isOver: () => isOver });

    async function linesOf(work) {
      install();
      const lines = [];
      const outlet = journalTo((text) => lines.push(JSON.parse(text)));
      await work(new SuiteCheck(['listener'], undefined, outlet));
      return lines;
    }

    async function leakIn(checks, test, leak = () => listen('a')) {
      const running = checks.begin(test);
      leak();
      await running.end();
    }

    it('writes a leak once, a retry under one number, and a test that never ended as dropped', async () => {
      const lines = await linesOf(async (checks) => {
        checks.warn('Mind.');
        checks.begin(testNamed('lost', true));
        const retried = testNamed('retried');
        for (let time = 0; time < 2; time++) await leakIn(checks, retried);
      });
      expect(lines.map((line) => Object.keys(line)[0]).join(' ')).to.equal(
        'warning began dropped began leak checked began checked',
      );
      expect(lines.at(-1)).to.deep.equal({ checked: 2, leaks: [lines[4].leak.key], alongside: 0 });
    });

    it('accepts the leaks of a baseline, and no other', async () => {
      const lines = await linesOf((checks) =>
        leakIn(checks, testNamed(''), () => [listen('a'), listen('b')]),
      );
      const [known, other] = lines.flatMap(({ leak }) => leak?.report ?? []);
      const withoutKnown = newLeakFilter([suiteEntryOf(known, await codeAt(known))]);
      expect(await withoutKnown([known, other, known])).to.deep.equal([other]);
    });
  });
});

describe('under node:test', () => {
  function start({ begin }, fullName) {
    const afters = [];
    const context = { fullName, signal: {}, diagnostic() {}, after: (hook) => afters.push(hook) };
    begin(context);
    const finish = async () => {
      for (const hook of afters) await hook();
    };
    return { after: context.after, finish: () => typesIn(finish()) };
  }

  it('a parent and its subtest each answer for their own, after t.after', async () => {
    const hooks = hooksOf();
    const parent = start(hooks, 'parent');
    parent.after(listen('cleaned'));
    listen('parents');
    const child = start(hooks, 'parent > child');
    listen('childs');
    expect([await child.finish(), await parent.finish()]).to.deep.equal([['childs'], ['parents']]);
  });

  it('the last of the tests that overlap answers for all', async () => {
    const hooks = hooksOf();
    const tests = [start(hooks, 'parent'), start(hooks, 'parent > child')];
    listen('before');
    tests.push(start(hooks, 'other'));
    listen('after');
    const found = [];
    for (const { finish } of tests.reverse()) found.push(await finish());
    expect(found).to.deep.equal([[], [], ['after', 'before']]);
  });
});

describe('under Jest', () => {
  function circusWith(children, more) {
    const block = { name: 'ROOT', hooks: [], children: [] };
    const inner = { name: 'suite', parent: block, children: children.map((one) => ({ errors: [], ...one })) };
    for (const entry of inner.children) entry.parent = inner;
    block.children.push(inner);
    setGlobal(Symbol('JEST_STATE_SYMBOL'), { currentDescribeBlock: block, ...more });
    hooksOf({ afterEach: (fn) => block.hooks.push({ type: 'afterEach', fn }) });
    block.hooks.push({ type: 'afterEach', fn: 'of the file' });
    block.hooks.find(({ type }) => type === 'beforeAll').fn();
    return { hooks: block.hooks, entries: inner.children };
  }

  it('its hook runs last, and a concurrent test is checked unless it takes done', async () => {
    const concurrent = (fn) => ({ concurrent: true, fn });
    const fails = () => listen('b').missing();
    const { hooks, entries } = circusWith([() => void listen('a'), fails, (done) => done()].map(concurrent), {
      maxConcurrency: 5,
    });
    expect(hooks.at(-2).fn).to.equal('of the file');
    expect(await typesIn(entries[0].fn())).to.deep.equal(['a']);
    expect(await failureOf(entries[1].fn())).to.include('missing');
    expect(takeWarnings().join()).to.include('takes `done`');
  });

  it('a concurrent test that has timed out does not keep the next one from being judged alone', async () => {
    const tests = [() => new Promise(() => listen('a')), () => void listen('b')];
    const { entries } = circusWith(
      tests.map((fn) => ({ concurrent: true, fn })),
      { maxConcurrency: 5 },
    );
    entries[0].fn();
    entries[0].errors.push('Exceeded timeout');
    expect(await typesIn(entries[1].fn())).to.deep.equal(['b']);
  });

  it('a version that starts concurrent tests as they are defined gets a warning', () => {
    setGlobal('test', { concurrent: 'defines' });
    circusWith([]);
    expect(window.test.concurrent).to.equal('defines');
    expect(takeWarnings().join()).to.include('under this version of Jest');
  });

  it('the runner of Jest 26 has its hook last too, and a concurrent test gets a warning', () => {
    const afterFns = ['earlier'];
    setGlobal('jasmine', { getEnv: () => ({ topSuite: () => ({ afterFns }) }) });
    setGlobal('test', { concurrent: 'first' });
    hooksOf({ afterEach: () => afterFns.unshift('own') });
    window.test.concurrent = 'second';
    expect([afterFns, takeWarnings(), window.test.concurrent]).to.deep.equal([
      ['earlier', 'own'],
      [],
      'second',
    ]);
    expect(takeWarnings().join()).to.include('does not check a concurrent test');
  });
});

describe('under Vitest', () => {
  /** Each `extend` gives a new function, and here also what it was given. */
  const newTest = (given) => ({ given, extend: (...args) => newTest(args) });

  function vitest() {
    const [aroundEach, test] = [['of the user'], newTest()];
    const TestRunner = {
      getCurrentSuite: () => ({ on: (_name, hook) => hook({}) }),
      getSuiteHooks: () => ({ aroundEach }),
    };
    setGlobal('__vitest_index__', { test, TestRunner });
    const { begin } = hooksOf();
    /** `work` stands for the test and the user's `aroundEach`. It gives what comes after those. */
    async function run(work, isAskedFor = true) {
      const finished = [];
      const context = { task: { name: 'test' }, onTestFinished: (hook) => finished.push(hook) };
      let tearDown;
      await aroundEach[0](async () => {
        if (isAskedFor) begin(context);
        tearDown = await work(context);
        for (const hook of finished) await hook();
      }, context);
      await tearDown?.();
    }
    return { test, run: (...args) => typesIn(run(...args)) };
  }

  /** Sets a fixture up, and gives the function that tears it down. */
  const setUp = (fixture, context) =>
    new Promise((resolve) => {
      const done = fixture(context, () => new Promise((finish) => resolve(() => (finish(), done))));
    });

  const listening = (type) => async (_context, use) => {
    await undefined;
    const stop = listen(type);
    await use();
    stop();
  };

  it("what a file's fixture makes is no test's, and a test's own is torn down before the check", async () => {
    const { test, run } = vitest();
    const fixtures = { ofFile: [listening('a'), { scope: 'file' }], own: listening('b'), list: [1, 2] };
    const [{ ofFile, own, list }] = test.extend({}).extend(fixtures).given;
    expect([list, `${own}`]).to.deep.equal([[1, 2], `${fixtures.own}`]);
    const found = await run(async (context) => {
      await setUp(ofFile[0], {});
      listen('c');
      return setUp(own, context);
    });
    expect(found).to.deep.equal(['c']);
  });

  it('so it is with fixtures that return their value', async () => {
    const { test, run } = vitest();
    const ofWorker = test.extend('ofWorker', { scope: 'worker' }, () => listen('a')).given.at(-1);
    const own = test.extend('own', (_context, { onCleanup }) => onCleanup(listen('b'))).given.at(-1);
    expect(test.extend('value', 1).given).to.deep.equal(['value', 1]);
    const found = await run(async (context) => {
      await ofWorker({}, {});
      listen('c');
      return new Promise((onCleanup) => own(context, { onCleanup }));
    });
    expect(found).to.deep.equal(['c']);
  });

  it('a test for which the given beforeEach has not run is not checked', async () => {
    expect(await vitest().run(() => void listen('a'), false)).to.deep.equal([]);
  });
});
