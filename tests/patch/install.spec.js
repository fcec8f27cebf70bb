import { expect } from 'chai';
import {
  addListener,
  getListeners,
  install,
  removeListener,
  scope,
  uninstall,
  upgrade,
} from '../../lib/pure.js';
import { afterSpec, fire, mount, newFrame, spy, takeWarnings } from '../support/tools.js';

/** Another script's patch, which passes every call on and records it. */
function wrap({ prototype }) {
  for (const name of ['addEventListener', 'removeEventListener']) prototype[name] = spy(prototype[name]);
  return prototype.addEventListener;
}

/** A patch in the manner of zone.js: one listener below for all callbacks of a target and type, and no id. */
function share({ prototype }) {
  const below = prototype.addEventListener;
  const lists = new WeakMap();
  prototype.addEventListener = function (type, callback, options) {
    const byType = lists.get(this) ?? lists.set(this, {}).get(this);
    if (!byType[type]) below.call(this, type, (event) => byType[type].forEach((one) => one(event)), options);
    (byType[type] ??= []).push(callback);
  };
}

describe('install and uninstall', () => {
  let frame, element, callback;
  const countCalls = () => (fire(element), fire(element), callback.calls.splice(0).length);
  beforeEach(() => {
    frame = newFrame();
    [element, callback] = [frame.document.body, spy()];
    afterSpec(() => uninstall(frame));
  });

  it('patch once, and leave the prototype as it was', () => {
    const { prototype } = frame.EventTarget;
    const before = Object.getOwnPropertyDescriptors(prototype);
    install(frame);
    const patched = prototype.addEventListener;
    install(frame);
    expect(prototype.addEventListener).to.equal(patched).and.not.equal(before.addEventListener.value);
    expect(prototype.eventadorClassicAddEventListener).to.equal(before.addEventListener.value);
    expect(prototype.eventadorClassicRemoveEventListener).to.equal(before.removeEventListener.value);
    expect(EventTarget.prototype).to.not.have.property('eventadorListener');
    uninstall(frame);
    uninstall(frame);
    expect(Object.getOwnPropertyDescriptors(prototype)).to.deep.equal(before);
  });

  it('leave listeners working and removable by id, and end the rules', () => {
    install(frame);
    const id = element.addEventListener('x', callback, { max: 3 });
    upgrade({}, { max: 1 });
    uninstall(frame);
    expect(() => scope(() => {})).to.throw(/install\(\)/);
    expect(countCalls()).to.equal(2);
    expect(removeListener(id)).to.equal(true);
    install(frame);
    element.addEventListener('x', callback);
    expect(countCalls()).to.equal(2);
  });

  it('refuse what is no global', () => {
    expect(() => install(null)).to.throw(TypeError, /global must be/);
    expect(() => uninstall(mount())).to.throw(TypeError, /global must be/);
  });

  for (const [how, lock] of Object.entries({
    frozen: Object.freeze,
    'read-only': (prototype) => Object.defineProperty(prototype, 'removeEventListener', { writable: false }),
  })) {
    it(`warn once about a ${how} prototype, where addListener still works`, () => {
      const { addEventListener } = lock(frame.EventTarget.prototype);
      install(frame);
      install(frame);
      expect(takeWarnings()).to.have.length(1);
      expect(element.addEventListener).to.equal(addEventListener);
      addListener(element, 'x', callback, { max: 1 });
      expect(countCalls()).to.equal(1);
    });
  }

  it("patch a window's own methods too", () => {
    frame.addEventListener = frame.addEventListener.bind(frame);
    frame.removeEventListener = frame.removeEventListener.bind(frame);
    install(frame);
    const id = frame.addEventListener('x', callback, { max: 1 });
    expect(getListeners(frame).map((info) => info.id)).to.deep.equal([id]);
    expect(countCalls()).to.equal(1);
  });

  describe('over an earlier patch', () => {
    it("hand down one call each, with the user's own callback where nothing calls for a wrapper", () => {
      const earlier = wrap(frame.EventTarget);
      install(frame);
      const { signal } = new frame.AbortController();
      element.addEventListener('a', callback);
      element.addEventListener('b', callback, { passive: true, signal });
      element.addEventListener('c', callback, { stop: true });
      element.addEventListener('d', callback, { max: 1 });
      const calls = earlier.calls.filter(([type]) => type !== 'abort');
      expect(calls.map(([, given]) => given === callback)).to.deep.equal([true, true, true, false]);
      expect(calls[1][2]).to.deep.equal({ passive: true, signal });
      expect(calls[2][2].stop).to.equal(true);
    });

    it("keep each listener's options to itself, though that patch shares listeners", () => {
      share(frame.EventTarget);
      install(frame);
      element.addEventListener('x', spy(), { max: 1 });
      element.addEventListener('x', callback);
      expect(countCalls()).to.equal(2);
    });
  });

  describe('under a later patch', () => {
    beforeEach(() => install(frame));

    it('register once, with ids and options, if it passes calls on', () => {
      wrap(frame.EventTarget);
      const id = element.addEventListener('x', callback, { max: 1 });
      expect(getListeners().map((info) => info.id)).to.deep.equal([id]);
      expect(countCalls()).to.equal(1);
    });

    it('register once after going back on top', () => {
      const later = wrap(frame.EventTarget);
      install(frame);
      const id = element.addEventListener('x', callback, { max: 5 });
      expect([getListeners().length, later.calls.length]).to.deep.equal([1, 1]);
      expect(element.removeEventListener('x', callback)).to.equal(id);
      expect(countCalls()).to.equal(0);
    });

    for (const marked of [false, true]) {
      it(`let no option reach a listener that ${marked ? 'zone.js' : 'it'} shares, until installed again`, () => {
        if (marked) frame.EventTarget.prototype.__zone_symbol__addEventListener = element.addEventListener;
        share(frame.EventTarget);
        element.addEventListener('x', spy(), { max: 1 });
        element.addEventListener('x', callback);
        expect(countCalls()).to.equal(2);
        expect(takeWarnings().join()).to.match(/install\(\) again/);
        install(frame);
        expect(element.addEventListener('x', callback, { max: 1 })).to.be.a('string');
        expect(countCalls()).to.equal(3);
      });
    }

    it('leave it in place, and only pass calls on', () => {
      const later = wrap(frame.EventTarget);
      uninstall(frame);
      expect(element.addEventListener).to.equal(later);
      expect(element.addEventListener('x', callback, { max: 1 })).to.equal(undefined);
      expect([countCalls(), getListeners().length]).to.deep.equal([2, 0]);
      element.removeEventListener('x', callback);
      expect(countCalls()).to.equal(0);
    });
  });
});
