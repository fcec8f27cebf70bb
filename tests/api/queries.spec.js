import { expect } from 'chai';
import {
  addListener,
  cancel,
  configure,
  flush,
  getListeners,
  install,
  pause,
  removeListener,
  removeListeners,
  resume,
} from '../../lib/pure.js';
import { fire, mount, spy, useClock } from '../support/tools.js';

describe('which', () => {
  let root, child, hidden, ids;
  const indexesOf = (which) => getListeners(which).map(({ id }) => ids.indexOf(id));
  beforeEach(() => {
    root = mount('<form><p></p></form>');
    child = root.firstChild;
    hidden = child.attachShadow({ mode: 'closed' }).appendChild(document.createElement('b'));
    ids = [
      addListener(root, 'a', spy()),
      addListener(window, 'a', spy(), { group: 'g' }),
      addListener(hidden, 'b', spy(), { group: '' }),
      addListener(root, 'c', spy(), { group: 'g' }),
      addListener(Object.assign(document.createElement('a'), { href: 'https://example.com/' }), '', spy()),
    ];
  });

  it('`within` is not misled by fields named like members of a node', () => {
    const form = mount('<form><input name="parentNode"><input name="contains"></form>');
    const id = addListener(form.lastChild, 'x', spy());
    for (const within of [form, document.body])
      expect(getListeners({ within }).map((one) => one.id)).to.include(id);
  });

  it('names listeners by id, target or fields, oldest first', () => {
    expect(indexesOf()).to.deep.equal([0, 1, 2, 3, 4]);
    expect(indexesOf({})).to.deep.equal([0, 1, 2, 3, 4]);
    expect(indexesOf(ids[1])).to.deep.equal([1]);
    expect(indexesOf([ids[3], ids[0], ids[3]])).to.deep.equal([0, 3]);
    expect(indexesOf(root)).to.deep.equal([0, 3]);
    expect(indexesOf({ within: root })).to.deep.equal([0, 2, 3]);
    expect(indexesOf({ type: ['a', 'b'] })).to.deep.equal([0, 1, 2]);
    expect(indexesOf({ target: root, group: 'g' })).to.deep.equal([3]);
  });

  it('takes empty values for what they say, not for "any"', () => {
    expect([[], { type: [] }, child].map(removeListeners)).to.deep.equal([0, 0, 0]);
    expect([indexesOf({ type: '' }), indexesOf({ group: '' })]).to.deep.equal([[4], [2]]);
  });

  it('is a TypeError, and changes nothing, for any mistake', () => {
    const mistakes = [
      null,
      5,
      'click',
      [ids[0], undefined],
      [root],
      root.childNodes,
      new Map(),
      () => {},
      { typ: 'a' },
      { type: 'a', target: null },
      { group: undefined },
      { within: window },
      { type: [1] },
    ];
    for (const act of [getListeners, removeListeners, pause, resume, flush, cancel]) {
      for (const mistake of act === getListeners ? mistakes : [...mistakes, {}, undefined]) {
        expect(() => act(mistake)).to.throw(TypeError, /^Eventador: \w+ must be/);
      }
    }
    expect(getListeners().filter(({ paused }) => !paused)).to.have.length(5);
  });

  it('removes what it names, and counts it', () => {
    expect([removeListeners({ group: 'g' }), removeListeners(ids)]).to.deep.equal([2, 3]);
  });
});

describe('getListeners', () => {
  it('describes a listener', () => {
    const [target, callback] = [mount(), spy()];
    const plain = addListener(target, 'x', callback, true);
    const id = addListener(target, 'x', callback, { max: 5, passive: true });
    fire(target);
    const common = { target, type: 'x', callback, paused: false, stack: undefined };
    expect(getListeners(target)).to.deep.equal([
      { ...common, id: plain, capture: true, options: { capture: true }, calls: undefined },
      { ...common, id, capture: false, options: { max: 5, passive: true }, calls: 1 },
    ]);
  });

  it('starts a traced stack at the caller', () => {
    install();
    configure({ trace: true });
    const element = mount();
    function theCaller() {
      element.addEventListener('a', spy());
      element.eventadorListener('b', spy());
      addListener(element, 'c', spy());
    }
    theCaller();
    expect(getListeners().map(({ stack }) => stack.split('\n')[0].includes('theCaller'))).to.deep.equal([
      true,
      true,
      true,
    ]);
  });
});

describe('pause and resume', () => {
  for (const options of [undefined, { once: true }, { max: 2 }]) {
    it(`drop events in between, and keep the id and the count, with ${JSON.stringify(options)}`, () => {
      install();
      const [element, callback] = [mount(), spy()];
      const id = element.addEventListener('x', callback, options);
      expect([resume(id), pause(id), pause(id)]).to.deep.equal([0, 1, 0]);
      expect(element.addEventListener('x', callback, options)).to.equal(id);
      fire(element);
      expect([callback.calls.length, getListeners(id)[0].paused, resume(id)]).to.deep.equal([0, true, 1]);
      fire(element);
      expect(callback.calls).to.have.length(1);
    });
  }

  it('do not bring back a listener that ended while paused', () => {
    const [element, callback, controller] = [mount(), spy(), new AbortController()];
    const ids = [
      addListener(element, 'x', callback),
      addListener(element, 'x', spy(callback), { signal: controller.signal }),
    ];
    pause(element);
    removeListener(ids[0]);
    controller.abort();
    expect(resume(ids)).to.equal(0);
    fire(element);
    expect(callback.calls).to.have.length(0);
  });
});

describe('flush and cancel', () => {
  it('count only pending calls, and skip a listener that an earlier call removes', () => {
    useClock();
    const element = mount();
    addListener(element, 'x', spy());
    addListener(element, 'x', () => removeListener(last), { debounce: 5 });
    const last = addListener(element, 'x', () => expect.fail(), { debounce: 5 });
    fire(element);
    expect(flush(element)).to.equal(1);
    fire(element);
    expect([cancel(element), cancel(element)]).to.deep.equal([1, 0]);
  });
});
