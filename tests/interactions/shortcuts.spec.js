import { expect } from 'chai';
import fc from 'fast-check';
import { listShortcuts, shortcuts } from '../../lib/interactions/index.js';
import { configure, getListeners, install, pause, removeListeners, resume, scope } from '../../lib/pure.js';
import { watchNativeListeners } from '../support/native-listeners.js';
import {
  collect,
  countAlive,
  itCollects,
  mount,
  replace,
  spy,
  takeErrors,
  takeWarnings,
  useClock,
} from '../support/tools.js';
import { press, release } from './input.js';

describe('shortcuts', () => {
  let log, clock;
  beforeEach(() => {
    log = [];
    clock = useClock();
    replace(navigator, 'platform', 'Linux');
  });

  const note = (name, result) => () => log.push(name) && result;
  const noting = (...entries) => Object.fromEntries(entries.map((entry) => [entry, note(entry)]));

  /** Plays words such as "Control+k" and "50ms", and gives what ran. */
  function play(script, init) {
    for (const word of script.split(' ')) {
      if (/^\d+ms$/.test(word)) clock.tick(parseInt(word));
      else press(word, init);
    }
    return log.splice(0);
  }

  describe('layers', () => {
    it('gives a press to the newest layer that has it, in whatever order they close', () => {
      const closers = [1, 2, 3].map((name) =>
        shortcuts({ Escape: note(name), [`F${name}`]: note(`F${name}`) }),
      );
      expect(play('Escape F1')).to.deep.equal([3, 'F1']);
      closers[1]();
      expect(play('Escape F2')).to.deep.equal([3]);
      closers[2]();
      expect(play('Escape')).to.deep.equal([1]);
    });

    it('cancels a press that is taken, and passes it on only for false', () => {
      shortcuts({ a: note('old'), b: note('old') });
      shortcuts({ a: note('new', false), b: note('new', 0), c: note('new', false) });
      expect(['a', 'b', 'c', 'd'].map((key) => press(key).defaultPrevented)).to.deep.equal([
        true,
        true,
        false,
        false,
      ]);
      expect(log).to.deep.equal(['new', 'old', 'new', 'new']);
    });

    it('takes a press with a binding that throws', () => {
      shortcuts(noting('a'));
      shortcuts({ a: () => expect.fail('on purpose') });
      expect([press('a').defaultPrevented, log, takeErrors().length]).to.deep.equal([true, [], 1]);
    });

    it('hides all below a modal layer, and none above', () => {
      shortcuts(noting('a', 'b'));
      const close = shortcuts({ b: note('modal', false) }, { modal: true });
      shortcuts(noting('c'));
      expect(play('a b c')).to.deep.equal(['modal', 'c']);
      close();
      expect(play('a b')).to.deep.equal(['a', 'b']);
    });

    it('hides nothing below a modal layer whose element has left the page', () => {
      const target = mount();
      shortcuts(noting('a'));
      const close = shortcuts({}, { modal: true, target });
      expect(play('a')).to.deep.equal([]);
      target.remove();
      expect(play('a')).to.deep.equal(['a']);
      close();
    });

    it('goes by age among the targets that a press passes', () => {
      const target = mount('<p><b></b></p>');
      shortcuts({ a: note('old window'), b: note('old window') });
      const close = shortcuts({ a: () => close() ?? log.push('element'), b: note('element') }, { target });
      shortcuts({ b: note('new window') });
      expect(play('a')).to.deep.equal(['old window']);
      expect(play('b a', { on: target.firstChild })).to.deep.equal(['new window', 'element']);
    });

    it('does not give a layer the press that opened it', () => {
      const button = mount('<button></button>');
      shortcuts({ a: () => shortcuts(noting('a')) });
      button.addEventListener('keydown', () => shortcuts(noting('Enter')), { once: true });
      expect(play('Enter a', { on: button })).to.deep.equal([]);
      expect(play('Enter a', { on: button })).to.deep.equal(['Enter', 'a']);
    });

    for (const isFirst of [true, false]) {
      it(`nor the ${isFirst ? 'first' : 'second'} layer, when a listener in a shadow root opens it`, () => {
        const root = mount().attachShadow({ mode: 'open' });
        const button = root.appendChild(document.createElement('button'));
        if (!isFirst) shortcuts(noting('b'));
        button.addEventListener('keydown', () => shortcuts(noting('Enter')), { once: true });
        expect(play('Enter', { on: button })).to.deep.equal([]);
        expect(play('Enter', { on: button })).to.deep.equal(['Enter']);
      });
    }

    it('nor one that a capturing listener opens', () => {
      const target = mount();
      addEventListener('keydown', () => shortcuts(noting('a'), { target }), { once: true, capture: true });
      expect(play('a a', { on: target })).to.deep.equal(['a']);
    });

    it('takes an event anew each time that it is dispatched', () => {
      const target = mount();
      shortcuts(noting('b'), { target });
      shortcuts(noting('a'));
      document.body.dispatchEvent(press('a', { on: target }));
      expect(log).to.deep.equal(['a', 'a']);
    });

    it('agrees with a plain model, as random layers open and close', () => {
      const key = fc.constantFrom('a', 'b', 'Control+a');
      const layer = fc.record({ keys: fc.dictionary(key, fc.boolean()), modal: fc.boolean() });
      const property = fc.property(
        fc.array(fc.oneof(layer, key, fc.nat(3)), { size: 'medium' }),
        (actions) => {
          const open = [];
          actions.forEach((action, name) => {
            if (typeof action === 'number') return open.splice(action, 1)[0]?.close();
            if (typeof action === 'object') {
              const bindings = Object.entries(action.keys).map(([entry, takes]) => [
                entry,
                note(name, takes),
              ]);
              return open.unshift({
                ...action,
                name,
                close: shortcuts(Object.fromEntries(bindings), { modal: action.modal }),
              });
            }
            const last = open.findIndex(({ keys, modal }) => modal || keys[action]);
            const asked = open.slice(0, last + 1 || undefined).filter(({ keys }) => action in keys);
            expect(play(action)).to.deep.equal(asked.map((one) => one.name));
          });
          open.forEach(({ close }) => close());
        },
      );
      fc.assert(property, { seed: 17, numRuns: 100 });
    });
  });

  describe('names', () => {
    it('are exact', () => {
      shortcuts(noting('s', 'Mod+s', '?', 'x, y', 'Alt'));
      expect(play('s Shift+S Meta+s Control+s Control+Shift+S Shift+? y Alt Shift+Alt')).to.deep.equal([
        's',
        'Mod+s',
        '?',
        'x, y',
        'Alt',
      ]);
    });

    it("follow the core's rules for layouts, codes and compositions", () => {
      shortcuts(noting('Control+c', 'KeyW', 'Shift+1', 'Enter'));
      press('Control+с', { code: 'KeyC' });
      press('z', { code: 'KeyW' });
      press('Shift+!', { code: 'Digit1' });
      press('Enter', { isComposing: true });
      expect(log).to.deep.equal(['Control+c', 'KeyW', 'Shift+1']);
    });

    it('may be a chord of two ordinary keys', () => {
      shortcuts(noting('a+b'));
      shortcuts(noting('c'));
      expect(play('a b')).to.deep.equal(['a+b']);
      ['a', 'b'].forEach((key) => release(key));
      expect(play('b')).to.deep.equal([]);
    });

    it('draw a warning where two of a layer are for one press, and the later runs', () => {
      shortcuts(noting('Mod+Shift+k', 'shift+ctrl+K', 'ctrl+s, Mod+s'));
      shortcuts(noting('Control+s'));
      expect(takeWarnings())
        .to.have.length(1)
        .and.match(/"shift\+ctrl\+K" and "Mod\+Shift\+k"/);
      expect(play('Control+Shift+K')).to.deep.equal(['shift+ctrl+K']);
    });

    it('draw it at the press where only the layout makes them one, and the literal one runs', () => {
      shortcuts(noting('?', 'Shift+/'));
      expect(play('Shift+? Shift+?', { code: 'Slash' })).to.deep.equal(['?', '?']);
      expect(takeWarnings()).to.have.length(1);
    });

    it('ask a binding once, though two of its spellings match', () => {
      shortcuts({ 'k, KeyK': note('k', false) });
      expect(play('k')).to.deep.equal(['k']);
    });

    it('draw a warning for a typo', () => {
      shortcuts(noting('Contrl+s'));
      expect(takeWarnings().join()).to.include('Did you mean "Control"');
    });
  });

  describe('auto-repeat', () => {
    it('is skipped but cancelled, unless a binding asks for it', () => {
      shortcuts({ j: { run: note('j'), repeat: true }, k: { run: note('old k'), repeat: true } });
      shortcuts(noting('k'));
      const cancelled = ['j', 'k', 'l'].map((key) => press(key, { repeat: true }).defaultPrevented);
      expect([log, cancelled]).to.deep.equal([['j'], [true, true, false]]);
    });

    it('follows a press that was passed on', () => {
      shortcuts({ j: { run: note('old'), repeat: true } });
      shortcuts({ j: note('new', false) });
      press('j');
      expect(play('j', { repeat: true })).to.deep.equal(['new', 'old', 'old']);
    });

    it('takes no step in a sequence', () => {
      shortcuts(noting('g g', 'Control+k s'));
      press('g');
      expect(press('g', { repeat: true }).defaultPrevented).to.equal(false);
      press('Control+k');
      expect(press('Control+k', { repeat: true }).defaultPrevented).to.equal(true);
      expect(play('s')).to.deep.equal(['Control+k s']);
    });
  });

  describe('in a field', () => {
    for (const html of ['<input>', '<textarea></textarea>', '<select></select>', '<p contenteditable></p>']) {
      it(`${html} lets only commands through`, () => {
        const commands = ['Escape', 'F2', 'Control+a', 'Meta+a', 'Control+k s'];
        const others = ['a', 'Shift+a', 'Alt+a', 'Enter', 'ArrowUp', 'g Control+x'];
        shortcuts(noting(...commands, ...others));
        expect(play([...commands, ...others].join(' '), { on: mount(html) })).to.deep.equal(commands);
      });
    }

    it('goes by inFields where that is given', () => {
      shortcuts({
        Enter: { run: note('old'), inFields: true },
        Escape: { run: note('Escape'), inFields: false },
      });
      shortcuts(noting('Enter', 'Enter x'));
      expect(play('Enter Escape', { on: mount('<input>') })).to.deep.equal(['old']);
    });
  });

  describe('sequences', () => {
    const CASES = [
      [['g i', 'i'], 'g i i', ['g i', 'i']],
      [['g i', 'i'], 'g 999ms i', ['g i']],
      [['g i', 'i'], 'g 1000ms i', ['i']],
      [['g i', 'i', 'x'], 'g x i', ['x', 'i']],
      [['g i', 'g'], 'g 999ms', []],
      [['g i', 'g'], 'g 1000ms', ['g']],
      [['g i', 'g'], 'g i 2000ms', ['g i']],
      [['g i', 'g', 'x'], 'g x 2000ms', ['g', 'x']],
      [['g i', 'g'], 'g g i', ['g', 'g i']],
      [['g g'], 'g g g g g', ['g g', 'g g']],
      [['a a b'], 'a a a b', ['a a b']],
      [['a b c', 'b', 'a'], 'a b 2000ms', []],
      [['a b c', 'a b', 'b x'], 'a b x', ['a b']],
      [['g Shift+i'], 'g CapsLock Shift Shift+I', ['g Shift+i']],
      [['Shift Shift'], 'Shift Shift', ['Shift Shift']],
    ];
    for (const [entries, script, expected] of CASES) {
      for (const together of [true, false]) {
        it(`${entries.join(' | ')} in ${together ? 'one layer' : 'a layer each'}: "${script}" runs [${expected}]`, () => {
          if (together) shortcuts(noting(...entries));
          else entries.forEach((entry) => shortcuts(noting(entry)));
          expect(play(script)).to.deep.equal(expected);
        });
      }
    }

    it("have their own layer's timeout", () => {
      shortcuts(noting('g i'), { sequenceTimeout: 300 });
      shortcuts(noting('g x'), { sequenceTimeout: '100' });
      expect(play('g 100ms x g 101ms x g 299ms i g 300ms i')).to.deep.equal(['g x', 'g i']);
    });

    it('cancel a first step that is a command or a binding, but not a mere letter', () => {
      shortcuts(noting('Control+k s', 'g i', 'f', 'f x'));
      expect(['Control+k', 'g', 'f'].map((chord) => press(chord).defaultPrevented)).to.deep.equal([
        true,
        false,
        true,
      ]);
    });

    it('do not wait for one that is hidden, and do not run what has been hidden since', () => {
      shortcuts(noting('g i'));
      shortcuts(noting('g', 'f', 'f x'), { modal: true });
      expect(play('g f')).to.deep.equal(['g']);
      shortcuts({}, { modal: true });
      expect(play('1000ms')).to.deep.equal([]);
    });

    it('outlast another layer that closes, and still handle a press after a binding that throws', () => {
      const close = shortcuts(noting('g x'));
      shortcuts({ ...noting('g i', 'y'), g: () => expect.fail('on purpose') });
      press('g');
      close();
      expect([play('i g y'), takeErrors().length]).to.deep.equal([['g i', 'y'], 1]);
    });
  });

  describe('as a listener', () => {
    it('is listed, and paused with its group', () => {
      shortcuts(noting('a'));
      const { ids } = shortcuts({ a: note('modal') }, { modal: true, group: 'dialog' });
      expect(
        getListeners({ group: 'dialog' }).map(({ id, target, type }) => [id, target, type]),
      ).to.deep.equal([[ids[0], window, 'keydown']]);
      pause({ group: 'dialog' });
      expect(play('a')).to.deep.equal(['a']);
      resume({ group: 'dialog' });
      expect(play('a')).to.deep.equal(['modal']);
    });

    it('gets the event, with the target as this, and passes on under trace: "calls"', () => {
      configure({ trace: 'calls' });
      const run = spy(() => false);
      shortcuts(noting('a'));
      shortcuts({ a: run });
      const event = press('a');
      expect([run.calls[0][0], run.selves[0], ...log]).to.have.ordered.members([event, window, 'a']);
      expect(getListeners()[1].stack).to.be.a('string');
    });

    it('gives the browser two listeners for all layers, and leaves none, and no timer', () => {
      const native = watchNativeListeners();
      install();
      const controller = new AbortController();
      const scoped = scope(() => shortcuts(noting('g', 'g i')));
      shortcuts(noting('g x'), { signal: controller.signal });
      shortcuts(noting('g y'), { signal: AbortSignal.abort() })();
      expect(native.on(window)).to.deep.equal(['keydown', 'keydown']);
      shortcuts(noting('a+b'));
      press('g');
      scoped.remove();
      controller.abort();
      expect(clock.countTimers()).to.equal(0);
      removeListeners(window);
      expect([native.on(window), listShortcuts(), play('i')]).to.deep.equal([[], [], []]);
    });

    itCollects('keeps no element, whether its layer was closed or dropped with it', async () => {
      const holder = mount();
      function use(closes) {
        const target = holder.appendChild(document.createElement('p'));
        const close = shortcuts({ a: () => target, 'a b': () => target }, { target, modal: true });
        press('a', { on: target });
        if (closes) close();
        else clock.tick(1000);
        target.remove();
        return new WeakRef(target);
      }
      const references = [false, true].map(use);
      await collect();
      expect(countAlive(references)).to.equal(0);
    });

    it('names a bad argument, and registers nothing', () => {
      const run = () => {};
      const BAD = [
        [[null], 'bindings must be'],
        [[[run]], 'bindings must be'],
        [[{ a: run, '': run }], 'each name in bindings must be'],
        [[{ leftmouse: run }], 'each name in bindings must be'],
        [[{ a: run, b: 'save' }], 'bindings["b"] must be a function or'],
        [[{ b: undefined }], 'bindings["b"].run must be'],
        [[{ b: { description: 'Save' } }], 'bindings["b"].run must be'],
        [[{ b: { run, inField: true } }], 'inField'],
        [[{ b: { run, description: 1 } }], 'description must be'],
        [[{ a: run }, { target: '#app' }], 'target must be'],
        [[{ a: run }, { target: null }], 'target must be'],
        [[{ a: run }, { modal: 1 }], 'modal must be'],
        [[{ a: run }, { sequenceTimeout: 'long' }], 'sequenceTimeout must be'],
        [[{ a: run }, { signal: {} }], 'signal must be'],
      ];
      for (const [args, message] of BAD) expect(() => shortcuts(...args)).to.throw(TypeError, message);
      expect([getListeners(), listShortcuts()]).to.deep.equal([[], []]);
    });
  });

  describe('listShortcuts', () => {
    const listed = () => listShortcuts().map(({ keys }) => keys);

    it('gives keys, label and description, the newest layer first', () => {
      shortcuts({ 'g i': { run() {}, description: '<b>Inbox</b>' }, esc() {} });
      shortcuts({ 'Mod+k'() {}, Escape: { run() {}, description: 'Close' } });
      expect(listShortcuts()).to.deep.equal([
        { keys: 'Mod+k', label: 'Ctrl+K', description: undefined },
        { keys: 'Escape', label: 'Esc', description: 'Close' },
        { keys: 'g i', label: 'G I', description: '<b>Inbox</b>' },
      ]);
    });

    it('leaves out what is hidden or paused', () => {
      shortcuts(noting('a'));
      const { ids } = shortcuts(noting('b'), { modal: true });
      expect(listed()).to.deep.equal(['b']);
      pause(ids);
      expect(listed()).to.deep.equal(['a']);
    });

    it('goes by where the focus is', () => {
      const root = mount().attachShadow({ mode: 'open' });
      root.innerHTML = '<form><input><button></button></form>';
      shortcuts(noting('a', 'F1'), { target: document });
      shortcuts(noting('b', 'F2'), { target: root.firstChild });
      expect(listed()).to.deep.equal(['a', 'F1']);
      root.querySelector('button').focus();
      expect(listed()).to.deep.equal(['b', 'F2', 'a', 'F1']);
      root.querySelector('input').focus();
      expect(listed()).to.deep.equal(['F2', 'F1']);
    });
  });
});
