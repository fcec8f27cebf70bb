// What does not depend on the runner. The real ones are in tests/e2e/leaks-runners.test.js and leaks-suites.test.js.
import { expect } from 'chai';
import { failOnLeaks } from '../../lib/inspect/index.js';
import { oneTimeFilter } from '../../lib/inspect/leaks/tests/one-time.js';
import { isExcused, siteFrame } from '../../lib/inspect/leaks/report/trace.js';
import { scriptFrames } from '../../lib/inspect/source/frames.js';
import { configure, getListeners, uninstall } from '../../lib/pure.js';
import { mount, spy } from '../support/tools.js';
import { traced } from './leftovers.js';
import { failureOf } from './sites.js';

/** Gives a function that runs a test between the hooks, as a runner would. */
function runnerWith(options) {
  const hooks = { beforeEach: spy(), afterEach: spy() };
  failOnLeaks({ ...hooks, ...options });
  return async (test) => {
    hooks.beforeEach.calls[0][0]();
    await test();
    await hooks.afterEach.calls[0][0]();
  };
}

/** A stack of frames, each given as `name file`. */
const framesOf = (...frames) =>
  scriptFrames(frames.map((frame) => frame.replace(/(.*) (.*)/, '    at $1 (/app/$2:1:1)')).join('\n'));

describe('failOnLeaks', () => {
  it("installs the patch, and chooses ids: 'never' unless a mode has been chosen", () => {
    runnerWith();
    expect([window.addEventListener('x', spy()), getListeners().length]).to.deep.equal([undefined, 1]);
    configure({ ids: 'always' });
    runnerWith();
    expect(window.addEventListener('x', spy())).to.be.a('string');
  });

  it('fails only the test that leaks, and traces only during tests', async () => {
    const run = runnerWith({ ignore: ({ type }) => type === 'accepted' });
    expect(await failureOf(run(() => mount().addEventListener('x', spy())))).to.include('"x" on div');
    await run(() => window.addEventListener('accepted', spy()));
    window.addEventListener('between', spy());
    await run(spy());
    expect(getListeners({ type: 'between' })[0].stack).to.equal(undefined);
  });

  it('waits for a clean-up in the next task', async () => {
    const callback = spy();
    await runnerWith()(() => {
      window.addEventListener('x', callback);
      setTimeout(() => window.removeEventListener('x', callback));
    });
  });

  it('reports to Mocha from a hook of its own at the end, and only for a test that has passed', async () => {
    const [beforeEach, afterEach, addHook, error] = [spy(), spy(), spy(), spy()];
    failOnLeaks({ beforeEach, afterEach });
    const test = { error, parent: { afterEach: addHook } };
    for (const state of ['passed', 'failed']) {
      beforeEach.calls[0][0].call({ test });
      window.addEventListener(state, spy());
      await afterEach.calls[0][0]();
      await addHook.calls[0][1].call({ test, currentTest: { state } });
    }
    expect([addHook.calls.length, error.calls.length]).to.deep.equal([1, 1]);
    expect(error.calls[0][0].message).to.include('"passed" on window');
  });

  it("checks Vitest's concurrent tests when the last has finished", async () => {
    const [beforeEach, onTestFinished] = [spy(), spy()];
    failOnLeaks({ beforeEach, afterEach: spy() });
    for (const type of ['first', 'second']) {
      beforeEach.calls[0][0]({ onTestFinished });
      window.addEventListener(type, spy());
    }
    const [[finishFirst], [finishSecond]] = onTestFinished.calls;
    await finishFirst();
    expect(await failureOf(finishSecond())).to.include('2 listeners were');
  });

  it('fails a test that it cannot see', async () => {
    const run = runnerWith();
    uninstall();
    expect(await failureOf(run(spy()))).to.include('failOnLeaks needs the patch');
  });

  it('refuses bad options, and then changes nothing', () => {
    const [beforeEach, afterEach] = [spy(), spy()];
    for (const options of [
      undefined,
      { beforeEach },
      { beforeEach, afterEach, ignore: 'x' },
      { beforeEach, afterEach, baseline: '' },
    ]) {
      expect(() => failOnLeaks(options)).to.throw(TypeError, /^Eventador: /);
    }
    expect([window.eventadorListener, beforeEach.calls]).to.deep.equal([undefined, []]);
  });

  describe("a library's listener", () => {
    const frames = framesOf('on node_modules/kit/on.js', 'test a.test.js');
    const left = (type, callbackKey, hostKey = 1) => traced({ type, frames, callbackKey, hostKey });
    const CASES = [
      ['is set-up, for many types and targets at once', [[left('a', 1), left('b', 2), left('a', 3, 2)]], [0]],
      ['leaks when a later test leaves it again', [[left('a', 1)], [left('a', 2)]], [0, 1]],
      ['leaks when one test leaves it twice', [[left('a', 1), left('a', 2)]], [2]],
      ['leaks under a new type each time', [[left('a', 1)], [left('b', 2)]], [0, 1]],
      ['is set-up where one callback gets one more type', [[left('a', 1)], [left('b', 1)]], [0, 0]],
    ];
    for (const [title, tests, leaks] of CASES) {
      it(title, () => expect(tests.map(oneTimeFilter()).map(({ length }) => length)).to.deep.equal(leaks));
    }
  });
});

describe('whose listener it is', () => {
  const USER = 'mount src/a.js';
  const CASES = [
    [true, 'click', ['init node_modules/.pnpm/x/node_modules/@asamuzakjp/dom-selector/finder.js', USER]],
    [true, 'focus', ['prepare node_modules/@testing-library/user-event/prepare.js', USER]],
    [true, 'abort', ['addEventListener node_modules/happy-dom/EventTarget.js', USER]],
    [true, 'load', ['preload node_modules/react-dom/client.js', USER]],
    [true, '__playwright_mark_target__', [USER]],
    [false, 'change', ['addListener node_modules/happy-dom/MediaQueryList.js', USER]],
    [
      false,
      'click',
      ['addEventListener node_modules/vitest/jsdom.js', 'mock node_modules/@vitest/spy/a.js', USER],
    ],
    [false, 'click', [USER, 'click node_modules/@testing-library/user-event/click.js']],
    [false, 'resize', ['commitEffects node_modules/react-dom/client.js', USER]],
    [false, 'click', ['init node_modules/jsdom-like/a.js', USER]],
  ];
  for (const [isTools, type, stack] of CASES) {
    it(`is ${isTools ? "a tool's" : "the user's"} for "${type}" from ${stack[0]}`, () => {
      expect(isExcused(traced({ type, frames: framesOf(...stack) }))).to.equal(isTools);
    });
  }

  const BEHIND_JQUERY = [
    [
      'add vendor/jquery-3.7.1.min.js',
      'on vendor/jquery-3.7.1.min.js',
      'click vendor/jquery-3.7.1.min.js',
      USER,
    ],
    ['add app.js', 'each app.js', 'each app.js', 'on app.js', 'on app.js', 'mount app.js', 'on app.js'],
    ['add app.js', 'each app.js', 'mount app.js'],
  ];
  for (const stack of BEHIND_JQUERY) {
    it(`is that of jQuery's caller, of ${stack.length} frames`, () => {
      expect(siteFrame(traced({ kind: 'jquery', frames: framesOf(...stack) })).site.name).to.equal('mount');
    });
  }
});
