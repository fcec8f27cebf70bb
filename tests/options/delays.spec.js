import FakeTimers from '@sinonjs/fake-timers';
import { expect } from 'chai';
import {
  addListener,
  cancel,
  flush,
  install,
  makeCallback,
  pause,
  removeListener,
  upgrade,
} from '../../lib/pure.js';
import { watchNativeListeners } from '../support/native-listeners.js';
import {
  collect,
  countAlive,
  fire,
  itCollects,
  mount,
  replace,
  specSignal,
  spy,
  takeErrors,
  takeWarnings,
  useClock,
} from '../support/tools.js';

describe('perMatch', () => {
  let clock, form, first, second, callback;
  const listen = (options) =>
    addListener(form, 'input', callback, { delegate: 'input', perMatch: true, ...options });
  beforeEach(() => {
    [clock, form, callback] = [useClock(), mount('<form><input><input></form>'), spy()];
    [first, second] = form.children;
  });

  it('gives each matched element its own debounce', () => {
    listen({ debounce: 200 });
    fire(first, 'input');
    clock.tick(50);
    [second, second].forEach((field) => fire(field, 'input'));
    clock.tick(150);
    expect(callback.selves).to.have.ordered.members([first]);
    clock.tick(50);
    expect(callback.selves).to.have.ordered.members([first, second]);
  });

  it('gives each its own throttle, and counts max over all', () => {
    listen({ throttle: 100, max: 3 });
    [first, second, first, second].forEach((field) => fire(field, 'input'));
    clock.tick(1000);
    expect(callback.selves).to.have.ordered.members([first, second, first]);
    expect(clock.countTimers()).to.equal(0);
  });

  for (const [act, calls] of [
    [flush, 2],
    [cancel, 0],
    [pause, 0],
    [removeListener, 0],
  ]) {
    it(`is reached whole by ${act.name}`, () => {
      const id = listen({ debounce: 200 });
      [first, second].forEach((field) => fire(field, 'input'));
      expect(Number(act(id))).to.equal(1);
      expect([callback.calls.length, clock.countTimers()]).to.deep.equal([calls, 0]);
    });
  }

  it('flushes the rest after a call that throws', () => {
    callback = spy(() => expect.fail('thrown'));
    const id = listen({ debounce: 200 });
    [first, second].forEach((field) => fire(field, 'input'));
    flush(id);
    expect(takeErrors()).to.have.length(2);
  });

  it('works in a rule and in a made callback', () => {
    install();
    const options = { delegate: 'input', debounce: 5, perMatch: true };
    form.oninput = makeCallback(callback, options);
    upgrade({ type: 'input' }, options);
    form.addEventListener('input', callback);
    [first, second].forEach((field) => fire(field, 'input'));
    clock.tick(5);
    expect(callback.calls).to.have.length(4);
  });

  for (const delay of ['debounce', 'throttle']) {
    itCollects(`keeps no element once its ${delay} is over`, async () => {
      callback = () => {};
      listen({ [delay]: 5 });
      const reference = new WeakRef(form.appendChild(document.createElement('input')));
      [1, 2].forEach(() => fire(reference.deref(), 'input'));
      reference.deref().remove();
      clock.tick(10);
      await collect();
      expect(countAlive([reference])).to.equal(0);
    });
  }
});

describe('a debounce without its trailing call', () => {
  function callTimes(options, times) {
    const [clock, element, calls] = [useClock(), mount(), []];
    addListener(element, 'x', () => calls.push(clock.now), options);
    for (const time of times) {
      clock.tick(time - clock.now);
      fire(element);
    }
    clock.runAll();
    return calls;
  }

  for (const options of [
    { debounce: { wait: 300, leading: true, trailing: false } },
    { debounce: { wait: 300, leading: true }, noTrailing: true },
  ]) {
    it(`calls once for a burst with ${JSON.stringify(options)}`, () =>
      expect(callTimes(options, [0, 100, 350, 1000])).to.deep.equal([0, 1000]));
  }

  it('calls again after maxWait', () => {
    const debounce = { wait: 50, maxWait: 100, leading: true, trailing: false };
    expect(callTimes({ debounce }, [0, 40, 80, 120, 160])).to.deep.equal([0, 120]);
  });

  it('keeps that call where there is no leading one', () => {
    expect(callTimes({ debounce: { wait: 50, trailing: false } }, [0, 10])).to.deep.equal([60]);
    expect(takeWarnings()).to.have.length(1);
  });
});

describe('flushOnHide', () => {
  it('makes the waiting call when the page is hidden or left, but not when it is shown', () => {
    useClock();
    const [element, callback] = [mount(), spy()];
    addListener(element, 'x', callback, { debounce: 3000, flushOnHide: true });
    addListener(element, 'x', () => expect.fail(), { debounce: 3000 });
    const after = (action) => (fire(element), action(), callback.calls.splice(0).length);
    const becomes = (state) => () => {
      replace(document, 'visibilityState', state);
      replace(document, 'hidden', state === 'hidden');
      fire(document, 'visibilitychange');
    };
    expect([becomes('visible'), becomes('hidden'), () => fire(window, 'pagehide')].map(after)).to.deep.equal([
      0, 1, 1,
    ]);
  });

  it('listens only while it is needed, and never for unload', () => {
    const native = watchNativeListeners();
    const made = makeCallback(spy(), { throttle: 5, flushOnHide: true, max: 1 });
    expect(native.on(window)).to.have.members(['visibilitychange', 'pagehide']);
    useClock();
    made();
    expect(native.on(window)).to.deep.equal([]);
  });
});

describe("a made callback's group", () => {
  it('is reached by cancel and flush', () => {
    const [clock, callback] = [useClock(), spy()];
    const made = makeCallback(callback, { group: 'search', debounce: 50 });
    made('dropped');
    expect([
      cancel({ group: 'other' }),
      cancel({ group: 'search', type: 'x' }),
      cancel({ group: 'search' }),
    ]).to.deep.equal([0, 0, 1]);
    clock.tick(50);
    made('flushed');
    expect([flush({ group: 'search' }), callback.calls]).to.deep.equal([1, [['flushed']]]);
  });
});

describe('fake timers that go while a call waits', () => {
  const fake = () =>
    FakeTimers.install({
      toFake: ['setTimeout', 'clearTimeout', 'requestAnimationFrame', 'cancelAnimationFrame'],
    });

  for (const options of [{ debounce: 50 }, { throttle: 50, noLeading: true }, { throttle: 'frame' }]) {
    for (const [how, replaceClock] of Object.entries({
      uninstalled: (clock) => (clock.uninstall(), fake()),
      cleared: (clock) => (clock.reset(), clock),
    })) {
      it(`stall no ${JSON.stringify(options)} when they are ${how}`, () => {
        const callback = spy();
        const made = makeCallback(callback, options);
        let clock = fake();
        try {
          made('lost');
          clock = replaceClock(clock);
          made('next');
          clock.tick(50);
        } finally {
          clock.uninstall();
        }
        expect(callback.calls).to.deep.equal([['next']]);
      });
    }
  }
});

describe('a timer', () => {
  const throttled = (callback) => makeCallback(callback, { throttle: 1e6, signal: specSignal() });

  it('runs on when setTimeout gets a wrapper', () => {
    const callback = spy();
    const made = throttled(callback);
    made();
    replace(window, 'setTimeout', spy(setTimeout));
    made();
    expect(callback.calls).to.have.length(1);
  });

  it('is given up when a hand-made fake of setTimeout goes', () => {
    const [callback, real] = [spy(), setTimeout];
    const made = throttled(callback);
    replace(window, 'setTimeout', spy());
    made();
    window.setTimeout = real;
    made();
    expect(callback.calls).to.have.length(2);
  });
});
