import { expect } from 'chai';
import { configure, getListeners, install, removeListener } from '../../lib/pure.js';
import { fire, mount, spy, takeWarnings } from '../support/tools.js';

const GUID = /^[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}$/;

describe('the patched methods', () => {
  let element, callback;
  beforeEach(() => {
    install();
    [element, callback] = [mount(), spy()];
  });

  for (const options of [undefined, true, { once: true }, { max: 3 }, { capture: true, debounce: 5 }]) {
    it(`give one id for a listener with ${JSON.stringify(options)}, until it is removed`, () => {
      const id = element.addEventListener('x', callback, options);
      expect(id).to.match(GUID);
      expect(element.addEventListener('x', callback, options)).to.equal(id);
      const capture = options === true || !!options?.capture;
      expect(element.removeEventListener('x', callback, !capture)).to.equal(undefined);
      expect(element.removeEventListener('x', callback, capture)).to.equal(id);
      expect(element.removeEventListener('x', callback, capture)).to.equal(undefined);
      expect(removeListener(id)).to.equal(false);
      expect(element.addEventListener('x', callback, options))
        .to.match(GUID)
        .and.not.equal(id);
    });
  }

  it('give undefined where nothing is registered', () => {
    expect(element.addEventListener('x', undefined)).to.equal(undefined);
    expect(element.addEventListener('x', callback, { signal: AbortSignal.abort() })).to.equal(undefined);
    expect(element.addEventListener('x', callback, { max: 0 })).to.equal(undefined);
    expect(() => element.addEventListener.call({}, 'x', callback, { keys: 'a' })).to.throw(TypeError);
    fire(element);
    expect([getListeners(), callback.calls]).to.deep.equal([[], []]);
  });

  it('keep the first options of a repeat, and warn once if they differ', () => {
    element.addEventListener('x', callback, { max: 1, when: () => true });
    element.addEventListener('x', callback, { when: () => true, max: 1 });
    expect(takeWarnings()).to.deep.equal([]);
    element.addEventListener('x', callback, { max: 2 });
    element.addEventListener('x', callback, { max: 3 });
    expect(takeWarnings()).to.have.length(1);
    fire(element);
    fire(element);
    expect(callback.calls).to.have.length(1);
  });

  it('give a new id to a once listener that adds itself again', () => {
    let second;
    const again = () => (second = element.addEventListener('x', again, { once: true }));
    const first = element.addEventListener('x', again, { once: true });
    fire(element);
    expect(second).to.not.equal(first);
    expect(getListeners(element).map(({ id }) => id)).to.deep.equal([second]);
  });

  it('take an id where a callback belongs', () => {
    const id = element.addEventListener('x', callback, true);
    expect(element.addEventListener('y', id)).to.equal(undefined);
    expect(window.removeEventListener('x', id)).to.equal(undefined);
    expect(element.removeEventListener('y', id)).to.equal(undefined);
    expect(element.removeEventListener('x', id)).to.equal(id);
    expect(element.removeEventListener('x', id)).to.equal(undefined);
    expect(getListeners()).to.deep.equal([]);
  });

  for (const options of [undefined, { once: true }, { max: 5 }]) {
    it(`do not double a listener that was added unseen and again with ${JSON.stringify(options)}`, () => {
      element.eventadorClassicAddEventListener('x', callback, options);
      expect(getListeners()).to.deep.equal([]);
      element.addEventListener('x', callback, options);
      fire(element);
      element.removeEventListener('x', callback);
      fire(element);
      expect(callback.calls).to.have.length(1);
    });

    it(`fire a listener with ${JSON.stringify(options)} that was removed unseen and added again`, () => {
      element.addEventListener('x', callback, options);
      element.eventadorClassicRemoveEventListener('x', callback);
      element.addEventListener('x', callback, options);
      fire(element);
      expect(callback.calls).to.have.length(1);
    });
  }

  it('let no old signal end a listener that was added again without it', () => {
    const controller = new AbortController();
    element.addEventListener('x', callback, { signal: controller.signal });
    element.removeEventListener('x', callback);
    const id = element.addEventListener('x', callback);
    controller.abort();
    fire(element);
    expect(callback.calls).to.have.length(1);
    expect(removeListener(id)).to.equal(true);
  });

  it('know of an abort whose event never reaches them', () => {
    const controller = new AbortController();
    controller.signal.eventadorClassicAddEventListener(
      'abort',
      (event) => event.stopImmediatePropagation(),
      true,
    );
    const id = element.addEventListener('x', callback, { signal: controller.signal });
    controller.abort();
    expect(removeListener(id)).to.equal(false);
  });

  describe("with ids: 'extended'", () => {
    beforeEach(() => configure({ ids: 'extended' }));

    it('give undefined for plain calls, and track them all the same', () => {
      expect(element.addEventListener('x', callback, { once: true, max: undefined })).to.equal(undefined);
      expect(getListeners(element)).to.have.length(1);
      expect(element.removeEventListener('x', callback)).to.equal(undefined);
      expect(getListeners(element)).to.have.length(0);
    });

    it('give ids for calls with an extended option', () => {
      const id = element.addEventListener('x', callback, { group: 'g' });
      expect(id).to.match(GUID);
      expect(element.removeEventListener('x', callback, { group: 'g' })).to.equal(id);
    });
  });

  describe('under React', () => {
    const mountRoot = () =>
      Object.assign(mount(), { _reactListeningabc: true }).addEventListener('auxclick', spy());

    it('warn once, naming the hazard and the switch', () => {
      element.addEventListener('auxclick', callback);
      expect(takeWarnings()).to.deep.equal([]);
      mountRoot();
      mountRoot();
      const [warning, ...others] = takeWarnings();
      expect(warning).to.match(/useEffect.*React.*data-ids="extended"/);
      expect(others).to.deep.equal([]);
    });

    it('say nothing once a mode has been chosen', () => {
      configure({ ids: 'always' });
      expect(mountRoot()).to.match(GUID);
      expect(takeWarnings()).to.deep.equal([]);
    });
  });

  it('are not reconfigured by a bad configuration', () => {
    for (const bad of [null, { id: 'extended' }, { ids: 'some' }, { ids: 'extended', trace: 1 }]) {
      expect(() => configure(bad)).to.throw(TypeError, /configuration|ids|trace/);
    }
    expect(element.addEventListener('x', callback)).to.match(GUID);
  });
});
