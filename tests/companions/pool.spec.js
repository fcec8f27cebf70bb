import { expect } from 'chai';
import fc from 'fast-check';
import * as entry from '../../lib/companions/pool.js';
import { getListeners, removeListeners } from '../../lib/pure.js';
import { collect, countAlive, fire, itCollects, mount, spy, takeErrors, useClock } from '../support/tools.js';

const { EventsPool } = entry;

const failure = new Error('failure');

describe('pool', () => {
  let clock, target, callback;

  const start = (options) => EventsPool({ events: 'x', eventTarget: target, callback, ...options });
  const emit = (detail, type = 'x') => fire(target, type, { detail }, CustomEvent);
  const batches = () => callback.calls.map(([, data]) => data);

  /** Emits each time as its own detail, when the clock shows it. */
  function emitAt(...times) {
    for (const time of times) {
      clock.tick(time - clock.now);
      emit(time);
    }
  }

  beforeEach(() => {
    clock = useClock();
    target = mount();
    callback = spy();
  });

  it('is the default export and a named one, works with or without new, and installs no patch', () => {
    expect({ ...entry }).to.deep.equal({ EventsPool, default: EventsPool });
    for (const pool of [start(), new EventsPool({ events: 'x', callback })]) {
      expect(Object.keys(pool)).to.deep.equal(['flush', 'destroy']);
    }
    expect(window.eventadorListener).to.equal(undefined);
  });

  for (const [options, expected] of [
    [{}, ['2 at 20', '2 at 50']],
    [{ aggregate: true }, ['4 at 65']],
    [{ aggregate: true, maxWait: 40 }, ['3 at 40', '1 at 65']],
  ]) {
    it(`delivers when the manual says, under ${JSON.stringify(options)}`, () => {
      const deliveries = [];
      start({ ...options, callback: ({ length }) => deliveries.push(`${length} at ${clock.now}`) });
      emitAt(0, 15, 30, 45);
      clock.tick(100);
      expect(deliveries).to.deep.equal(expected);
    });
  }

  it('listens on the document, and delivers 20 ms after the first event, unless told otherwise', () => {
    EventsPool({ events: 'x', callback });
    expect(getListeners(document)[0]).to.include({ type: 'x', callback });
    emitAt(100, 119);
    expect(batches()).to.deep.equal([]);
    clock.tick(1);
    expect(batches()).to.deep.equal([[100, 119]]);
  });

  it('takes `target` for `eventTarget`, which wins', () => {
    EventsPool({ events: 'x', callback, target });
    EventsPool({ events: 'y', callback, target: window, eventTarget: target });
    expect(getListeners(target).map(({ type }) => type)).to.deep.equal(['x', 'y']);
  });

  it('feeds one batch from several types, a repeated one counting once', () => {
    start({ events: ['x', 'y', 'x'] });
    const sent = [emit(1), emit(2, 'y'), emit(3)];
    emit(4, 'z');
    clock.runAll();
    expect(batches()).to.deep.equal([[1, 2, 3]]);
    expect(callback.calls[0][0]).to.have.ordered.members(sent);
  });

  it('leaves out missing details, keeps falsy ones, and flattens an array one level', () => {
    start();
    fire(target);
    for (const detail of [null, undefined, 0, '', false, [1, [2], null], []]) emit(detail);
    clock.runAll();
    expect(callback.calls[0][0].length).to.equal(8);
    expect(batches()).to.deep.equal([[0, '', false, 1, [2], null]]);
  });

  it('takes a detail too long to spread', () => {
    start();
    emit(new Array(500_000).fill(1));
    clock.runAll();
    expect(batches()[0].length).to.equal(500_000);
  });

  for (const [options, expected] of [
    [
      { timeout: 50 },
      [
        [50, [0, 40]],
        [130, [80, 120]],
        [350, [300]],
      ],
    ],
    [
      { timeout: 50, aggregate: true },
      [
        [170, [0, 40, 80, 120]],
        [350, [300]],
      ],
    ],
    [
      { timeout: 50, aggregate: true, maxWait: 100 },
      [
        [100, [0, 40, 80]],
        [170, [120]],
        [350, [300]],
      ],
    ],
    [
      { timeout: 100, maxWait: 50 },
      [
        [50, [0, 40]],
        [130, [80, 120]],
        [350, [300]],
      ],
    ],
  ]) {
    it(`times its batches under ${JSON.stringify(options)}`, () => {
      const log = [];
      start({ ...options, callback: (_, data) => log.push([clock.now, data]) });
      emitAt(0, 40, 80, 120, 300);
      clock.runAll();
      expect(log).to.deep.equal(expected);
    });
  }

  for (const options of [{ timeout: 0 }, { aggregate: true, maxWait: 0 }]) {
    it(`gathers until the next turn of the timers under ${JSON.stringify(options)}`, () => {
      start(options);
      emit(1);
      emit(2);
      expect(batches()).to.deep.equal([]);
      clock.tick(0);
      expect(batches()).to.deep.equal([[1, 2]]);
    });
  }

  it('opens the next batch with an event from inside the callback, though that throws', () => {
    callback = spy((_, [number]) => {
      if (number < 3) emit(number + 1);
      throw failure;
    });
    start();
    emit(1);
    clock.runAll();
    expect([batches(), clock.now]).to.deep.equal([[[1], [2], [3]], 60]);
    expect(takeErrors()).to.deep.equal([failure, failure, failure]);
  });

  it('delivers a batch of 100,000 at once', () => {
    start({ aggregate: true });
    const event = new Event('x');
    for (let count = 0; count < 100_001; count++) target.dispatchEvent(event);
    const sizes = () => callback.calls.map(([events]) => events.length);
    expect(sizes()).to.deep.equal([100_000]);
    clock.runAll();
    expect(sizes()).to.deep.equal([100_000, 1]);
  });

  it('flushes only what is waiting, and gives the next batch its full time', () => {
    const { flush } = start();
    flush();
    emitAt(0, 10);
    flush();
    emit(11);
    clock.tick(19);
    expect(batches()).to.deep.equal([[0, 10]]);
    clock.tick(1);
    expect(batches()).to.deep.equal([[0, 10], [11]]);
  });

  it('delivers what is waiting when destroyed, and leaves no listener or timer', () => {
    callback = spy((_, [number]) => emit(number + 1));
    const { destroy } = start({ events: ['x', 'y'] });
    emit(1);
    destroy();
    destroy();
    expect([batches(), getListeners(), clock.countTimers()]).to.deep.equal([[[1], [2]], [], 0]);
  });

  it('comes to an end under a callback that always dispatches and destroys', () => {
    callback = spy((_, [number]) => {
      emit(number + 1);
      pool.destroy();
    });
    const pool = start();
    emit(1);
    clock.runAll();
    expect(batches()).to.deep.equal([[1], [2], [3]]);
  });

  it('still delivers what it had when the core removes its listeners', () => {
    start();
    emit(1);
    removeListeners(target);
    emit(2);
    clock.runAll();
    expect(batches()).to.deep.equal([[1]]);
  });

  it('delivers every event exactly once and in order, whatever the callback throws or does', () => {
    const weighted = (weights) =>
      fc.constantFrom(...Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name)));
    const time = fc.nat(30);
    const timing = fc.record({ timeout: time, aggregate: fc.boolean(), maxWait: fc.option(time) });
    const outside = fc.array(fc.oneof(time, weighted({ x: 9, y: 6, flush: 3, destroy: 1 })), {
      size: 'medium',
      maxLength: 40,
    });
    const inside = fc.array(
      fc.array(weighted({ x: 4, y: 2, flush: 2, spoil: 2, fail: 2, destroy: 1 }), { maxLength: 4 }),
    );

    function check(options, steps, reactions) {
      target = new EventTarget();
      const heard = [];
      const delivered = [];
      const details = [];
      const plans = [...reactions];
      let failures = 0;

      function act(step, batch) {
        if (typeof step === 'number') clock.tick(step);
        else if (step in pool) pool[step]();
        else if (step === 'spoil') batch.forEach((list) => list.fill('spoiled'));
        else if (step === 'fail') {
          failures++;
          throw failure;
        } else if (getListeners(target).length) emit(heard.push(heard.length) - 1, step);
        else emit('unheard', step);
      }

      const pool = start({
        ...options,
        events: ['x', 'y'],
        callback(events, data) {
          delivered.push(events.map(({ detail }) => detail));
          details.push([...data]);
          for (const step of plans.shift() ?? []) act(step, [events, data]);
        },
      });
      for (const step of steps) act(step);
      clock.runAll();
      expect(takeErrors()).to.deep.equal(Array(failures).fill(failure));
      expect(delivered.flat()).to.deep.equal(heard);
      expect(details).to.deep.equal(delivered).and.not.to.deep.include([]);
    }

    fc.assert(fc.property(timing, outside, inside, check), { seed: 1, numRuns: 400 });
  });

  itCollects('keeps no dropped element alive, though the pool is held and had events waiting', async () => {
    const pools = [];
    let count = 0;
    const elements = Array.from({ length: 100 }, () => {
      const element = document.createElement('div');
      const callback = () => {
        count++;
        element.remove();
      };
      pools.push(EventsPool({ events: 'x', eventTarget: element, callback }));
      fire(element);
      return new WeakRef(element);
    });
    await collect();
    clock.runAll();
    await collect();
    for (const pool of pools) pool.destroy();
    expect([count, countAlive(elements)]).to.deep.equal([100, 0]);
  });

  describe('refuses', () => {
    it('a call without options', () => {
      expect(() => EventsPool()).to.throw(TypeError, 'options must be an object');
    });

    for (const [options, Kind, name] of [
      [{ events: undefined }, TypeError, 'events'],
      [{ events: [] }, TypeError, 'events'],
      [{ events: ['x', 1] }, TypeError, 'events'],
      [{ callback: null }, TypeError, 'callback'],
      [{ eventTarget: null }, TypeError, 'eventTarget'],
      [{ eventTarget: undefined, target: '#id' }, TypeError, 'target'],
      [{ timeout: -1 }, RangeError, 'timeout'],
      [{ timeout: 2 ** 31 }, RangeError, 'timeout'],
      [{ timeout: 'soon' }, TypeError, 'timeout'],
      [{ aggregate: 'yes' }, TypeError, 'aggregate'],
      [{ maxWait: -1 }, RangeError, 'maxWait'],
    ]) {
      it(`a bad ${name}: ${JSON.stringify(options)}`, () => {
        expect(() => start(options)).to.throw(Kind, `Eventador: ${name} must be`);
        expect(getListeners()).to.deep.equal([]);
      });
    }
  });
});
