import { expect } from 'chai';
import Eventador, { addListener, getListeners, install, removeListener } from '../../lib/pure.js';
import { fire, mount, spy } from '../support/tools.js';

const GUID = /^[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}$/;

describe('addListener', () => {
  it('adds and removes by id without the patch', () => {
    const [element, callback] = [mount(), spy()];
    const id = addListener(element, 'x', callback);
    fire(element);
    expect(id).to.match(GUID);
    expect([removeListener(id), removeListener(id)]).to.deep.equal([true, false]);
    fire(element);
    expect(callback.selves).to.deep.equal([element]);
    expect(element.eventadorListener).to.equal(undefined);
  });

  it('takes the type first, and then listens on the window or on the target given last', () => {
    const [element, callback] = [mount(), spy()];
    addListener('x', callback);
    addListener('x', callback, { max: 1 }, element);
    fire(element);
    fire(element);
    expect(callback.selves).to.deep.equal([element, window, window]);
  });

  it('shares identity with the patched methods, and registers once through them', () => {
    install();
    const [element, callback] = [mount(), spy()];
    const id = addListener(element, 'x', callback);
    expect(element.addEventListener('x', callback)).to.equal(id);
    expect(element.eventadorListener('x', callback)).to.equal(id);
    expect(getListeners(element)).to.have.length(1);
    expect(element.removeEventListener('x', callback)).to.equal(id);
    fire(element);
    expect(callback.calls).to.have.length(0);
  });

  it("goes through a subclass's own methods", () => {
    install();
    const seen = [];
    class Channel extends EventTarget {
      addEventListener(...args) {
        seen.push('add');
        window.addEventListener('other', () => {});
        super.addEventListener(...args);
      }
      removeEventListener(...args) {
        seen.push('remove');
        super.removeEventListener(...args);
      }
    }
    const id = addListener(new Channel(), 'x', spy(), { max: 2 });
    expect(getListeners().map(({ type }) => type)).to.deep.equal(['other', 'x']);
    removeListener(id);
    expect(seen).to.deep.equal(['add', 'remove']);
  });

  it('gives a dead id, new each time, where nothing is registered', () => {
    const [element, callback] = [mount(), spy()];
    const ids = [
      addListener(element, 'x', null),
      addListener(element, 'x', callback, { signal: AbortSignal.abort() }),
      addListener(element, 'x', callback, { max: 0 }),
    ];
    fire(element);
    ids.forEach((id) => expect(id).to.match(GUID));
    expect(new Set(ids).size).to.equal(3);
    expect(ids.map(removeListener)).to.deep.equal([false, false, false]);
    expect(callback.calls).to.have.length(0);
  });

  for (const [args, message] of [
    [[null, 'x', () => {}], /target must be an EventTarget; got null/],
    [['x', () => {}, {}, null], /target must be an EventTarget; got null/],
    [['#save', 'x', () => {}], /target must be an EventTarget; got "#save"/],
    [[window, undefined, () => {}], /type must be a string; got undefined/],
    [[window, 'x', 5], /callback must be a function or a listener object; got 5/],
    [[window, 'x', () => {}, 'once'], /options must be/],
    [[window, 'x', () => {}, { signal: new AbortController() }], /signal must be an AbortSignal/],
  ]) {
    it(`throws ${message}`, () => {
      expect(() => addListener(...args)).to.throw(TypeError, message);
      expect(getListeners()).to.deep.equal([]);
    });
  }

  it('is strict as eventadorListener too, which needs no receiver', () => {
    install();
    expect(() => mount().eventadorListener('x', spy(), { max: -1 })).to.throw(RangeError, /max/);
    const { eventadorListener } = window;
    expect(getListeners(eventadorListener('x', spy()))[0].target).to.equal(window);
  });
});

describe('removeListener', () => {
  it('gives false for anything that is not a live id', () => {
    const id = addListener(mount(), 'x', spy());
    const forged = `${id.slice(0, 9)}${id[9] === '0' ? '1' : '0'}${id.slice(10)}`;
    for (const value of [undefined, null, 1, '', 'x', {}, [id], Symbol(), forged, `${id} `, Object(id)]) {
      expect(Eventador.removeListener(value)).to.equal(false);
    }
    expect(removeListener(id)).to.equal(true);
  });
});
