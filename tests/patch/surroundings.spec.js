// Spies, polluted prototypes, unseen removals and frames.
import { expect } from 'chai';
import { receive } from '../../lib/companions/bus.js';
import { snapshot } from '../../lib/inspect/index.js';
import {
  addListener,
  getListeners,
  install,
  makeCallback,
  removeListener,
  removeListeners,
  uninstall,
  waitFor,
} from '../../lib/pure.js';
import {
  afterSpec,
  collect,
  countAlive,
  fire,
  itCollects,
  mount,
  newFrame,
  replace,
  nextTask,
  spy,
  takeWarnings,
  useClock,
} from '../support/tools.js';

function patchedFrame() {
  const frame = newFrame();
  install(frame);
  afterSpec(() => uninstall(frame));
  return frame;
}

describe('under a spy', () => {
  const SPIES = {
    'of rest parameters': (original, calls) =>
      function (...args) {
        calls.push(args);
        return original.apply(this, args);
      },
    'of named parameters': (original, calls) =>
      function (type, callback, options) {
        calls.push([type]);
        return original.call(this, type, callback, options);
      },
    'that is a Proxy': (original, calls) =>
      new Proxy(original, {
        apply: (method, self, args) => (calls.push(args), Reflect.apply(method, self, args)),
      }),
  };
  for (const [kind, spyOn] of Object.entries(SPIES)) {
    it(`${kind}, a call with options is one call`, () => {
      const [frame, calls, callback] = [patchedFrame(), [], spy()];
      const { prototype } = frame.EventTarget;
      prototype.addEventListener = spyOn(prototype.addEventListener, calls);
      frame.addEventListener('click', callback, {
        max: 1,
        keys: 'Shift',
        signal: new frame.AbortController().signal,
      });
      [1, 2].forEach(() => fire(frame, 'click', { shiftKey: true }, MouseEvent));
      expect([calls.length, callback.calls.length]).to.deep.equal([1, 1]);
    });
  }

  it('that has since been taken off and reset, a listener is still removed', () => {
    const [element, callback] = [mount(), spy()];
    let behind = element.removeEventListener;
    element.removeEventListener = (...args) => behind?.apply(element, args);
    const id = addListener(element, 'x', callback);
    delete element.removeEventListener;
    behind = undefined;
    removeListener(id);
    fire(element);
    expect(callback.calls).to.have.length(0);
  });
});

describe('a polluted Object.prototype', () => {
  const RealDate = Date;
  const NAMES =
    `once signal capture passive cleanups pipeline paused extended shown lead lanes pending stopTimer restart
    index previous next target type group within ids trace outlived get set value writable handleEvent then clock wait
    leading trailing maxWait nativeEvent originalEvent persist addEventListener step isOn keys max dismissStandby
    __zone_symbol__addEventListener eventadorClassicRemoveEventListener`.split(/\s+/);

  for (const name of NAMES) {
    it(`lends no ${name}`, () => {
      install();
      const [clock, element, log] = [useClock(), mount(), []];
      const note = (text) => () => (log.push(text), {});
      const lent = spy();
      // The fake Date is a Proxy, whose handler would inherit a polluted `get`.
      replace(window, 'Date', RealDate);
      let listed;
      // Without a prototype, since the browser itself would read a polluted option from a literal.
      const options = (fields) => Object.assign(Object.create(null), fields);
      Object.prototype[name] = lent;
      try {
        const plain = note('plain');
        element.addEventListener('x', plain);
        element.addEventListener('x', note('capture'), true);
        element.addEventListener(
          'x',
          note('max'),
          options({ max: 1, keys: [], metadata: true, onError: lent }),
        );
        element.addEventListener('x', note('debounce'), options({ debounce: { wait: 5 }, group: 'g' }));
        [1, 2].forEach(() => element.dispatchEvent(new Event('x')));
        makeCallback(note('made'), options({ max: 1, noRepeat: true }))({});
        element.removeEventListener('x', plain);
        listed = getListeners({ within: element }).length;
      } finally {
        delete Object.prototype[name];
      }
      clock.tick(5);
      expect(log.join(' ')).to.equal('capture plain max capture plain made debounce');
      expect([listed, lent.calls.length]).to.deep.equal([2, 0]);
    });
  }
});

describe('a plain once listener', () => {
  it('reaches the browser as it is, so that an unpatched method can remove it or see a repeat', () => {
    install();
    const [element, removed, repeated] = [mount(), spy(), spy()];
    for (const callback of [removed, repeated]) element.addEventListener('x', callback, { once: true });
    element.eventadorClassicRemoveEventListener('x', removed);
    element.eventadorClassicAddEventListener('x', repeated);
    [1, 2].forEach(() => fire(element));
    expect([removed.calls.length, repeated.calls.length, getListeners()]).to.deep.equal([0, 1, []]);
  });

  // Firefox sets it in the window whose script called the browser's method, which under any patch is the patch's.
  const itSeesByCallback = navigator.userAgent.includes('Firefox') ? it.skip : it;
  itSeesByCallback("has its own frame's window.event", () => {
    install();
    const frame = newFrame();
    frame.eval(`parent.document.addEventListener('x', () => (window.seen = window.event), { once: true })`);
    expect(fire(document)).to.equal(frame.seen);
  });

  it('is called once by a target that dispatches from inside its own method', () => {
    class Store extends EventTarget {
      addEventListener(...args) {
        super.addEventListener(...args);
        fire(this);
      }
    }
    const [store, callback] = [new Store(), spy()];
    const id = addListener(store, 'x', callback, { once: true });
    fire(store);
    expect([callback.calls.length, removeListener(id)]).to.deep.equal([1, false]);
    return waitFor(store, 'x');
  });
});

describe('a listener that was removed unseen', () => {
  for (const [first, second, calls] of [
    [{ once: true }, undefined, 3],
    [{ max: 1 }, undefined, 3],
    [{ debounce: 1000 }, { once: true }, 1],
    [{ max: 1 }, { max: 2 }, 2],
    [{ max: 1 }, { max: 0 }, 0],
  ]) {
    it(`lends ${JSON.stringify(first)} to none that is added with ${JSON.stringify(second)}`, () => {
      const [{ document: page }, callback] = [patchedFrame(), spy()];
      page.addEventListener('x', callback, first);
      page.open();
      page.close();
      const id = page.addEventListener('x', callback, second);
      [1, 2, 3].forEach(() => fire(page));
      removeListener(id);
      fire(page);
      takeWarnings();
      expect([callback.calls.length, getListeners(page)]).to.deep.equal([calls, []]);
    });
  }
});

describe('the patched addEventListener', () => {
  it('hands all the arguments of a plain call on', () => {
    const frame = newFrame();
    const earlier = (frame.EventTarget.prototype.addEventListener = spy());
    install(frame);
    afterSpec(() => uninstall(frame));
    const [callback, key] = [spy(), Symbol('theirs')];
    frame.addEventListener('a', callback);
    frame.addEventListener('b', callback, false, true);
    frame.addEventListener('c', callback, { [key]: 1 });
    expect(earlier.calls.slice(0, 2)).to.deep.equal([
      ['a', callback],
      ['b', callback, false, true],
    ]);
    expect(earlier.calls[2][2][key]).to.equal(1);
  });

  it('warns of ids under a root of React 16', async () => {
    install();
    mount()._reactRootContainer = {};
    document.addEventListener('click', spy());
    await nextTask();
    expect(takeWarnings().join()).to.include('breaks React');
  });

  it("is put on accessors of the global's own, which stay accessors", () => {
    const frame = newFrame();
    for (const name of ['addEventListener', 'removeEventListener']) {
      let method = frame[name].bind(frame);
      Object.defineProperty(frame, name, {
        get: () => method,
        set(value) {
          method = value;
        },
        configurable: true,
      });
    }
    const before = frame.addEventListener;
    install(frame);
    expect(frame.addEventListener('x', spy(), { max: 1 })).to.be.a('string');
    uninstall(frame);
    expect(Object.getOwnPropertyDescriptor(frame, 'addEventListener').get()).to.equal(before);
  });

  it("names a window's own read-only method as the cause", () => {
    const frame = newFrame();
    Object.defineProperty(frame, 'addEventListener', { value: frame.addEventListener });
    install(frame);
    uninstall(frame);
    expect(takeWarnings().join()).to.include('the window has a read-only addEventListener of its own');
  });
});

describe('a leak check', () => {
  for (const name of ['window', 'document']) {
    it(`throws where the ${name} bypasses the patch`, () => {
      install();
      replace(window[name], 'addEventListener', window.eventadorClassicAddEventListener);
      expect(snapshot).to.throw(`${name}.addEventListener bypasses it`);
    });
  }

  it('makes no call that a spy counts', () => {
    install();
    replace(window, 'addEventListener', spy(window.addEventListener));
    snapshot();
    expect(window.addEventListener.calls).to.deep.equal([]);
  });

  it('tries a method that it cannot judge, and leaves nothing', () => {
    install();
    replace(document, 'addEventListener', document.addEventListener.bind(document));
    snapshot();
    expect(getListeners()).to.deep.equal([]);
  });
});

describe('a frame', () => {
  const load = (frame, change) => new Promise((resolve) => ((frame.onload = resolve), change()));

  it('that navigates takes the listeners of its window along', async () => {
    const frame = mount('<iframe></iframe>');
    await load(frame, () => (frame.srcdoc = 'first'));
    const callback = spy();
    const id = addListener(frame.contentWindow, 'x', callback, { max: 1, group: 'g' });
    await load(frame, () => (frame.srcdoc = 'second'));
    expect([getListeners(), getListeners({ group: 'g' }), removeListener(id)]).to.deep.equal([[], [], false]);
    addListener(frame.contentWindow, 'x', callback);
    [1, 2].forEach(() => fire(frame.contentWindow));
    expect(callback.calls).to.have.length(2);
  });

  it('that goes to another origin breaks no query', async () => {
    const frame = mount('<iframe></iframe>');
    await load(frame, () => (frame.srcdoc = 'first'));
    const view = frame.contentWindow;
    addListener(view, 'x', spy(), { keys: 'a' });
    frame.sandbox = '';
    await load(frame, () => (frame.srcdoc = 'second'));
    expect(() => view.document).to.throw();
    expect([getListeners(), getListeners({ within: document }), removeListeners(view)]).to.deep.equal([
      [],
      [],
      0,
    ]);
  });
});

describe('an ended listener', () => {
  itCollects('refers to no other', async () => {
    const addAndRemove = (element) => [addListener(window, 'x', () => element), new WeakRef(element)];
    const [id, reference] = addAndRemove(document.createElement('p'));
    const subscription = receive('x', () => {});
    subscription.cancel();
    removeListener(id);
    await collect();
    expect([countAlive([reference]), subscription.cancelled]).to.deep.equal([0, true]);
  });
});
