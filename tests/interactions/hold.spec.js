import { expect } from 'chai';
import { onHold, onOutside } from '../../lib/interactions/index.js';
import { getListeners, install, pause, scope } from '../../lib/pure.js';
import { watchNativeListeners } from '../support/native-listeners.js';
import {
  afterSpec,
  collect,
  countAlive,
  fire,
  itCollects,
  mount,
  spy,
  takeWarnings,
  useClock,
} from '../support/tools.js';
import { click, finishClick, point, press, release } from './input.js';

describe('onHold', () => {
  let button, callback, clock;
  const blurWindow = () => fire(window, 'blur', { bubbles: false });

  beforeEach(() => {
    button = mount('<button><b>Hold</b></button>');
    callback = spy();
    clock = useClock();
    afterSpec(blurWindow);
  });

  describe('with a pointer', () => {
    it('calls once after 500 ms, with the starting event as it was', () => {
      const seen = [];
      onHold(button, function (event) {
        seen.push(this, event, event.currentTarget, event.target);
      });
      const start = point(button.firstChild, 'down');
      clock.tick(499);
      expect(seen).to.deep.equal([]);
      clock.tick(5000);
      expect(seen).to.have.ordered.members([button, start, button, button.firstChild]);
    });

    const ENDINGS = {
      'a release': () => point(document.body, 'up'),
      'a cancel': () => point(button, 'cancel'),
      'a second finger': () => point(button, 'down', { pointerId: 2, isPrimary: false }),
      'a move past 10 px': () => point(button, 'move', { clientX: 8, clientY: 7 }),
      "the mouse's context menu": () => fire(button, 'contextmenu'),
      'the wheel': () => fire(button, 'wheel'),
      "the window's blur": blurWindow,
      'its function': (stop) => stop(),
    };
    for (const [name, interrupt] of Object.entries(ENDINGS)) {
      it(`is ended by ${name}, and leaves nothing`, () => {
        const native = watchNativeListeners();
        const stop = onHold(button, callback, { after: 100 });
        point(button, 'down');
        clock.tick(99);
        interrupt(stop);
        expect([native.on(window), clock.countTimers()]).to.deep.equal([[], 0]);
        clock.tick(1000);
        expect([callback.calls, finishClick(button).defaultPrevented]).to.deep.equal([[], false]);
      });
    }

    it('bears a move of 10 px, and what other pointers do', () => {
      onHold(button, callback);
      point(button, 'down');
      point(button, 'move', { clientX: 8, clientY: 6 });
      point(button, 'move', { clientX: 80, pointerId: 2 });
      point(button, 'up', { pointerId: 2 });
      clock.tick(500);
      expect(callback.calls).to.have.length(1);
    });

    it('starts only with the primary button, and where when agrees', () => {
      onHold(button, callback, { when: ({ shiftKey }) => !shiftKey });
      for (const init of [{ button: 2 }, { isPrimary: false }, { shiftKey: true }]) {
        point(button, 'down', init);
        clock.tick(500);
      }
      expect(callback.calls).to.have.length(0);
    });

    it('starts with an event that names no pointer', () => {
      onHold(button, callback);
      fire(button, 'pointerdown', {}, PointerEvent);
      clock.tick(500);
      expect(callback.calls).to.have.length(1);
    });

    it('does not call once paused', () => {
      const { ids } = onHold(button, callback);
      point(button, 'down');
      pause(ids);
      clock.tick(500);
      point(button, 'up');
      expect([callback.calls, finishClick(button).defaultPrevented]).to.deep.equal([[], false]);
    });

    for (const once of [false, true]) {
      it(`swallows the one click that follows a call${once ? ', under once too' : ''}`, () => {
        const native = watchNativeListeners();
        const clicked = (button.onclick = spy());
        onHold(button, callback, { once });
        point(button, 'down');
        clock.tick(3000);
        point(button, 'move', { clientX: 50 });
        point(button, 'up');
        expect([finishClick(button).defaultPrevented, clicked.calls.length]).to.deep.equal([true, 0]);
        expect([native.on(window), clock.countTimers()]).to.deep.equal([[], 0]);
        click(button);
        expect([clicked.calls.length, getListeners().length]).to.deep.equal([1, once ? 0 : 1]);
      });
    }

    /** How many calls a press gives, if this happens during it. */
    function callsAfter(pressed, init, meanwhile) {
      point(pressed, 'down', init);
      meanwhile?.();
      clock.tick(500);
      point(document.body, 'up');
      return callback.calls.splice(0).length;
    }

    it('does not call for a target that has been removed, but does if only its content has', () => {
      onHold(button, callback);
      expect(callsAfter(button.firstChild, {}, () => button.replaceChildren())).to.equal(1);
      expect(callsAfter(button, {}, () => button.remove())).to.equal(0);
    });

    it('does not call once what was pressed has been scrolled away', () => {
      const box = mount(
        '<div style="height:50px;overflow:auto"><p style="height:500px"></p><b style="position:fixed;top:0"></b></div>',
      );
      const scrollBy = (distance) => () => (box.scrollTop += distance);
      onHold(box, callback);
      const counts = [
        [box.firstChild, 50],
        [box, 50],
        [box.firstChild, 5],
        [box.lastChild, 50],
      ].map(([pressed, distance]) => callsAfter(pressed, {}, scrollBy(distance)));
      expect(counts).to.deep.equal([0, 0, 1, 1]);
    });

    for (const style of ['', 'direction:rtl', 'transform:scale(2)']) {
      it(`does not start on a scrollbar, but does on a border or the padding ${style}`, function () {
        const box = mount(
          `<div style="width:90px;height:90px;border:5px solid;overflow:scroll;${style}"></div>`,
        );
        // An overlay scrollbar takes no room.
        if (box.clientWidth === 90) this.skip();
        const { left, top, width } = box.getBoundingClientRect();
        const at = ([x, y]) => ({ clientX: left + (x * width) / 100, clientY: top + (y * width) / 100 });
        const side = box.clientLeft > 5 ? 7 : 93;
        onHold(box, callback);
        const places = [
          [side, 40],
          [40, 93],
          [98, 40],
          [40, 40],
        ];
        expect(places.map((place) => callsAfter(box, at(place)))).to.deep.equal([0, 0, 1, 1]);
      });
    }

    it('makes no click outside with its release, whichever was added first', () => {
      const onClick = spy();
      onOutside(mount(), onClick);
      onHold(button, () => onOutside(mount(), onClick));
      point(button, 'down');
      clock.tick(500);
      point(button, 'up');
      finishClick(button);
      expect(onClick.calls).to.have.length(0);
      click(button);
      expect(onClick.calls).to.have.length(2);
    });

    it("lets the callback's own click through", () => {
      const clicked = (button.onclick = spy());
      onHold(button, () => button.click());
      point(button, 'down');
      clock.tick(500);
      expect(clicked.calls).to.have.length(1);
    });

    it('swallows no later click where none followed', () => {
      const stop = onHold(button, callback);
      const LATER = [
        () => click(button),
        () => clock.tick(500) && finishClick(button),
        () => stop() ?? finishClick(button),
      ];
      for (const clickLater of LATER) {
        point(button, 'down');
        clock.tick(500);
        point(button, 'up');
        expect(clickLater().defaultPrevented).to.equal(false);
      }
      expect([callback.calls.length, clock.countTimers()]).to.deep.equal([3, 0]);
    });

    it("keeps a touch from starting the browser's own drag, but not the page's", () => {
      const isKept = (pointerType) =>
        point(button, 'down', { pointerType }) && fire(button, 'dragstart').defaultPrevented;
      onHold(button, callback);
      expect(['touch', 'mouse'].map(isKept)).to.deep.equal([true, false]);
      button.draggable = true;
      expect(isKept('touch')).to.equal(false);
    });

    it("swallows a touch's context menu, whenever the system sends it", () => {
      const isSwallowed = () => fire(button, 'contextmenu').defaultPrevented;
      onHold(button, callback);
      point(button, 'down', { pointerType: 'touch' });
      const before = isSwallowed();
      clock.tick(500);
      const during = isSwallowed();
      point(button, 'up');
      const after = isSwallowed();
      clock.tick(500);
      expect([before, during, after, isSwallowed()]).to.deep.equal([true, true, true, false]);
    });
  });

  describe('with keys', () => {
    it('is not restarted by auto-repeat or by other keys, and calls once', () => {
      onHold(window, callback, { keys: 'Shift' });
      const start = press('Shift');
      for (let step = 0; step < 5; step++) {
        expect(callback.calls).to.have.length(0);
        press('Shift', { repeat: true });
        press('Shift+A');
        release('Shift+A');
        clock.tick(100);
      }
      press('Shift', { repeat: true });
      clock.tick(5000);
      expect(callback.calls).to.deep.equal([[start]]);
    });

    it('is not started by a pointer, an auto-repeat, another key or a composition', () => {
      onHold(button, callback, { keys: ['k', 'Shift'] });
      point(button, 'down');
      press('k', { on: button, repeat: true });
      press('k', { on: button, isComposing: true });
      press('Shift+A', { on: button });
      clock.tick(500);
      expect(callback.calls).to.have.length(0);
    });

    const ENDINGS = {
      "the key's release": () => release('Control+k'),
      "the key's release under another name": () => release('Dead', { code: 'KeyK' }),
      "the modifier's release": () => release('Control', { ctrlKey: false }),
      "Meta's release, which on macOS stands for all": () => release('Meta', { metaKey: false }),
      "the window's blur": blurWindow,
      "the target's blur": () => fire(button, 'blur', { bubbles: false }),
    };
    for (const [name, interrupt] of Object.entries(ENDINGS)) {
      it(`is ended by ${name}`, () => {
        onHold(button, callback, { keys: 'Control+k' });
        press('Control+k', { on: button });
        interrupt();
        expect(clock.countTimers()).to.equal(0);
        press('Control+k', { on: button });
        clock.tick(500);
        expect(callback.calls).to.have.length(1);
      });
    }

    it('starts anew after a release that was never reported', () => {
      onHold(window, callback, { keys: 'k' });
      for (let round = 0; round < 2; round++) {
        press('k');
        clock.tick(500);
      }
      expect(callback.calls).to.have.length(2);
    });

    it('follows a chord of two ordinary keys', () => {
      onHold(window, callback, { keys: 'a+b' });
      press('a');
      clock.tick(500);
      press('b');
      clock.tick(499);
      expect(callback.calls).to.have.length(0);
      clock.tick(1);
      expect(callback.calls).to.have.length(1);
    });

    it('cancels the release only after a call', () => {
      onHold(window, callback, { keys: 'Space' });
      const cancelled = [100, 500].map((time) => {
        press(' ');
        clock.tick(time);
        return release(' ').defaultPrevented;
      });
      expect(cancelled).to.deep.equal([false, true]);
    });

    it('warns of a typo in a name', () => {
      onHold(window, callback, { keys: 'Shfit' });
      expect(takeWarnings().join()).to.include('Did you mean "Shift"');
    });
  });

  it('hears a release that never gets to the window', () => {
    button.remove();
    onHold(button, callback);
    onHold(button, callback, { keys: 'k' });
    click(button);
    press('k', { on: button });
    release('k', { on: button });
    expect([clock.countTimers(), callback.calls]).to.deep.equal([0, []]);
  });

  it('goes with a scope, midway too', () => {
    const native = watchNativeListeners();
    install();
    const both = scope(() => [onHold(button, callback), onHold(window, callback, { keys: 'a+b' })]);
    expect(getListeners().map(({ type }) => type)).to.deep.equal(['pointerdown', 'keydown']);
    point(button, 'down');
    ['a', 'b'].forEach((key) => press(key));
    both.remove();
    expect([native.on(window), native.on(button), clock.countTimers()]).to.deep.equal([[], [], 0]);
  });

  itCollects('keeps no element that is dropped without a stop', async () => {
    function use() {
      const element = button.appendChild(document.createElement('i'));
      onHold(element, callback);
      click(element);
      element.remove();
      return new WeakRef(element);
    }
    const reference = use();
    await collect();
    expect(countAlive([reference])).to.equal(0);
  });

  it('names a bad argument, and registers nothing', () => {
    expect(() => onHold(null, callback)).to.throw(TypeError, 'target must be');
    expect(() => onHold(button, 'select')).to.throw(TypeError, 'callback must be');
    expect(() => onHold(button, callback, { after: -1 })).to.throw(RangeError, 'after must be');
    for (const keys of [7, '', [], 'g i', 'leftmouse']) {
      expect(() => onHold(button, callback, { keys })).to.throw(TypeError, 'keys must be');
    }
    expect(getListeners()).to.deep.equal([]);
  });
});
