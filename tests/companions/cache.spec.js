import { expect } from 'chai';
import * as entry from '../../lib/companions/cache.js';
import { addListener, getListeners, pause, removeListener, resume } from '../../lib/pure.js';
import { collect, countAlive, fire, itCollects, mount, spy, takeErrors } from '../support/tools.js';

const { bind, createCache, flush, unbind } = entry;

const failure = new Error('failure');
const fail = () => {
  throw failure;
};

const liveIds = () => getListeners().map(({ id }) => id);

describe('cache', () => {
  let target, listener;

  beforeEach(() => {
    target = mount();
    listener = spy();
  });

  it('exports four functions, and installs no patch', () => {
    expect(Object.keys(entry)).to.have.members(['bind', 'createCache', 'flush', 'unbind']);
    bind(target, 'x', listener);
    expect(target.eventadorListener).to.equal(undefined);
  });

  it('binds a new listener on every call, which the core lists with its own callback', () => {
    const signatures = [bind(target, 'x', listener), bind(target, 'x', listener)];
    const event = fire(target);
    expect(listener.calls).to.deep.equal([[event], [event]]);
    expect(listener.selves).to.have.members([target, target]);
    expect(getListeners(target).map(({ id, callback }) => [id, callback])).to.deep.equal(
      signatures.map((id) => [id, listener]),
    );
  });

  it('unbinds only a live listener of its own, and says whether it did', () => {
    const foreign = addListener(target, 'y', listener);
    const removed = bind(target, 'x', listener);
    const own = bind(target, 'x', listener);
    removeListener(removed);
    expect([own, own, removed, foreign, undefined, {}].map(unbind)).to.deep.equal([
      true,
      false,
      false,
      false,
      false,
      false,
    ]);
    fire(target);
    expect([listener.calls, liveIds()]).to.deep.equal([[], [foreign]]);
  });

  it('flushes one cache, the default one too, and leaves it usable', () => {
    const [first, second] = [createCache(), createCache()];
    const [inDefault, , inSecond] = [undefined, first, second].map((cache) =>
      bind(target, 'x', listener, cache),
    );
    flush(first);
    expect(liveIds()).to.deep.equal([inDefault, inSecond]);
    const again = bind(target, 'x', listener, first);
    flush(0);
    expect(liveIds()).to.deep.equal([inSecond, again]);
  });

  for (const [how, flushAll] of Object.entries({
    'without an argument': () => flush(),
    'as a listener': () => {
      bind(target, 'leave', flush);
      fire(target, 'leave');
    },
  })) {
    it(`flushes all and deletes every cache but 0 ${how}`, () => {
      const foreign = addListener(target, 'x', listener);
      const cache = createCache();
      bind(target, 'x', listener);
      bind(target, 'x', listener, cache);
      flushAll();
      expect(liveIds()).to.deep.equal([foreign]);
      expect(createCache()).to.be.above(cache);
      expect(() => bind(target, 'x', listener, cache)).to.throw(RangeError, `got ${cache}.`);
      expect(unbind(bind(target, 'x', listener, 0))).to.equal(true);
    });
  }

  it('binds through attachEvent, and unbinds through detachEvent', () => {
    const old = { attachEvent: spy(), detachEvent: spy() };
    const signature = bind(old, 'x', listener);
    const [[name, handler]] = old.attachEvent.calls;
    handler('event');
    expect([name, listener.calls, liveIds()]).to.deep.equal(['onx', [['event']], [signature]]);
    expect(listener.selves[0]).to.equal(old);
    unbind(signature);
    expect(old.detachEvent.calls).to.deep.equal([['onx', handler]]);
    expect(old).not.to.have.property('onx');
  });

  describe('through an on<type> property', () => {
    it('calls the handler that was there first, gives its result, and puts it back', () => {
      const ran = [];
      const before = spy(() => ran.push('before') && 'result');
      const plain = { onx: before };
      const [a, b] = ['a', 'b'].map((name) => bind(plain, 'x', (event) => ran.push(name + event)));
      expect(plain.onx(1)).to.equal('result');
      unbind(a);
      plain.onx(2);
      unbind(b);
      expect(ran).to.deep.equal(['before', 'a1', 'b1', 'before', 'b2']);
      expect(before.selves).to.have.members([plain, plain]);
      expect(plain.onx).to.equal(before);
    });

    for (const before of [{}, { onx: null }]) {
      it(`leaves ${JSON.stringify(before)} as it was`, () => {
        const plain = { ...before };
        bind(plain, 'x', listener);
        plain.onx('event');
        flush();
        expect([listener.calls, plain]).to.deep.equal([[['event']], before]);
      });
    }

    it('leaves a later handler in place, and stays silent behind it', () => {
      const plain = {};
      const signature = bind(plain, 'x', listener);
      const ours = plain.onx;
      const later = (plain.onx = () => ours());
      unbind(signature);
      plain.onx();
      expect([plain.onx, listener.calls]).to.deep.equal([later, []]);
    });

    it('runs every listener, whichever handler throws', () => {
      const plain = { onx: fail };
      bind(plain, 'x', fail);
      bind(plain, 'x', listener);
      expect(() => plain.onx()).to.throw(failure);
      expect([takeErrors(), listener.calls.length]).to.deep.equal([[failure], 1]);
    });

    it('skips a listener that was unbound during the call, and one that was bound', () => {
      const plain = {};
      bind(plain, 'x', () => {
        unbind(second);
        bind(plain, 'x', listener);
      });
      const second = bind(plain, 'x', listener);
      plain.onx();
      expect(listener.calls).to.deep.equal([]);
    });

    it('keeps apart a property that was copied from another', () => {
      const plain = {};
      bind(plain, 'x', spy());
      plain.ony = plain.onx;
      const heir = Object.create(plain);
      bind(plain, 'y', listener);
      bind(heir, 'x', listener);
      plain.onx();
      expect(listener.calls).to.deep.equal([]);
    });

    it('can be paused, resumed and removed through the core', () => {
      const plain = { onx() {} };
      const signature = bind(plain, 'x', listener);
      pause(signature);
      plain.onx(1);
      resume(signature);
      plain.onx(2);
      pause(signature);
      removeListener(signature);
      plain.onx(3);
      expect(listener.calls).to.deep.equal([[2]]);
    });
  });

  for (const [kind, make] of Object.entries({
    element: () => document.createElement('div'),
    'plain object': () => ({}),
  })) {
    itCollects(`keeps no dropped ${kind} alive, though its signature is held`, async () => {
      const cache = createCache();
      const signatures = [];
      const targets = Array.from({ length: 100 }, () => {
        const dropped = make();
        signatures.push(bind(dropped, 'x', () => dropped, cache));
        return new WeakRef(dropped);
      });
      await collect();
      expect([countAlive(targets), signatures.filter(unbind)]).to.deep.equal([0, []]);
    });
  }

  describe('refuses', () => {
    for (const [call, Kind, name] of [
      [() => bind(null, 'x', listener), TypeError, 'target'],
      [() => bind('#id', 'x', listener), TypeError, 'target'],
      [() => bind({}, 1, listener), TypeError, 'type'],
      [() => bind(target, 'x'), TypeError, 'listener'],
      [() => bind(target, 'x', listener, createCache() + 1), RangeError, 'cache'],
      [() => bind(target, 'x', listener, String(createCache())), RangeError, 'cache'],
      [() => bind(target, 'x', listener, -1), RangeError, 'cache'],
      [() => flush(createCache() - 0.5), RangeError, 'cache'],
      [() => flush(null), RangeError, 'cache'],
      [() => flush({}), RangeError, 'cache'],
    ]) {
      it(String(call), () => {
        const kept = bind(target, 'x', listener);
        expect(call).to.throw(Kind, `Eventador: ${name} must be`);
        expect(liveIds()).to.deep.equal([kept]);
      });
    }
  });
});
