import { expect } from 'chai';
import * as entry from '../../lib/companions/manager.js';
import { addListener, getListeners, removeListener } from '../../lib/pure.js';
import {
  collect,
  countAlive,
  fire,
  itCollects,
  mount,
  nextTask,
  spy,
  takeErrors,
  useClock,
} from '../support/tools.js';

const { EventListenerManager, eventManager } = entry;

const failure = new Error('failure');

describe('manager', () => {
  let manager, target, callback;

  beforeEach(() => {
    manager = new EventListenerManager();
    target = mount();
    callback = spy();
  });

  it('exports the class and an instance, and installs no patch', () => {
    expect(Object.keys(entry)).to.have.members(['EventListenerManager', 'eventManager', 'default']);
    expect(entry.default).to.equal(eventManager).and.to.be.instanceOf(EventListenerManager);
    eventManager.add(target, 'x', callback);
    expect(target.eventadorListener).to.equal(undefined);
  });

  it('adds a new listener on every call, which the core lists with its own callback', () => {
    const ids = [manager.add(target, 'x', callback), manager.add(target, 'x', callback)];
    const event = fire(target);
    expect(callback.calls).to.deep.equal([[event], [event]]);
    expect(callback.selves).to.have.members([target, target]);
    expect(getListeners(target).map((info) => [info.id, info.callback])).to.deep.equal(
      ids.map((id) => [id, callback]),
    );
  });

  it('calls a listener object', () => {
    const object = { handleEvent: callback };
    manager.add(target, 'x', object);
    fire(target);
    expect(callback.selves).to.have.members([object]);
  });

  it('removes by id, and says whether it did', () => {
    const id = manager.add(target, 'x', callback);
    expect([id, id, 'unknown', undefined, 1].map(manager.remove)).to.deep.equal([
      true,
      false,
      false,
      false,
      false,
    ]);
    fire(target);
    expect(callback.calls).to.deep.equal([]);
  });

  it('ends a `once` listener after its first call, whatever the options say', () => {
    const id = manager.once(target, 'x', callback, { once: false, when: (event) => event.cancelable });
    fire(target, 'x', { cancelable: false });
    const event = fire(target);
    fire(target);
    expect([callback.calls, manager.remove(id)]).to.deep.equal([[[event]], false]);
  });

  it('gives a cleanup function that drops a pending call too', () => {
    const clock = useClock();
    const cleanup = manager.addWithCleanup(target, 'x', callback, { debounce: 10 });
    fire(target);
    cleanup();
    cleanup();
    clock.runAll();
    expect([callback.calls, getListeners()]).to.deep.equal([[], []]);
  });

  it('sees only its own listeners', () => {
    const others = [addListener(target, 'x', callback), eventManager.add(target, 'x', callback)];
    const elsewhere = manager.add(window, 'x', callback);
    manager.add(target, 'x', callback);
    manager.add(target, 'y', callback);
    expect(manager.getListeners(target).map(({ eventType }) => eventType)).to.deep.equal(['x', 'y']);
    expect(others.map(manager.remove)).to.deep.equal([false, false]);
    manager.removeAll(target);
    expect(getListeners().map(({ id }) => id)).to.deep.equal([...others, elsewhere]);
  });

  it('does nothing for removeAll of an empty ref, also when detached', () => {
    const { removeAll } = manager;
    manager.add(target, 'x', callback);
    removeAll(null);
    removeAll(undefined);
    expect(manager.getListeners(target)).to.have.length(1);
  });

  it('lists copies, with the options as given and the time of adding', () => {
    const clock = useClock();
    clock.tick(1000);
    const options = { throttle: 10, leading: false };
    const eventId = manager.add(target, 'x', callback, options);
    clock.tick(1);
    options.throttle = 20;
    manager.getListeners(target)[0].options.throttle = 30;
    expect(manager.getListeners(target)).to.deep.equal([
      { eventId, eventType: 'x', options: { throttle: 10, leading: false }, timestamp: 1000 },
    ]);
  });

  it('forgets a listener that ends in any other way', () => {
    const controller = new AbortController();
    removeListener(manager.add(target, 'x', callback));
    manager.add(target, 'x', callback, { signal: controller.signal });
    manager.add(target, 'x', callback, { max: 1 });
    controller.abort();
    fire(target);
    expect([callback.calls.length, manager.getListeners(target)]).to.deep.equal([1, []]);
  });

  it('gives a dead id where nothing is registered', () => {
    const id = manager.add(target, 'x', callback, { max: 0 });
    expect([typeof id, manager.remove(id), getListeners()]).to.deep.equal(['string', false, []]);
  });

  it('takes a boolean for capture', () => {
    manager.once(target, 'x', callback, true);
    expect(getListeners(target)[0].options).to.deep.equal({ capture: true, once: true });
  });

  for (const [options, expected] of [
    [{ throttle: 10 }, [0, 10]],
    [{ throttle: 10, leading: true, trailing: true }, [0, 10]],
    [{ throttle: 10, leading: false }, [10]],
    [{ throttle: 10, trailing: false }, [0]],
    [{ debounce: 10 }, [15]],
    [{ debounce: 10, leading: false }, [15]],
    [{ debounce: 10, leading: true }, [0, 15]],
    [{ debounce: 10, leading: true, trailing: false }, [0]],
    [{ debounce: { wait: 10, leading: true }, trailing: false }, [0]],
    [{ debounce: { wait: 10, leading: true, trailing: false } }, [0]],
    [{ debounce: 10, debug: true }, [15]],
    [{ debounce: { wait: 10, maxWait: 8 } }, [8]],
  ]) {
    it(`times its calls under ${JSON.stringify(options)}`, () => {
      const clock = useClock();
      const times = [];
      manager.add(target, 'x', () => times.push(clock.now), options);
      fire(target);
      clock.tick(5);
      fire(target);
      clock.runAll();
      expect(times).to.deep.equal(expected);
    });
  }

  it('leaves metadata on the event after the call', () => {
    useClock().tick(1000);
    function named(event, metadata) {
      callback(event.metadata === metadata);
    }
    const eventId = manager.add(target, 'x', named, { metadata: true });
    expect(fire(target).metadata).to.deep.equal({
      eventId,
      timestamp: 1000,
      originalCallback: 'named',
      calls: 1,
      data: undefined,
    });
    expect(callback.calls).to.deep.equal([[true]]);
  });

  it('leaves the metadata of the latest call, a delayed one too, and none unasked', () => {
    const clock = useClock();
    const delayed = manager.add(target, 'x', callback, { metadata: true, debounce: 10 });
    const direct = manager.add(target, 'x', callback, { metadata: true });
    manager.add(target, 'y', callback);
    const event = fire(target);
    expect(event.metadata.eventId).to.equal(direct);
    clock.runAll();
    expect(event.metadata.eventId).to.equal(delayed);
    expect(fire(target, 'y')).not.to.have.property('metadata');
  });

  it('routes throws and rejections to onError, and else reports them', async () => {
    const onError = spy();
    const fail = () => {
      throw failure;
    };
    manager.add(target, 'x', fail, { onError });
    manager.add(target, 'x', async () => fail(), { onError, async: true });
    manager.add(target, 'x', fail);
    const event = fire(target);
    await nextTask();
    expect(onError.calls).to.deep.equal([
      [failure, event],
      [failure, event],
    ]);
    expect(takeErrors()).to.deep.equal([failure]);
  });

  itCollects('keeps no dropped element alive, though ids and cleanup functions are held', async () => {
    const handles = [];
    const elements = Array.from({ length: 100 }, () => {
      const element = document.createElement('div');
      handles.push(
        manager.add(element, 'x', () => element, { metadata: { element } }),
        manager.addWithCleanup(element, 'x', () => element, { onError: () => element }),
      );
      fire(element);
      return new WeakRef(element);
    });
    await collect();
    expect([countAlive(elements), manager.remove(handles[0])]).to.deep.equal([0, false]);
  });

  describe('refuses', () => {
    for (const [call, Kind, name] of [
      [() => manager.add(null, 'x', callback), TypeError, 'target'],
      [() => manager.add({}, 'x', callback), TypeError, 'target'],
      [() => manager.once(target, 1, callback), TypeError, 'type'],
      [() => manager.addWithCleanup(target, 'x', null), TypeError, 'callback'],
      [() => manager.add(target, 'x', 'callback'), TypeError, 'callback'],
      [() => manager.add(target, 'x', callback, 1), TypeError, 'options'],
      [() => manager.add(target, 'x', callback, { leading: 1 }), TypeError, 'leading'],
      [() => manager.add(target, 'x', callback, { trailing: 'no' }), TypeError, 'trailing'],
      [() => manager.add(target, 'x', callback, { debounce: -1 }), RangeError, 'debounce'],
      [() => manager.add(target, 'x', callback, { debounce: 1, throttle: 1 }), TypeError, 'throttle'],
      [() => manager.removeAll(), TypeError, 'target'],
      [() => manager.removeAll({ type: 'x' }), TypeError, 'target'],
      [() => manager.getListeners(null), TypeError, 'target'],
    ]) {
      it(String(call), () => {
        expect(call).to.throw(Kind, `Eventador: ${name} must be`);
        expect(getListeners()).to.deep.equal([]);
      });
    }
  });
});
