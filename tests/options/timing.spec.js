import FakeTimers from '@sinonjs/fake-timers';
import { expect } from 'chai';
import fc from 'fast-check';
import { addListener, cancel, flush, pause, removeListener, resume } from '../../lib/pure.js';
import { afterSpec, fire, mount, replace, runCleanups, spy, takeErrors, useClock } from '../support/tools.js';

describe('debounce and throttle', () => {
  let clock, element;
  beforeEach(() => ([clock, element] = [useClock(), mount()]));

  /** Sends an event at each time, or does what stands there. Gives each call as [its time, its event's time]. */
  function play(options, schedule) {
    const start = performance.now();
    const elapsed = () => performance.now() - start;
    const calls = [];
    const id = addListener(element, 'x', ({ detail }) => calls.push([elapsed(), detail]), options);
    for (const item of schedule) {
      const [time, action] = [item].flat();
      clock.tick(time - elapsed());
      if (action) action(id);
      else fire(element, 'x', { detail: time }, CustomEvent);
    }
    clock.tick(10_000);
    expect(clock.countTimers()).to.equal(0);
    removeListener(id);
    return calls;
  }

  const setClockBack = () => clock.setSystemTime(Date.now() - 3_600_000);

  // prettier-ignore
  const CASES = [
    [{ debounce: 50 }, [0, 30, 60, 200], [[110, 60], [250, 200]]],
    [{ debounce: 50, once: true }, [0, 10, 20, 200], [[70, 20]]],
    [{ debounce: 50, max: 2 }, [0, 10, 100, 200], [[60, 10], [150, 100]]],
    [{ debounce: { wait: 50, leading: true } }, [0, 100, 110, 120], [[0, 0], [100, 100], [170, 120]]],
    [{ debounce: { wait: 50, maxWait: 100 } }, [0, 30, 60, 90, 120, 150, 180, 210], [[100, 90], [200, 180], [260, 210]]],
    [{ debounce: { wait: 50, maxWait: 100, leading: true } }, [0, 40, 80, 120], [[0, 0], [100, 80], [170, 120]]],
    [{ debounce: { wait: 50, maxWait: 20 } }, [0, 10], [[20, 10]]],
    [{ debounce: 50, when: ({ detail }) => detail < 20 }, [0, 10, 40], [[60, 10]]],
    [{ debounce: 50 }, [0, [10, setClockBack], 20], [[70, 20]]],
    [{ debounce: 50 }, [0, [10, removeListener]], []],
    [{ debounce: 50 }, [0, [10, flush], 20], [[10, 0], [70, 20]]],
    [{ debounce: 50 }, [0, [10, cancel], 100], [[150, 100]]],
    [{ debounce: 50 }, [0, [10, pause], 20, [30, resume], 100], [[150, 100]]],
    [{ throttle: 100 }, [0], [[0, 0]]],
    [{ throttle: 100 }, [0, 50], [[0, 0], [100, 50]]],
    [{ throttle: 100 }, [0, 50, 60, 150, 400], [[0, 0], [100, 60], [200, 150], [400, 400]]],
    [{ throttle: 100, max: 2 }, [0, 10, 20, 150], [[0, 0], [100, 20]]],
    [{ throttle: 100, noLeading: true }, [0, 50, 1000, 1010], [[100, 50], [1100, 1010]]],
    [{ throttle: 100, noTrailing: true }, [0, 50, 100, 150], [[0, 0], [100, 100]]],
    [{ throttle: 100 }, [0, [10, setClockBack], 50, 300], [[0, 0], [100, 50], [300, 300]]],
    [{ throttle: 100 }, [0, 10, [20, flush], 30], [[0, 0], [20, 10], [120, 30]]],
    [{ throttle: 100 }, [0, 10, [20, cancel], 30], [[0, 0], [100, 30]]],
    [{ throttle: 100 }, [0, 10, [20, removeListener]], [[0, 0]]],
    [{ throttle: 'frame' }, [0, 5, 10, 20, 100], [[16, 10], [32, 20], [112, 100]]],
    [{ throttle: 'frame', noTrailing: true }, [0, 5, 20], [[0, 0], [20, 20]]],
    [{ throttle: 'frame' }, [0, [5, removeListener]], []],
  ];
  for (const [options, schedule, calls] of CASES) {
    const events = schedule.map((item) => (item[1] ? `${item[1].name} at ${item[0]}` : item)).join(', ');
    it(`${JSON.stringify(options)} with ${events}`, () =>
      expect(play(options, schedule)).to.deep.equal(calls));
  }

  it('obeys fake timers that leave performance.now alone', () => {
    runCleanups();
    const partial = FakeTimers.install({ toFake: ['setTimeout', 'clearTimeout'] });
    afterSpec(() => partial.uninstall());
    const [target, times] = [new EventTarget(), []];
    addListener(target, 'x', () => times.push(partial.now), { debounce: 50 });
    for (let count = 0; count < 5; count++) {
      fire(target);
      partial.tick(30);
    }
    partial.runAll();
    expect(times).to.deep.equal([170]);
  });

  it('drops the pending call and its timer on abort', () => {
    const controller = new AbortController();
    const abort = () => (controller.abort(), expect(clock.countTimers()).to.equal(0));
    expect(play({ debounce: 50, signal: controller.signal }, [0, [10, abort]])).to.deep.equal([]);
  });

  it('sets one timer for a burst', () => {
    addListener(element, 'x', spy(), { debounce: 50 });
    replace(window, 'setTimeout', spy(setTimeout));
    for (let sent = 0; sent < 100; sent++) fire(element);
    expect(setTimeout.calls).to.have.length(1);
  });

  it('uses a timer for a frame where there are no frames', () => {
    replace(window, 'requestAnimationFrame', undefined);
    expect(play({ throttle: 'frame' }, [0])).to.deep.equal([[0, 0]]);
  });

  it('shows a delayed call its dispatch, inside a shadow root too, and then leaves the event alone', () => {
    const root = element.attachShadow({ mode: 'open' });
    root.innerHTML = '<div><p></p></div>';
    const view = function (event) {
      return [this, event.target, event.currentTarget, ...event.composedPath()];
    };
    const seen = [];
    for (const options of [undefined, { debounce: 5 }, { throttle: 5, noLeading: true }]) {
      addListener(
        root.firstChild,
        'x',
        function (event) {
          seen.push(view.call(this, event));
        },
        options,
      );
    }
    const event = fire(root.querySelector('p'));
    clock.tick(5);
    expect(seen).to.have.length(3);
    seen.forEach((one) => expect(one).to.have.ordered.members(seen[0]));
    expect([event.target, event.currentTarget, Reflect.ownKeys(event)]).to.deep.equal([
      element,
      null,
      ['isTrusted'],
    ]);
  });

  it('cancels every event that passes, not only those that call', () => {
    addListener(element, 'dragover', spy(), { throttle: 100, preventDefault: true });
    expect([1, 2, 3].map(() => fire(element, 'dragover').defaultPrevented)).to.deep.equal([true, true, true]);
  });

  it("sends a delayed call's error to onError once, and goes on working", () => {
    const onError = spy();
    addListener(element, 'x', () => expect.fail('thrown'), { debounce: 50, onError });
    for (const calls of [1, 2]) {
      for (let sent = 0; sent < 5; sent++) fire(element);
      clock.tick(50);
      expect(onError.calls).to.have.length(calls);
    }
  });

  it('reports an error of a flushed call, and flushes the rest', () => {
    const callback = spy();
    addListener(element, 'x', () => expect.fail('thrown'), { debounce: 50 });
    addListener(element, 'x', callback, { debounce: 50 });
    fire(element);
    expect([flush(element), flush(element), callback.calls.length]).to.deep.equal([2, 0, 1]);
    expect(takeErrors().map(({ message }) => message)).to.deep.equal(['thrown']);
  });

  describe('for any schedule of events', () => {
    const time = fc.integer({ min: 1, max: 120 });
    const schedules = fc.array(time, { minLength: 1, maxLength: 30 }).map((gaps) => {
      let sum = 0;
      return gaps.map((gap) => (sum += gap));
    });
    const throttles = fc
      .record({ throttle: time, edge: fc.constantFrom('', 'noLeading', 'noTrailing') })
      .map(({ throttle, edge }) => ({ throttle, ...(edge && { [edge]: true }) }));
    const debounces = fc.record({
      debounce: fc.record({ wait: time, leading: fc.boolean(), maxWait: fc.option(time) }),
    });
    const delays = fc.oneof(throttles, debounces, fc.constant({ throttle: 'frame' }));
    const holds = (name, ...property) =>
      it(name, () => fc.assert(fc.property(...property), { seed: 4, numRuns: 200 }));

    holds(
      'there are never more calls than max',
      delays,
      schedules,
      fc.nat(4),
      (delay, schedule, max) => play({ ...delay, max }, schedule).length <= max,
    );

    holds('there is no call after removal', delays, schedules, fc.nat(1000), (delay, schedule, removedAt) => {
      const all = [
        ...schedule.filter((at) => at <= removedAt),
        [removedAt, removeListener],
        ...schedule.filter((at) => at > removedAt),
      ];
      return play(delay, all).every(([at]) => at <= removedAt);
    });

    holds('throttled calls are never closer than the period', throttles, schedules, (options, schedule) =>
      play(options, schedule).every(
        ([at], index, calls) => !index || at - calls[index - 1][0] >= options.throttle,
      ),
    );

    holds(
      'the last event is never lost where a trailing edge is on, and none comes twice',
      delays.filter((delay) => !delay.noTrailing),
      schedules,
      (delay, schedule) => {
        const delivered = play(delay, schedule).map(([, sent]) => sent);
        return delivered.at(-1) === schedule.at(-1) && new Set(delivered).size === delivered.length;
      },
    );

    holds('no event waits longer than wait or maxWait', debounces, schedules, ({ debounce }, schedule) =>
      play({ debounce }, schedule).every(
        ([at, sent]) => at - sent <= Math.min(debounce.wait, debounce.maxWait ?? Infinity),
      ),
    );
  });
});
