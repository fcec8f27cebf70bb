// `use` cannot be taken back, so these specs never give it `throttle`, `keys`, `when` or `metadata`.
import { expect } from 'chai';
import { EVERY_OPTION } from '../../lib/options/every-option.js';
import * as options from '../../lib/options/index.js';
import * as pure from '../../lib/pure.js';
import * as slim from '../../lib/slim.js';
import { FILTER_NAMES, OPTION_NAMES } from '../../lib/slim/option-names.js';
import { forgetAdder } from '../support/slim.js';
import { fire, mount, spy, takeWarnings, useClock } from '../support/tools.js';

const { debounce, max, preventDefault } = options;
const importOf = (name) => `import { ${name} } from "eventador/options" and call use(${name})`;

describe('eventador/slim', () => {
  let element, callback;
  beforeEach(() => {
    [element, callback] = [mount(), spy()];
    forgetAdder();
  });

  it('has the names of eventador/pure, and use', () => {
    expect(Object.keys(slim)).to.have.members([...Object.keys(pure), 'use']);
    expect(Object.keys(slim.default)).to.have.members([...Object.keys(pure.default), 'use']);
  });

  it('knows the names, the order and the filters of the real options', () => {
    const namesOf = (list) => list.map(({ name }) => name);
    expect(OPTION_NAMES).to.deep.equal(namesOf(EVERY_OPTION));
    expect(FILTER_NAMES).to.deep.equal(namesOf(EVERY_OPTION.filter(({ isFilter }) => isFilter)));
    for (const [name, option] of Object.entries(options)) expect(option.name).to.equal(name);
  });

  for (const [state, prepare] of [
    ['before any use', () => {}],
    ['after use of others', () => slim.use(preventDefault, max)],
  ]) {
    describe(state, () => {
      beforeEach(() => {
        slim.install();
        prepare();
      });

      it('gives a plain listener an id', () => {
        const ids = [element.addEventListener('x', callback), element.eventadorListener('y', callback)];
        expect(element.addEventListener('x', callback)).to.equal(ids[0]);
        fire(element);
        expect([callback.calls.length, ...ids.map(slim.removeListener)]).to.deep.equal([1, true, true]);
      });

      it('warns once in the patched method of an option that is not in use, and adds the listener', () => {
        element.addEventListener('x', callback, { throttle: 50, keys: null });
        element.addEventListener('y', callback, { throttle: 50 });
        fire(element);
        fire(element);
        const warnings = takeWarnings();
        expect([callback.calls.length, warnings.length]).to.deep.equal([2, 1]);
        expect(warnings[0]).to.include(importOf('throttle'));
      });

      it('cancels nothing for a filter that is not in use', () => {
        element.addEventListener('x', callback, { keys: 'a', preventDefault: true });
        expect(fire(element).defaultPrevented).to.equal(false);
        expect(takeWarnings()[0]).to.include(importOf('keys'));
      });

      it('refuses such an option in every function, and registers nothing', () => {
        for (const act of [
          (given) => slim.addListener(element, 'x', callback, given),
          (given) => slim.listen(element, ['x', 'y'], callback, given),
          (given) => slim.waitFor(element, 'x', given),
          (given) => slim.makeCallback(callback, given),
          (given) => element.eventadorListener('x', callback, given),
          (given) => slim.upgrade({}, given),
        ]) {
          expect(() => act({ metadata: true })).to.throw(TypeError, importOf('metadata'));
          expect(() => act({ exact: true })).to.throw(TypeError, importOf('keys'));
        }
        expect(slim.getListeners(element)).to.deep.equal([]);
      });

      it('applies a rule of native options', () => {
        slim.upgrade({ type: 'x' }, { once: true });
        element.addEventListener('x', callback);
        fire(element);
        fire(element);
        expect(callback.calls.length).to.equal(1);
      });

      it("wraps a listener under trace: 'calls'", () => {
        slim.configure({ trace: 'calls' });
        const id = element.addEventListener('x', callback);
        fire(element);
        expect(slim.getListeners(id)[0].calls).to.equal(1);
      });
    });
  }

  it('passes options in their own order, whatever the order of use', () => {
    const clock = useClock();
    slim.use(max);
    slim.install();
    slim.use(debounce);
    element.addEventListener('x', callback, {
      max: 2,
      debounce: { wait: 10, leading: true },
      noTrailing: true,
    });
    for (let burst = 0; burst < 3; burst++) {
      fire(element);
      fire(element);
      clock.tick(20);
    }
    expect([callback.calls.length, slim.getListeners(element)]).to.deep.equal([2, []]);
  });

  it('takes nothing from a call of use that has a bad argument', () => {
    for (const bad of [undefined, 'when', { name: 'when' }, [options.when]]) {
      expect(() => slim.use(options.when, bad)).to.throw(TypeError, 'an export of "eventador/options"');
    }
    expect(() => slim.makeCallback(callback, { when: () => true })).to.throw(importOf('when'));
  });

  it('leaves every option in the patched method beside a whole copy, but not in its own functions', () => {
    pure.install();
    slim.use(max);
    slim.install();
    element.addEventListener('x', callback, { when: () => false });
    fire(element);
    expect(callback.calls).to.deep.equal([]);
    expect(() => slim.listen(element, 'y', callback, { when: () => false })).to.throw(importOf('when'));
  });

  it("serves a whole copy's rule", () => {
    slim.install();
    pure.upgrade({ type: 'x' }, { when: () => false });
    element.addEventListener('x', callback);
    fire(element);
    expect(callback.calls).to.deep.equal([]);
  });

  it('puts the native methods back', () => {
    const before = Object.getOwnPropertyDescriptors(EventTarget.prototype);
    slim.install();
    slim.install();
    slim.uninstall();
    expect(Object.getOwnPropertyDescriptors(EventTarget.prototype)).to.deep.equal(before);
  });
});
