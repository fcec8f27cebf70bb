import { expect } from 'chai';
import {
  addListener,
  configure,
  getListeners,
  install,
  makeCallback,
  removeListener,
  upgrade,
  waitFor,
} from '../../lib/pure.js';
import { shared } from '../../lib/core/registry/shared.js';
import { watchNativeListeners } from '../support/native-listeners.js';
import { collect, countAlive, fire, itCollects, mount, spy } from '../support/tools.js';

describe('nothing leaks', () => {
  const { signal } = new AbortController();
  const KINDS = {
    'no options': () => undefined,
    once: () => ({ once: true }),
    'a long-lived signal': () => ({ signal }),
    'a signal that refers to the element': (element) => {
      const own = new AbortController().signal;
      own.onabort = () => element.remove();
      return { signal: own };
    },
    keys: () => ({ keys: ['a', 'wheel', 'g i'], pressAll: true, signal }),
    max: () => ({ max: 5 }),
    debounce: () => ({ debounce: 50 }),
    throttle: () => ({ throttle: 50 }),
    'delegate, when and group': (element) => ({ delegate: 'p', when: () => element, group: 'g' }),
    'metadata and onError': (element) => ({ metadata: { element }, onError: () => element }),
  };

  function dropElements(count, listen) {
    return Array.from({ length: count }, () => {
      const element = document.body.appendChild(document.createElement('div'));
      listen(element);
      element.remove();
      return new WeakRef(element);
    });
  }

  for (const [kind, optionsFor] of Object.entries(KINDS)) {
    itCollects(`1,000 dropped elements with ${kind} are collected while their ids are held`, async () => {
      const native = watchNativeListeners();
      install();
      const ids = [];
      const elements = dropElements(1000, (element) =>
        ids.push(element.addEventListener('click', () => element, optionsFor(element))),
      );
      expect(getListeners(ids).length).to.equal(1000);
      await collect();
      expect(countAlive(elements)).to.equal(0);
      expect(ids.filter(removeListener)).to.deep.equal([]);
      expect([shared().slots.size, native.on(window), native.on(signal)]).to.deep.equal([0, [], []]);
    });
  }

  itCollects('neither tracing, a rule, waitFor nor a made callback holds an element', async () => {
    install();
    configure({ trace: true });
    const promises = [];
    const elements = dropElements(100, (element) => {
      upgrade({ target: element }, { max: 2 });
      element.addEventListener('x', () => element);
      element.onclick = makeCallback(() => element, { keys: 'a', signal });
      promises.push(waitFor(element, 'y'));
    });
    await collect();
    expect(countAlive(elements)).to.equal(0);
  });

  for (const [how, options, endIt] of [
    ['removal', {}, (id) => removeListener(id)],
    ['removal with a pending call', { debounce: 1e6 }, (id, element) => (fire(element), removeListener(id))],
    ['removal under a live signal', { signal }, (id) => removeListener(id)],
    ['once', { once: true }, (_, element) => fire(element)],
    ['max', { max: 1, throttle: 1e6 }, (_, element) => fire(element)],
    ['abort', {}, (_, element, controller) => controller.abort()],
  ]) {
    itCollects(`nothing of a listener is kept after ${how}`, async () => {
      const [element, controller] = [mount(), new AbortController()];
      const [id, callback] = ((made) => [
        addListener(element, 'x', made, { signal: controller.signal, ...options }),
        new WeakRef(made),
      ])(() => {});
      endIt(id, element, controller);
      await collect();
      expect([countAlive([callback]), shared().slots.size]).to.deep.equal([0, 0]);
    });
  }

  itCollects('a target that is emptied and used again keeps its listeners through a collection', async () => {
    const [element, callback] = [mount(), spy()];
    removeListener(addListener(element, 'x', callback));
    const id = addListener(element, 'x', callback, { max: 2 });
    await collect();
    fire(element);
    expect([callback.calls.length, removeListener(id)]).to.deep.equal([1, true]);
    await collect();
    expect(shared().slots.size).to.equal(0);
  });

  it('many listeners put one listener on their signal, and the last takes it away', () => {
    const native = watchNativeListeners();
    const ids = Array.from({ length: 50 }, () => addListener(mount(), 'x', spy(), { signal }));
    expect(native.on(signal)).to.deep.equal(['abort']);
    ids.forEach(removeListener);
    expect(native.on(signal)).to.deep.equal([]);
  });

  it('any one of many listeners on a target can be found and removed', () => {
    install();
    const [element, common] = [mount(), spy()];
    const own = Array.from({ length: 100 }, () => spy());
    const ids = own.flatMap((callback, index) => [
      element.addEventListener('x', callback),
      element.addEventListener(`t${index}`, common),
    ]);
    const removed = [50, 0, 99, 7].flatMap((index) => [
      element.removeEventListener('x', own[index]),
      element.removeEventListener(`t${index}`, common),
    ]);
    expect(removed).to.deep.equal([100, 101, 0, 1, 198, 199, 14, 15].map((index) => ids[index]));
    expect(getListeners(element).map(({ id }) => id)).to.deep.equal(
      ids.filter((id) => !removed.includes(id)),
    );
  });
});
