import { expect } from 'chai';
import {
  configure,
  flush,
  getListeners,
  install,
  listen,
  removeListener,
  removeListeners,
  upgrade,
} from '../../lib/pure.js';
import { collect, countAlive, fire, itCollects, mount, spy, useClock } from '../support/tools.js';

describe('listen', () => {
  let element, callback;
  const typesHeard = () => callback.calls.map(([event]) => event.type);
  const fireAll = (types) => [...types].forEach((type) => fire(element, type));
  beforeEach(() => ([element, callback] = [mount(), spy()]));

  it('gives a function that removes the listener, also for `using`', () => {
    const [first, second] = [listen(element, 'a', callback), listen(element, 'b', callback)];
    expect([...first.ids, ...second.ids]).to.deep.equal(getListeners().map(({ id }) => id));
    fireAll('ab');
    expect([first(), first()]).to.deep.equal([undefined, undefined]);
    second[Symbol.dispose ?? Symbol.for('Symbol.dispose')]();
    fireAll('ab');
    expect(typesHeard()).to.deep.equal(['a', 'b']);
  });

  for (const [options, heard] of [
    [{ max: 3 }, 'bab'],
    [{ once: true }, 'b'],
    [{ max: 0 }, ''],
  ]) {
    it(`shares the count of ${JSON.stringify(options)} among its types`, () => {
      expect(listen(element, ['a', 'b', 'a'], callback, options).ids).to.have.length(2);
      fireAll('babab');
      expect([typesHeard().join(''), getListeners()]).to.deep.equal([heard, []]);
    });
  }

  it('shares one timer, which any of its ids reaches', () => {
    const clock = useClock();
    const { ids } = listen(element, ['a', 'b'], callback, { debounce: 50, metadata: true });
    fireAll('ab');
    clock.tick(50);
    fireAll('ba');
    expect(flush(ids[1])).to.equal(1);
    const described = callback.calls.map(([, { eventId, calls }]) => [eventId, calls]);
    expect(described).to.deep.equal([
      [ids[1], 1],
      [ids[0], 2],
    ]);
    expect(getListeners().map(({ calls }) => calls)).to.deep.equal([2, 2]);
  });

  it('ends them all when one is removed, with the call that waits', () => {
    const clock = useClock();
    for (const options of [undefined, { throttle: 50, noLeading: true }]) {
      const { ids } = listen(element, ['a', 'b', 'c'], callback, options);
      if (options) fireAll('a');
      removeListener(ids[1]);
      expect([getListeners(), clock.countTimers()]).to.deep.equal([[], 0]);
    }
  });

  it('is counted whole by removeListeners', () =>
    expect(removeListeners(listen(element, ['a', 'b'], callback).ids)).to.equal(2));

  it('follows the rules, for each type', () => {
    install();
    upgrade({ type: 'b' }, { max: 2 });
    listen(element, ['a', 'b'], callback);
    fireAll('aaabbab');
    expect(typesHeard().join('')).to.equal('aaabb');
  });

  it('leaves nothing after a bad argument, or a target that refuses a type', () => {
    expect(() => listen(element, ['a', 5], callback)).to.throw(TypeError, /type must be a string; got 5/);
    expect(() => listen(null, 'a', callback)).to.throw(TypeError, /target/);
    expect(() => listen(element, 'a', 'code')).to.throw(TypeError, /callback/);
    element.addEventListener = (type) => type === 'b' && expect.fail('refused');
    expect(() => listen(element, ['a', 'b'], callback, { max: 2 })).to.throw('refused');
    expect(listen(element, 'a', null).ids.map(removeListener)).to.deep.equal([false]);
    expect(getListeners()).to.deep.equal([]);
  });

  itCollects('keeps no target alive through its function', async () => {
    const start = (target) => [listen(target, ['a', 'b'], () => target, { max: 2 }), new WeakRef(target)];
    const [stop, reference] = start(document.createElement('p'));
    await collect();
    expect(countAlive([reference])).to.equal(0);
    stop();
  });
});

describe("ids: 'never'", () => {
  it('makes both methods return undefined, while options and the static functions work', () => {
    install();
    configure({ ids: 'never' });
    const [element, callback] = [mount(), spy()];
    expect(element.addEventListener('x', callback, { max: 1 })).to.equal(undefined);
    const id = element.eventadorListener('y', callback, { group: 'g' });
    ['x', 'x'].forEach((type) => fire(element, type));
    expect([callback.calls.length, getListeners()[0].id]).to.deep.equal([1, id]);
    expect(element.removeEventListener('y', callback, { group: 'g' })).to.equal(undefined);
    expect(getListeners()).to.deep.equal([]);
  });
});
