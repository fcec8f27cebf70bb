// Each case runs unpatched and under either patch, and must give the same result.
import { expect } from 'chai';
import { uninstall } from '../../lib/pure.js';
import { INSTALLERS } from '../support/slim.js';
import {
  afterSpec,
  fire,
  mount,
  newFrame,
  replace,
  spy,
  takeErrors,
  takeWarnings,
} from '../support/tools.js';

for (const [state, install] of [['unpatched'], ...Object.entries(INSTALLERS)]) {
  describe(`the platform, ${state}`, () => {
    const patched = install !== undefined;
    let element, callback;
    const patch = () => patched && install();
    const countCalls = (times = 2) => {
      for (let sent = 0; sent < times; sent++) fire(element);
      return callback.calls.length;
    };
    beforeEach(() => {
      [element, callback] = [mount('<div><p></p></div>'), spy()];
      patch();
    });

    it('serves feature detection with a null callback', () => {
      const read = [];
      const options = {
        get passive() {
          return void read.push('passive');
        },
        get capture() {
          return void read.push('capture');
        },
      };
      expect(element.addEventListener('x', null, options)).to.equal(undefined);
      expect(element.removeEventListener('x', null, options)).to.equal(undefined);
      expect(read).to.deep.equal(['capture', 'passive', 'capture']);
    });

    for (const [kind, own] of [
      ['no fields', {}],
      ["another library's fields", { stop: true }],
    ]) {
      it(`reads each option once, in order, from options with ${kind}`, () => {
        const read = [];
        const options = new Proxy(own, { get: (target, name) => (read.push(name), target[name]) });
        element.addEventListener('x', callback, options);
        expect(read.splice(0)).to.deep.equal(['capture', 'once', 'passive', 'signal']);
        element.removeEventListener('x', callback, options);
        element.removeEventListener('x', callback, options);
        expect(read).to.deep.equal(['capture', 'capture']);
      });
    }

    it('listens on the window when there is no receiver', () => {
      const { addEventListener: add, removeEventListener: remove } = window;
      add('x', callback);
      fire(window);
      remove.call(null, 'x', callback);
      fire(window);
      expect(callback.selves).to.deep.equal([window]);
    });

    it('honours an AbortController as the options', () => {
      const controller = new AbortController();
      element.addEventListener('x', callback, controller);
      fire(element);
      controller.abort();
      expect(countCalls()).to.equal(1);
      expect(Reflect.ownKeys(controller)).to.deep.equal([]);
    });

    for (const [kind, options] of Object.entries({
      'a frozen object': Object.freeze({ once: true, other: 1 }),
      'a prototype': Object.create({ once: true }),
      'a hidden property': Object.defineProperty({}, 'once', { value: true }),
      'a function': Object.assign(() => {}, { once: 1 }),
      'a proxy that refuses to be listed': new Proxy({ once: true }, { ownKeys: () => expect.fail() }),
    })) {
      it(`reads once from ${kind}`, () => {
        element.addEventListener('x', callback, options);
        expect(countCalls()).to.equal(1);
      });
    }

    for (const [kind, options] of Object.entries({
      'bad values': { debounce: true, stop: true },
      'an array': Object.assign([], { max: 1 }),
      'a listener object': { handleEvent() {}, max: 1 },
      'an instance': new (class {
        max = 1;
      })(),
      'inherited fields': Object.create({ max: 1 }),
    })) {
      it(`takes no extended option from ${kind}`, () => {
        element.addEventListener('x', callback, options);
        expect(countCalls()).to.equal(2);
        expect(takeWarnings()).to.have.length(patched && kind === 'bad values' ? 1 : 0);
      });
    }

    it('takes no extended option from a polluted Object.prototype', () => {
      replace(Object.prototype, 'debounce', 50);
      element.addEventListener('x', callback, { once: true });
      element.addEventListener('x', callback, { capture: true, group: 'g' });
      expect(countCalls()).to.equal(3);
      if (state.includes('slim'))
        expect(takeWarnings().join()).to.include('use(group)').and.not.include('debounce');
    });

    for (const options of [undefined, { once: true }]) {
      it(`writes nothing and reads nothing on targets and callbacks, with ${JSON.stringify(options)}`, () => {
        const target = Object.freeze(new EventTarget());
        const refuse = () => expect.fail('the callback was inspected');
        const guarded = new Proxy(callback, {
          get: refuse,
          set: refuse,
          has: refuse,
          defineProperty: refuse,
        });
        target.addEventListener('x', guarded, options);
        element.addEventListener('x', Object.freeze(callback), options);
        const event = fire(target);
        expect(countCalls(1)).to.equal(2);
        expect([Reflect.ownKeys(element), Reflect.ownKeys(event)]).to.deep.equal([[], ['isTrusted']]);
      });

      it(`looks up handleEvent at each event, with ${JSON.stringify(options)}`, () => {
        const listener = { handleEvent: () => expect.fail() };
        element.addEventListener('x', listener, options);
        element.firstChild.addEventListener('x', listener, options);
        listener.handleEvent = callback;
        fire(element.firstChild);
        expect(callback.selves).to.deep.equal([listener, listener]);
        expect(Reflect.ownKeys(listener)).to.deep.equal(['handleEvent']);
      });

      it(`reports a throw as thrown, and goes on, with ${JSON.stringify(options)}`, () => {
        const error = new Error('from the listener');
        element.addEventListener(
          'x',
          () => {
            throw error;
          },
          options,
        );
        element.addEventListener('x', callback);
        expect(countCalls(1)).to.equal(1);
        expect(takeErrors()).to.have.ordered.members([error]);
      });
    }

    it('tells listeners apart by target, type and phase alone', () => {
      for (const options of [
        true,
        { capture: true },
        { capture: 1 },
        'yes',
        false,
        null,
        { passive: true },
      ]) {
        element.addEventListener('x', callback, options);
      }
      element.addEventListener('y', callback);
      element.firstChild.addEventListener('x', callback);
      fire(element.firstChild);
      expect(callback.calls.splice(0)).to.have.length(3);
      element.removeEventListener('x', callback, { capture: 'yes' });
      element.removeEventListener('y', callback, true);
      fire(element.firstChild);
      fire(element, 'y');
      expect(callback.calls).to.have.length(3);
    });

    it('skips a listener that an earlier one removes', () => {
      element.addEventListener('x', function first() {
        element.removeEventListener('x', first);
        element.removeEventListener('x', callback);
      });
      element.addEventListener('x', callback, { once: true });
      expect(countCalls()).to.equal(0);
    });

    it('lets a once listener add itself again', () => {
      callback = spy(
        () => callback.calls.length < 3 && element.addEventListener('x', callback, { once: true }),
      );
      element.addEventListener('x', callback, { once: true });
      expect([countCalls(1), countCalls(5)]).to.deep.equal([1, 3]);
    });

    it('throws the native TypeError for a bad call, and registers nothing', () => {
      const { addEventListener: add, removeEventListener: remove } = element;
      for (const method of [add, remove]) {
        expect(() => method.call(element, 'x', 5)).to.throw(TypeError);
        expect(() => method.call(element, 'x', 'code')).to.throw(TypeError);
        expect(() => method.call(element, 'x')).to.throw(TypeError);
        expect(() => method.call(element, Symbol(), callback)).to.throw(TypeError);
        expect(() => method.call({}, 'x', callback)).to.throw(TypeError);
        expect(() => method.call(1, 'x', callback, { max: 1 })).to.throw(TypeError);
        expect(() => new method('x', callback)).to.throw(TypeError);
      }
      expect(() => element.addEventListener('x', callback, { signal: null })).to.throw(TypeError);
      expect(countCalls()).to.equal(0);
      element.addEventListener('x', callback);
      expect(() => element.addEventListener('x', callback, { signal: {} })).to.throw(TypeError);
    });

    it('takes any value as a type, and converts it once', () => {
      const toString = spy(() => 'made');
      for (const type of ['__proto__', 'constructor', '', 7, null, undefined, { toString }]) {
        element.addEventListener(type, callback);
      }
      const types = ['__proto__', 'constructor', '', '7', 'null', 'undefined', 'made'];
      types.forEach((type) => fire(element, type));
      element.removeEventListener(7, callback);
      fire(element, '7');
      expect(callback.calls.map(([event]) => event.type)).to.deep.equal(types);
      expect(toString.calls).to.have.length(1);
    });

    it('lets an active listener cancel after a passive one', () => {
      element.addEventListener('x', (event) => event.preventDefault(), { passive: true });
      expect(fire(element).defaultPrevented).to.equal(false);
      element.addEventListener('x', (event) => event.preventDefault());
      expect(fire(element).defaultPrevented).to.equal(true);
    });

    const extended = state.includes('slim') ? [] : [{ throttle: 50 }];
    for (const options of [undefined, { once: true }, ...extended]) {
      it(`keeps wheel on the window passive by default, with ${JSON.stringify(options)}`, () => {
        const cancelling = spy((event) => event.preventDefault());
        window.addEventListener('wheel', cancelling, options);
        afterSpec(() => window.removeEventListener('wheel', cancelling));
        expect(fire(element, 'wheel', {}, WheelEvent).defaultPrevented).to.equal(false);
        expect(cancelling.calls).to.have.length(1);
      });
    }

    it('removes on abort before any abort listener runs, and not on a faked abort event', () => {
      const controller = new AbortController();
      controller.signal.addEventListener('abort', () => fire(element));
      element.addEventListener('x', callback, { signal: controller.signal });
      fire(controller.signal, 'abort');
      fire(element);
      controller.abort();
      expect(callback.calls).to.have.length(2);
    });

    it('fires a listener that is added again after document.open()', () => {
      const frame = newFrame();
      if (patched) install(frame);
      afterSpec(() => uninstall(frame));
      frame.document.addEventListener('x', callback);
      frame.document.open();
      frame.document.close();
      frame.document.addEventListener('x', callback);
      fire(frame.document);
      expect(callback.calls).to.have.length(1);
    });

    it('keeps the look of the two methods', () => {
      for (const name of ['addEventListener', 'removeEventListener']) {
        const { value, ...flags } = Object.getOwnPropertyDescriptor(EventTarget.prototype, name);
        expect([value.name, value.length, 'prototype' in value]).to.deep.equal([name, 2, false]);
        expect(String(value)).to.equal(String(newFrame().EventTarget.prototype[name]));
        expect(flags).to.deep.equal({ writable: true, enumerable: true, configurable: true });
        expect(Object.keys(value)).to.deep.equal([]);
      }
      expect(Object.keys(EventTarget.prototype)).to.deep.equal(Object.keys(newFrame().EventTarget.prototype));
    });
  });
}
