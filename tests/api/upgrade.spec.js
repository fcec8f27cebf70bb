import { expect } from 'chai';
import { configure, getListeners, install, uninstall, upgrade } from '../../lib/pure.js';
import { fire, mount, spy, useClock } from '../support/tools.js';

describe('upgrade', () => {
  let element;
  const optionsOf = (target, type, options) =>
    getListeners(target.addEventListener(type, spy(), options))[0].options;
  beforeEach(() => {
    install();
    element = mount('<div class="pane"></div>');
  });

  it("changes unmodified code's listeners, which that code can still remove", () => {
    const [clock, callback] = [useClock(), spy()];
    upgrade({ type: ['scroll', 'resize'] }, { throttle: 100 });
    element.addEventListener('scroll', callback, true);
    [1, 2, 3].forEach(() => fire(element, 'scroll'));
    element.removeEventListener('scroll', callback, true);
    clock.tick(100);
    expect([callback.calls.length, getListeners().length]).to.deep.equal([1, 0]);
  });

  it('matches by type, target and selector, until it is ended', () => {
    const stop = upgrade({ type: 'a', target: '.pane' }, { passive: true });
    upgrade({ target: document }, { group: 'g' });
    expect(optionsOf(element, 'a')).to.deep.equal({ passive: true });
    expect([optionsOf(element, 'b'), optionsOf(mount(), 'a'), optionsOf(window, 'a')]).to.deep.equal([
      {},
      {},
      {},
    ]);
    expect(optionsOf(document, 'a')).to.deep.equal({ group: 'g' });
    stop();
    stop();
    expect([optionsOf(element, 'a'), optionsOf(document, 'a')]).to.deep.equal([{}, { group: 'g' }]);
  });

  it("lets the call's own options win, then the later rule's", () => {
    upgrade({}, { group: 'first', max: 1, passive: true, throttle: 5 });
    upgrade({}, { group: 'second', max: 2 });
    expect(optionsOf(element, 'x', { max: 3, passive: false })).to.deep.equal({
      group: 'second',
      max: 3,
      passive: false,
      throttle: 5,
    });
    expect(optionsOf(element, 'x', { debounce: 9 }))
      .to.include({ debounce: 9, passive: true })
      .and.not.have.property('throttle');
    expect(optionsOf(element, 'x', { passive: undefined, theirs: 1 })).to.include({ passive: true });
    expect(optionsOf(element, 'x', { preventDefault: true })).to.include({ passive: false });
  });

  it('never leaves a throttle without an edge', () => {
    const [clock, callback] = [useClock(), spy()];
    upgrade({}, { throttle: 5, noLeading: true });
    element.addEventListener('x', callback, { noTrailing: true });
    fire(element);
    clock.tick(5);
    expect(callback.calls).to.have.length(1);
  });

  it("does not make a plain call return an id under ids: 'extended'", () => {
    configure({ ids: 'extended' });
    upgrade({}, { max: 1 });
    expect(element.addEventListener('x', spy())).to.equal(undefined);
  });

  it('refuses a bad match, capture, and a page without the patch', () => {
    for (const match of [
      null,
      'scroll',
      { types: 'a' },
      { target: null },
      { target: 'a[' },
      { type: undefined },
    ]) {
      expect(() => upgrade(match, { max: 1 })).to.throw(TypeError, /(match|target|type) must be/);
    }
    expect(() => upgrade({}, { capture: false })).to.throw(TypeError, /capture/);
    expect(optionsOf(element, 'x')).to.deep.equal({});
    uninstall();
    expect(() => upgrade({}, { max: 1 })).to.throw(Error, /upgrade needs the patch/);
  });
});
