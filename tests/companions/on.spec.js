import { expect } from 'chai';
import * as entry from '../../lib/companions/on.js';
import { addListener, getListeners, removeListeners } from '../../lib/pure.js';
import { watchNativeListeners } from '../support/native-listeners.js';
import { collect, countAlive, fire, itCollects, mount, spy, useClock } from '../support/tools.js';

const { off, on, registry } = entry;

describe('on', () => {
  let target, listener;

  beforeEach(() => {
    target = mount();
    listener = spy();
  });

  it('exports both spellings and a default object, and installs no patch', () => {
    expect(Object.keys(entry)).to.have.members([
      'on',
      'off',
      'addListener',
      'removeListener',
      'registry',
      'default',
    ]);
    expect([entry.addListener, entry.removeListener]).to.deep.equal([on, off]);
    expect(entry.default).to.have.keys('on', 'off', 'registry').and.to.include({ on, off, registry });
    on(target, 'x', listener);
    expect(target.eventadorListener).to.equal(undefined);
  });

  it('adds a listener once, with its first options, and the core lists it', () => {
    const options = { passive: true };
    on(target, 'x', listener, options);
    on(target, 'x', listener, { passive: false });
    const event = fire(target);
    expect(listener.calls).to.deep.equal([[event]]);
    expect(listener.selves).to.have.members([target]);
    expect(registry.x.get(target).get(listener)).to.equal(options);
    expect(getListeners(target).map(({ callback }) => callback)).to.deep.equal([listener]);
  });

  it('hands the browser the listener itself, also after it has been removed once', () => {
    const native = watchNativeListeners();
    on(target, 'x', listener);
    off(target, 'x', listener);
    on(target, 'x', listener);
    expect(native.all(target).map(({ callback }) => callback)).to.deep.equal([listener]);
  });

  it("takes the core's options, and a listener object", () => {
    const clock = useClock();
    on(target, 'x', { handleEvent: listener }, { debounce: 10 });
    fire(target);
    const last = fire(target);
    clock.runAll();
    expect(listener.calls).to.deep.equal([[last]]);
  });

  describe('off', () => {
    for (const options of [undefined, true, false, { capture: true }, { once: true }, { throttle: 10 }]) {
      it(`needs no options after ${JSON.stringify(options)}`, () => {
        on(target, 'x', listener, options);
        off(target, 'x', listener);
        fire(target);
        expect([listener.calls, getListeners(), registry.x]).to.deep.equal([[], [], undefined]);
      });
    }

    it('prefers the stored options to those that it is given', () => {
      on(target, 'x', listener, true);
      off(target, 'x', listener, false);
      expect(getListeners()).to.deep.equal([]);
    });

    for (const [options, left] of [
      [undefined, []],
      [true, [false]],
      [{}, [true]],
    ]) {
      it(`given ${JSON.stringify(options)}, leaves ${left.length} of a listener's two phases`, () => {
        on(target, 'x', listener, true);
        on(target, 'x', listener, false);
        off(target, 'x', listener, options);
        expect(getListeners().map(({ capture }) => capture)).to.deep.equal(left);
      });
    }

    it('leaves alone what `on` did not add', () => {
      addListener(target, 'x', listener);
      off(target, 'x', listener);
      off(target, 'y', listener);
      expect([getListeners().length, registry.x]).to.deep.equal([1, undefined]);
    });
  });

  describe('registry', () => {
    it('leads from type and target to a Map of listeners and their options as given', () => {
      const other = spy();
      on(target, 'x', listener);
      on(target, 'x', other, false);
      on(target, 'y', spy());
      addListener(target, 'x', spy());
      expect(registry.x.get(target)).to.deep.equal(
        new Map([
          [listener, undefined],
          [other, false],
        ]),
      );
      expect([window, null, 'x'].map((key) => registry.x.get(key))).to.deep.equal([
        undefined,
        undefined,
        undefined,
      ]);
    });

    it('has a Map for each type, which follows later changes', () => {
      on(target, 'x', listener);
      const view = registry.x;
      on(target, 'x', spy());
      on(window, 'x', listener);
      expect(view).to.be.instanceOf(Map);
      expect([view.size, view.has(target), view.has(document)]).to.deep.equal([2, true, false]);
      removeListeners(target);
      expect([view.size, view.has(target)]).to.deep.equal([1, false]);
    });

    it('iterates as a Map does', () => {
      on(target, 'x', listener, true);
      const view = registry.x;
      const listeners = new Map([[listener, true]]);
      const visit = spy();
      view.forEach(visit, 'self');
      expect([[...view.keys()], [...view.values()]]).to.deep.equal([[target], [listeners]]);
      expect([...view])
        .to.deep.equal([[target, listeners]])
        .and.to.deep.equal([...view.entries()]);
      expect([visit.calls, visit.selves]).to.deep.equal([[[listeners, target, view]], ['self']]);
    });

    it('has a property for each type in use, and no other', () => {
      on(target, '__proto__', listener);
      on(target, 'x', listener);
      on(target, 'y', listener);
      off(target, 'y', listener);
      expect(Object.keys(registry)).to.have.members(['__proto__', 'x']);
      expect(['x' in registry, 'y' in registry, Object.hasOwn(registry, 'y')]).to.deep.equal([
        true,
        false,
        false,
      ]);
      expect([registry.toString, registry[Symbol.iterator]]).to.deep.equal([undefined, undefined]);
    });

    it('drops a listener that ends in any way, and never has one that was not registered', () => {
      const controller = new AbortController();
      on(target, 'once', listener, { once: true });
      on(target, 'signal', listener, { signal: controller.signal });
      on(target, 'core', listener);
      on(target, 'never', listener, { max: 0 });
      expect(Object.keys(registry)).to.have.members(['once', 'signal', 'core']);
      fire(target, 'once');
      controller.abort();
      removeListeners({ type: 'core' });
      expect(Object.keys(registry)).to.deep.equal([]);
    });

    it('is read-only', () => {
      on(target, 'x', listener);
      for (const method of ['set', 'delete', 'clear']) {
        expect(() => registry.x[method](target)).to.throw(TypeError, 'registry is read-only');
      }
      const changes = [
        Reflect.set(registry, 'y', 1),
        Reflect.deleteProperty(registry, 'x'),
        Reflect.preventExtensions(registry),
      ];
      expect(changes).to.deep.equal([false, false, false]);
      registry.x.get(target).clear();
      expect(registry.x.get(target).size).to.equal(1);
    });

    itCollects('keeps no dropped element alive, though the Map of its type is held', async () => {
      const elements = Array.from({ length: 100 }, () => {
        const element = document.createElement('div');
        on(element, 'x', () => element);
        on(element, 'x', () => element, { metadata: { element } });
        return new WeakRef(element);
      });
      const view = registry.x;
      expect(view.size).to.equal(100);
      await collect();
      expect([countAlive(elements), view.size, registry.x]).to.deep.equal([0, 0, undefined]);
    });
  });

  it('does nothing for an off without a listener', () => {
    on(target, 'x', listener);
    off(target, 'x');
    off(target, 'x', null, true);
    off(target, 'y', undefined);
    fire(target);
    expect(listener.calls).to.have.length(1);
  });

  describe('refuses', () => {
    for (const [call, Kind, name] of [
      [() => on(null, 'x', listener), TypeError, 'target'],
      [() => on(target, undefined, listener), TypeError, 'type'],
      [() => on(target, 'x'), TypeError, 'listener'],
      [() => on(target, 'x', listener, 'once'), TypeError, 'options'],
      [() => on(target, 'x', listener, { max: -1 }), RangeError, 'max'],
      [() => off(null, 'x', listener), TypeError, 'target'],
      [() => off(target, 1, listener), TypeError, 'type'],
      [() => off(target, 'x', 'listener'), TypeError, 'listener'],
    ]) {
      it(String(call), () => {
        expect(call).to.throw(Kind, `Eventador: ${name} must be`);
        expect([getListeners(), Object.keys(registry)]).to.deep.equal([[], []]);
      });
    }
  });
});
