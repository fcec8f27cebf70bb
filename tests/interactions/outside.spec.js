import { expect } from 'chai';
import { onOutside } from '../../lib/interactions/index.js';
import {
  getListeners,
  install,
  pause,
  removeListener,
  removeListeners,
  resume,
  scope,
} from '../../lib/pure.js';
import { watchNativeListeners } from '../support/native-listeners.js';
import {
  collect,
  countAlive,
  fire,
  itCollects,
  mount,
  newFrame,
  spy,
  takeErrors,
  useClock,
} from '../support/tools.js';
import { click, finishClick, point, press } from './input.js';

describe('onOutside', () => {
  let page, menu, item, other, callback;

  beforeEach(() => {
    page = mount('<div><div><button>Item</button></div><button>Other</button></div>');
    [menu, other] = page.children;
    item = menu.firstChild;
    callback = spy();
  });

  it('calls once with a click outside, and not for one inside', () => {
    onOutside(menu, callback);
    click(item);
    click(menu);
    const event = click(other);
    expect(callback.calls).to.deep.equal([[event]]);
    expect(event.defaultPrevented).to.equal(false);
  });

  it('takes any list, but a form or a select as one element', () => {
    onOutside(page.querySelectorAll('button'), callback);
    [item, other, menu].forEach((target) => click(target));
    expect(callback.calls).to.have.length(1);
    const form = mount('<form><input></form>');
    const forForm = spy();
    onOutside(form, forForm);
    click(form);
    expect(forForm.calls).to.have.length(0);
  });

  it('skips a drag that begins or ends inside', () => {
    onOutside(menu, callback);
    for (const [from, to] of [
      [item, other],
      [other, item],
    ]) {
      point(from, 'down');
      point(to, 'up');
      finishClick(page);
    }
    expect(callback.calls).to.have.length(0);
  });

  for (const type of ['pointerdown', 'pointerup', 'click']) {
    it(`skips the click during whose ${type} it was added`, () => {
      other.addEventListener(type, () => onOutside(menu, callback), { once: true });
      click(other);
      expect(callback.calls).to.have.length(0);
      click(other);
      expect(callback.calls).to.have.length(1);
    });

    it(`skips a click whose inner target removes itself at ${type}`, () => {
      onOutside(menu, callback);
      item.addEventListener(type, () => item.remove());
      const present = () => (item.isConnected ? item : page);
      point(item, 'down');
      point(present(), 'up');
      finishClick(present());
      expect(callback.calls).to.have.length(0);
    });
  }

  it("counts a script's click, unless another click has caused it", () => {
    const opener = mount('<button></button>');
    opener.onclick = () => {
      onOutside(menu, callback);
      other.click();
    };
    item.onclick = () => other.click();
    opener.click();
    click(item);
    press('Enter', { on: item });
    expect(callback.calls).to.have.length(0);
    other.click();
    other.click();
    expect(callback.calls).to.have.length(2);
  });

  describe('with the fewer events that tests send', () => {
    const mouse = (target, type) => fire(target, type, {}, MouseEvent);

    it('counts a click that has no press, or a cancelled one before it', () => {
      onOutside(menu, callback);
      finishClick(other);
      point(item, 'down');
      point(item, 'cancel');
      other.click();
      expect(callback.calls).to.have.length(2);
    });

    it('judges a click by mouse events alone', () => {
      onOutside(menu, callback);
      const counts = [
        [item, other],
        [other, item],
        [other, other],
      ].map(([from, to]) => {
        mouse(from, 'mousedown');
        mouse(to, 'mouseup');
        finishClick(page);
        return callback.calls.length;
      });
      expect(counts).to.deep.equal([0, 0, 1]);
    });

    const CLICKS = [
      'pointerdown pointerup click',
      'mousedown mouseup click',
      'pointerdown mousedown pointerup mouseup click',
      'pointerdown pointerup mousedown mouseup click',
    ];
    for (const types of CLICKS.map((text) => text.split(' '))) {
      it(`skips the click that added it, at any of ${types.join(', ')}`, () => {
        const play = () => types.forEach((type) => mouse(other, type));
        for (const type of types) {
          const onClick = spy();
          other.addEventListener(type, () => onOutside(menu, onClick), { once: true });
          play();
          expect(onClick.calls, type).to.have.length(0);
          play();
          expect(onClick.calls, type).to.have.length(1);
        }
      });
    }
  });

  it("counts a label's click once, where the label is", () => {
    const { children } = mount(
      '<p><label for="box">a</label><label for="box">b</label><input id="box" type="checkbox"></p>',
    );
    onOutside(children[0], callback);
    children[0].click();
    expect(callback.calls).to.have.length(0);
    children[1].click();
    expect(callback.calls).to.have.length(1);
    children[2].click();
    expect(callback.calls).to.have.length(2);
  });

  it("skips a press on the page's scrollbars, but not one beside the body", () => {
    const { clientWidth, clientHeight } = document.scrollingElement;
    onOutside(menu, callback);
    click(document.documentElement, { clientX: clientWidth + 2 });
    click(document.documentElement, { clientY: clientHeight + 2 });
    expect(callback.calls).to.have.length(0);
    click(document.documentElement, { clientX: clientWidth - 2 });
    expect(callback.calls).to.have.length(1);
  });

  it('is not hindered by stopPropagation', () => {
    for (const type of ['pointerdown', 'pointerup', 'click'])
      page.addEventListener(type, (event) => event.stopPropagation(), true);
    onOutside(menu, callback);
    click(item);
    click(other);
    expect(callback.calls).to.have.length(1);
  });

  for (const mode of ['open', 'closed']) {
    it(`works in ${mode} shadow roots, and with what is slotted there`, () => {
      const root = menu.attachShadow({ mode });
      root.innerHTML = '<p><slot></slot></p><b></b>';
      onOutside(root.firstChild, callback);
      click(root.firstChild);
      click(item);
      root.firstChild.click();
      expect(callback.calls).to.have.length(0);
      click(root.lastChild);
      click(other);
      expect(callback.calls).to.have.length(2);
    });
  }

  it("takes a dialog's backdrop for outside, and its padding for inside", () => {
    const dialog = mount('<dialog style="padding:20px"></dialog>');
    dialog.showModal();
    const { left, top, right, bottom } = dialog.getBoundingClientRect();
    onOutside(dialog, callback);
    click(dialog, { clientX: left + 5, clientY: top + 5 });
    dialog.click();
    expect(callback.calls).to.have.length(0);
    click(dialog, { clientX: left - 5, clientY: top + 5 });
    click(dialog, { clientX: right - 5, clientY: bottom + 5 });
    expect(callback.calls).to.have.length(2);
  });

  describe('with frames', () => {
    let clock;
    beforeEach(() => (clock = useClock()));
    const frameIn = (parent) => parent.appendChild(document.createElement('iframe'));

    // A window that is not in front gets no blur of its own.
    function enter(frame) {
      frame.focus();
      fire(window, 'blur', { bubbles: false });
      clock.tick(0);
    }

    it('counts focus that moves into one outside, also from one inside', () => {
      const [inner, outer] = [frameIn(menu), frameIn(page)];
      const stop = onOutside(menu, callback);
      enter(inner);
      expect(callback.calls).to.have.length(0);
      outer.focus();
      clock.tick(1000);
      expect(callback.calls.map(([{ type }]) => type)).to.deep.equal(['blur']);
      stop();
      expect(clock.countTimers()).to.equal(0);
    });

    it('counts a move from the one that had the focus when it was added', () => {
      const [first, second] = [frameIn(page), frameIn(page)];
      enter(first);
      onOutside(menu, callback);
      clock.tick(1000);
      expect(callback.calls).to.have.length(0);
      second.focus();
      clock.tick(1000);
      expect(callback.calls.map(([{ type }]) => type)).to.deep.equal(['blur']);
    });

    it('does not count a move to another window', () => {
      onOutside(menu, callback);
      enter(other);
      expect([callback.calls.length, clock.countTimers()]).to.deep.equal([0, 0]);
    });

    it('finds them in shadow roots', () => {
      const closed = mount().attachShadow({ mode: 'closed' });
      closed.innerHTML = '<p></p>';
      onOutside(closed.firstChild, callback);
      enter(frameIn(closed.firstChild));
      expect(callback.calls).to.have.length(0);
      enter(frameIn(mount().attachShadow({ mode: 'open' })));
      expect(callback.calls).to.have.length(1);
    });

    it('serves an element of the list that is in one', () => {
      const view = newFrame();
      const portal = view.document.body.appendChild(view.document.createElement('p'));
      onOutside([menu, portal], callback);
      enter(view.frameElement);
      click(portal);
      expect(callback.calls).to.have.length(0);
      click(view.document.body);
      expect(callback.calls).to.have.length(1);
    });
  });

  describe('with a function for the elements', () => {
    it('asks it at each press, and leaves out what is not there yet', () => {
      const later = {};
      onOutside(() => [menu, later.portal], callback);
      click(other);
      later.portal = other;
      [other, item].forEach((target) => click(target));
      expect(callback.calls).to.have.length(1);
    });

    it('bears one that cannot answer at first', () => {
      const later = {};
      onOutside(() => later.list.firstChild, callback);
      later.list = menu;
      [item, other].forEach((target) => click(target));
      expect(callback.calls).to.have.length(1);
    });

    it('listens in the frame that it names', () => {
      const { body } = newFrame().document;
      const portal = body.appendChild(document.createElement('p'));
      onOutside(() => portal, callback);
      [portal, body].forEach((target) => click(target));
      expect(callback.calls).to.have.length(1);
    });

    it('sees into a closed shadow root', () => {
      const root = menu.attachShadow({ mode: 'closed' });
      onOutside(() => root.firstChild, callback);
      root.innerHTML = '<p></p><b></b>';
      click(root.firstChild);
      expect(callback.calls).to.have.length(0);
      click(root.lastChild);
      expect(callback.calls).to.have.length(1);
    });

    it('refuses a result that is no element, and registers nothing', () => {
      expect(() => onOutside(() => '#menu', callback)).to.throw(TypeError, 'the result of elements must be');
      expect(getListeners()).to.deep.equal([]);
    });

    itCollects('keeps no element that it has given', async () => {
      const references = [new WeakRef(page.appendChild(document.createElement('p')))];
      onOutside(() => page.querySelector('p'), callback);
      click(references[0].deref());
      references[0].deref().remove();
      await collect();
      expect(countAlive(references)).to.equal(0);
    });
  });

  describe('with anyButton', () => {
    function play(target, types, init) {
      for (const type of types.split(' ')) fire(target, type, init, PointerEvent);
    }

    const CLICKS = [
      [0, 'pointerdown pointerup click'],
      [1, 'pointerdown pointerup auxclick'],
      [2, 'pointerdown contextmenu'],
      [2, 'pointerdown contextmenu pointerup auxclick'],
      [2, 'pointerdown pointerup auxclick contextmenu'],
      [2, 'contextmenu'],
    ];
    for (const [button, types] of CLICKS) {
      it(`counts button ${button} once for ${types}`, () => {
        const byDefault = spy();
        onOutside(menu, callback, { anyButton: true });
        onOutside(menu, byDefault);
        [other, item, other].forEach((target) => play(target, types, { button }));
        expect([callback.calls.length, byDefault.calls.length]).to.deep.equal([2, button === 0 ? 2 : 0]);
      });
    }

    it("skips a long touch's menu, and the right click that added it", () => {
      other.addEventListener('contextmenu', () => onOutside(menu, callback, { anyButton: true }), {
        once: true,
      });
      play(other, 'pointerdown contextmenu pointerup auxclick', { button: 2 });
      play(other, 'pointerdown contextmenu', { pointerType: 'touch' });
      expect(callback.calls).to.have.length(0);
    });

    it('refuses what is no flag', () => {
      expect(() => onOutside(menu, callback, { anyButton: 1 })).to.throw(TypeError, 'anyButton must be');
    });
  });

  it('counts only calls for once and max, after when', () => {
    const [once, twice] = [spy(), spy()];
    onOutside(menu, once, { once: true, when: ({ shiftKey }) => shiftKey });
    onOutside(menu, twice, { max: '2', signal: undefined, when: null });
    click(item, { shiftKey: true });
    click(other);
    expect([once.calls.length, twice.calls.length]).to.deep.equal([0, 1]);
    click(other, { shiftKey: true });
    click(other, { shiftKey: true });
    expect([once.calls.length, twice.calls.length, getListeners().length]).to.deep.equal([1, 2, 0]);
  });

  it('counts a call that throws', () => {
    onOutside(menu, () => expect.fail('on purpose'), { once: true });
    click(other);
    click(other);
    expect(takeErrors()).to.have.length(1);
  });

  it('adds nothing where no call is allowed', () => {
    onOutside(menu, callback, { max: 0 })();
    onOutside(menu, callback, { signal: AbortSignal.abort() })();
    expect(getListeners()).to.deep.equal([]);
  });

  it('is listed under its callback, and can be paused', () => {
    const { ids } = onOutside(menu, callback, { group: 'menu', max: false });
    expect(getListeners({ group: 'menu' }).map(({ id }) => id)).to.deep.equal(ids);
    expect(getListeners().every((listener) => listener.callback === callback)).to.equal(true);
    pause({ group: 'menu' });
    click(other);
    resume({ group: 'menu' });
    click(other);
    expect(callback.calls).to.have.length(1);
  });

  const ENDINGS = {
    'its function': (add) => add()(),
    'Symbol.dispose': (add) => add()[Symbol.dispose ?? Symbol.for('Symbol.dispose')](),
    'one of its ids': (add) => removeListener(add().ids.at(-1)),
    'its group': (add) => add({ group: 'g' }) && removeListeners({ group: 'g' }),
    'a scope': (add) => scope(add).remove(),
    'its signal'(add) {
      const controller = new AbortController();
      add({ signal: controller.signal });
      controller.abort();
    },
  };
  for (const [name, addAndEnd] of Object.entries(ENDINGS)) {
    it(`leaves nothing when ended by ${name}`, () => {
      const native = watchNativeListeners();
      install();
      addAndEnd((options) => onOutside(menu, callback, options));
      click(other);
      expect([callback.calls, getListeners(), native.on(window), native.on(menu)].flat()).to.deep.equal([]);
    });
  }

  itCollects('keeps no element once ended, though its function is kept', async () => {
    function use() {
      const element = page.appendChild(document.createElement('p'));
      const stop = onOutside(element, callback);
      click(element);
      stop();
      element.remove();
      return { stop, reference: new WeakRef(element) };
    }
    const { stop, reference } = use();
    await collect();
    expect(countAlive([reference])).to.equal(0);
    stop();
  });

  it('names a bad argument, and registers nothing', () => {
    for (const elements of [null, '#menu', [], [menu, null], window, document]) {
      expect(() => onOutside(elements, callback)).to.throw(TypeError, /^Eventador: elements must be/);
    }
    expect(() => onOutside(menu)).to.throw(TypeError, 'callback must be');
    for (const [name, value] of Object.entries({ signal: {}, when: 1, group: 1, max: 'many' })) {
      expect(() => onOutside(menu, callback, { [name]: value })).to.throw(TypeError, `${name} must be`);
    }
    expect(() => onOutside(menu, callback, { max: -1 })).to.throw(RangeError, 'max must be');
    expect(() => onOutside(menu, callback, { onse: true })).to.throw(TypeError, /options must be.*onse/);
    expect(() => onOutside(menu, callback, true)).to.throw(TypeError, 'options must be');
    expect(getListeners()).to.deep.equal([]);
  });
});
