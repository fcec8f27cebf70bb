import { expect } from 'chai';
import { addListener, getListeners, install, makeCallback, upgrade, waitFor } from '../../lib/pure.js';
import { fire, mount, newFrame, spy, takeWarnings, useClock } from '../support/tools.js';

const circular = [];
circular.push(circular);

const BAD = [
  [{ debounce: -1 }, RangeError, /debounce must be 0 to 2147483647 ms.*got -1/],
  [{ debounce: NaN }, RangeError, /debounce.*got NaN/],
  [{ debounce: true }, TypeError, /debounce.*got true/],
  [{ debounce: '' }, TypeError, /debounce.*got ""/],
  [{ debounce: {} }, TypeError, /debounce.*wait/],
  [{ debounce: { wait: 5, maxWait: -1 } }, TypeError, /debounce.*"maxWait":-1/],
  [{ debounce: { wait: 5, leading: 1 } }, TypeError, /debounce.*"leading":1/],
  [{ throttle: 2 ** 31 }, RangeError, /throttle.*"frame"; got 2147483648/],
  [{ throttle: 'fast' }, TypeError, /throttle.*got "fast"/],
  [{ throttle: 5, debounce: 5 }, TypeError, /throttle must be off when debounce/],
  [{ max: 1.5 }, RangeError, /max must be a whole number.*got 1.5/],
  [{ max: -1 }, RangeError, /max/],
  [{ max: true }, TypeError, /max/],
  [{ max: [1] }, TypeError, /max.*got \[1\]/],
  [{ delegate: 'a[' }, TypeError, /delegate must be a valid selector; got "a\["/],
  [{ delegate: '' }, TypeError, /delegate/],
  [{ keys: '' }, TypeError, /keys.*empty key; got ""/],
  [{ keys: ['a', 'Control+'] }, TypeError, /keys.*Control\+/],
  [{ keys: 13 }, TypeError, /keys.*got 13/],
  [{ keys: circular }, TypeError, /keys/],
  [{ keys: 'a'.repeat(201) }, TypeError, /keys.*200 characters/],
  [{ keys: Array(1001).fill('a') }, TypeError, /keys.*1000/],
  [{ pressAll: 'yes' }, TypeError, /pressAll must be true or false/],
  [{ when: 'a' }, TypeError, /when must be a function/],
  [{ onError: {} }, TypeError, /onError/],
  [{ metadata: 'a' }, TypeError, /metadata/],
  [{ group: Symbol('g') }, TypeError, /group must be a string; got Symbol\(g\)/],
];

describe('reading options', () => {
  let element, callback;
  const countCalls = () => (fire(element), fire(element), callback.calls.length);
  beforeEach(() => {
    install();
    [element, callback] = [mount(), spy()];
  });

  for (const [options, Kind, message] of BAD) {
    it(`raises ${message} in the strict functions`, () => {
      for (const attempt of [
        () => addListener(element, 'x', callback, options),
        () => element.eventadorListener('x', callback, options),
        () => makeCallback(callback, options),
        () => upgrade({}, options),
        () => waitFor(element, 'x', options),
      ]) {
        expect(attempt).to.throw(Kind, message);
      }
      expect(getListeners()).to.deep.equal([]);
    });

    it(`warns ${message} once in the patched method, and ignores the option`, () => {
      element.addEventListener('x', callback, options);
      element.addEventListener('y', callback, options);
      expect(countCalls()).to.equal(2);
      const [warning, ...others] = takeWarnings();
      expect(warning).to.match(message);
      expect(others).to.deep.equal([]);
    });
  }

  it('keeps the throttle when both its edges are off', () => {
    useClock();
    const options = { throttle: 5, noLeading: true, noTrailing: true };
    expect(() => makeCallback(callback, options)).to.throw(
      TypeError,
      /noTrailing must be off when noLeading/,
    );
    element.addEventListener('x', callback, options);
    expect([countCalls(), takeWarnings().length]).to.deep.equal([1, 1]);
  });

  it('keeps the good options beside a bad one, but does not cancel or stop without its filter', () => {
    const above = spy();
    addListener(document, 'x', above);
    element.addEventListener('x', callback, { preventDefault: true, keys: 5, stopPropagation: true, max: 1 });
    expect(fire(element).defaultPrevented).to.equal(false);
    expect([above.calls.length, countCalls(), takeWarnings().length]).to.deep.equal([1, 1, 1]);
  });

  it('survives a getter that the browser would not have run', () => {
    element.addEventListener('x', callback, {
      get max() {
        throw new Error('No max here.');
      },
    });
    expect([countCalls(), takeWarnings().length]).to.deep.equal([2, 1]);
  });

  for (const options of [
    { keys: null, max: undefined, delegate: null },
    { debounce: 0, throttle: false, keys: [], max: false, metadata: false, async: true },
    { debounce: false, throttle: '0', max: Infinity },
    { debounce: { wait: 0, maxWait: null }, noLeading: true, noTrailing: true },
  ]) {
    it(`does nothing for ${JSON.stringify(options)}`, () => {
      addListener(element, 'x', callback, options);
      expect(countCalls()).to.equal(2);
    });
  }

  it('takes numeric strings', () => {
    const clock = useClock();
    addListener(element, 'x', callback, { debounce: '50', max: '1' });
    fire(element);
    clock.tick(49);
    expect(callback.calls).to.have.length(0);
    clock.tick(1);
    expect([callback.calls.length, getListeners().length]).to.deep.equal([1, 0]);
  });

  it('takes a plain object of another realm, or one with no prototype', () => {
    element.addEventListener('x', callback, Object.assign(new (newFrame().Object)(), { max: 1 }));
    element.addEventListener('x', callback, Object.assign(Object.create(null), { max: 1, capture: true }));
    expect(countCalls()).to.equal(2);
  });

  it('lists a copy of the options, all the way down', () => {
    const options = { keys: ['a'], debounce: { wait: 0 } };
    const id = addListener(element, 'x', callback, options);
    getListeners(id)[0].options.keys.push('c');
    getListeners(id)[0].options.debounce.wait = 9;
    expect(getListeners(id)[0].options).to.deep.equal({ keys: ['a'], debounce: { wait: 0 } });
  });
});
