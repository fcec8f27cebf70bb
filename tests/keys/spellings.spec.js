import { expect } from 'chai';
import { addListener, install, makeCallback, upgrade } from '../../lib/pure.js';
import { playKeys } from '../support/keyboard.js';
import { mount, replace, spy, takeWarnings } from '../support/tools.js';
import { CODE_VALUES, KEY_VALUES } from './ui-events-values.js';

/** Plays a script in which * marks each call, and gives it with the marks where the calls came. */
function played(options, script, type = 'keydown') {
  const element = mount();
  const words = [];
  let marks = '';
  addListener(element, type, () => (marks += '*'), options);
  playKeys(element, script.replaceAll('*', ''), {
    afterWord(word) {
      words.push(word + marks);
      marks = '';
    },
  });
  return words.join(' ');
}

describe('keys as people type them', () => {
  beforeEach(() => replace(navigator, 'platform', 'Linux x86_64'));

  const SPELLINGS = {
    '↓s ↓Control ↓s* ↓Shift ↓S': [
      'ctrl-s',
      'Ctrl-S',
      'c-s',
      'CmdOrCtrl+S',
      'CommandOrControl+S',
      '$mod+KeyS',
      'Mod-s',
      '⌃S',
      '⌃+s',
      '⌃ + s',
    ],
    '↓Meta ↓p ↓Shift ↓P*': [
      '⇧⌘P',
      '⌘⇧p',
      '⌘+⇧+p',
      '⇧-⌘-p',
      'Shift-Cmd-p',
      'Win+Shift+P',
      'Super+Shift+P',
      's-m-p',
    ],
    '↓s ↓Alt ↓s*': ['opt+s', '⌥s', 'Alt-s'],
    '↓Control ↓s* ↑Control ↓Meta ↓s* ↑Meta ↓s': [
      'ctrl+s, cmd+s',
      'ctrl+s,cmd+s',
      'ctrl-s, ⌘s',
      'g i, ctrl+s,  cmd+s',
    ],
    '↓a ↓,@Comma*': [',', 'b, ,', 'b,,'],
    '↓,@Comma ↓Control ↓,@Comma*': ['Control+,', 'Ctrl-,', '⌃,', 'Control+,, Meta+,'],
    '↓,@Comma ↓g ↓,@Comma*': ['g ,'],
    '↓g ↓Control ↓,@Comma ↑Control ↓g*': ['Control+, g'],
    '↓-@Minus ↓Control ↓-@Minus*': ['Control+-', 'Ctrl--', '⌃-'],
    '↓Control ↓+@NumpadAdd*': ['Ctrl-+', '⌃+', 'Ctrl+numadd', 'ctrl+num_add', 'ctrl++, cmd++'],
    '↓Control ↓x ↓s*': ['Ctrl-X Ctrl-S'],
    '↓PageUp* ↓PageDown': ['PgUp'],
    '↓␣@Space*': ['Spacebar', '␣'],
    '↓1 ↓1@Numpad1*': ['num1', 'num_1'],
    '↓a ↑a ↓F1 ↓a*': ['F1 + a'],
    '↓Meta ↓ArrowUp*': ['⌘↑', 'Cmd-Up'],
    '↓Control ↓←@KeyY*': ['Control+←'],
    '↓ArrowLeft ↓←@KeyY*': ['←'],
    '↓a ↓b': ['a,', 'xy-z', 'c-+a'],
  };
  for (const [script, spellings] of Object.entries(SPELLINGS)) {
    for (const keys of spellings)
      it(`${keys}: ${script}`, () => expect(played({ keys }, script)).to.equal(script));
  }

  it('takes one alternative of each entry under pressAll', () => {
    const script = '↓a ↓c* ↑a ↑c ↓c ↓b*';
    expect(played({ keys: ['a, b', 'c'], pressAll: true }, script)).to.equal(script);
  });

  for (const [keys, likely] of [
    ['Contrl+s', 'Control'],
    ['Contrl-s', 'Control'],
    ['Shfit+a', 'Shift'],
    ['g Entter', 'Enter'],
    ['a, Escope', 'Escape'],
    ['Mdo+k', 'Mod'],
    ['page-up', 'PageUp'],
    ['CommandOrContrl+S', 'CommandOrControl'],
    ['Supr+e', 'Super'],
  ]) {
    it(`warns once that ${keys} may mean ${likely}`, () => {
      install();
      mount().addEventListener('keydown', spy(), { keys });
      makeCallback(spy(), { keys: ['a', keys], max: 1 })({ type: 'keydown', key: 'a' });
      upgrade({}, { keys });
      const warnings = takeWarnings();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(`"${keys}"`).and.include(`Did you mean "${likely}"?`);
    });
  }

  it('warns of no key or code value of UI Events, and of no character', () => {
    const values = [...KEY_VALUES, ...CODE_VALUES, ...'aZ1ßж😀'];
    expect(values.length).to.be.above(450);
    for (const keys of values) addListener(mount(), 'keydown', spy(), { keys: [keys, `Control+${keys}`] });
    expect(takeWarnings()).to.deep.equal([]);
  });
});

describe('keys as keyboards send them', () => {
  /** Sends a press such as "?/Slash/191 shift", and tells whether it matched. */
  function matches(keys, press, platform) {
    replace(navigator, 'platform', platform);
    const [, key, code, keyCode, flags] = /^(.+)\/(\w+)\/(\d+) ?(.*)$/.exec(press);
    const [element, callback] = [mount(), spy()];
    const init = Object.fromEntries(flags.split(' ').map((flag) => [`${flag}Key`, true]));
    const event = new KeyboardEvent('keydown', { key, code, ...init });
    Object.defineProperty(event, 'keyCode', { value: Number(keyCode) });
    if (flags.includes('graph')) event.getModifierState = (name) => name === 'AltGraph';
    addListener(element, 'keydown', callback, { keys, exact: true });
    element.dispatchEvent(event);
    return callback.calls.length === 1;
  }

  // Each row: the layout, the press, what matches, what does not, and the platform.
  // prettier-ignore
  const PRESSES = [
    ['US', '?/Slash/191 shift', ['Shift+/', '?', 'Shift+?'], ['/']],
    ['US in Firefox', ':/Semicolon/59 shift', ['Shift+;'], [';']],
    ['Dvorak', '?/BracketLeft/191 shift', ['Shift+/'], ['Shift+[']],
    ['German', '_/Slash/189 shift', ['Shift+-'], ['Shift+/']],
    ['German', 'Ä/Quote/222 shift', ['Shift+ä'], ["Shift+'"]],
    ['French', '&/Digit1/49 alt', ['Alt+1', 'Alt+&'], ['1']],
    ['French', '&/Digit1/49 ctrl', ['Control+1'], []],
    ['French', '-/Digit6/54 ctrl', ['Control+-', 'Control+6'], []],
    ['French', '&/Digit1/49', ['&'], ['1']],
    ['US', '!/Digit1/49 ctrl shift', ['Control+Shift+1'], ['Control+1']],
    ['Persian', '۱/Digit1/49 meta', ['Meta+1'], []],
    ['Arabic', '~/KeyZ/90 ctrl shift', ['Control+Shift+z'], ['Control+z']],
    ['Arabic', '~/KeyZ/90 shift', ['~'], ['Shift+z']],
    ['Arabic in Firefox', '~/KeyZ/176 ctrl shift', ['Control+Shift+z'], []],
    ['Persian in Firefox', '۱/Digit1/161 ctrl', ['Control+1'], []],
    ['Dvorak in Firefox', ':/KeyZ/59 ctrl shift', [], ['Control+Shift+z']],
    ['Hebrew', "'/KeyW/87 alt", ['Alt+w'], []],
    ['Dvorak', ';/KeyZ/186 ctrl shift', [], ['Control+Shift+z']],
    ['Turkish', 'İ/Quote/73 shift', ['Shift+i', 'Shift+İ'], []],
    ['X11', 'Meta/AltLeft/18 shift alt', ['Shift+Alt'], ['Meta', 'Shift+Meta']],
    ['X11', 'Meta/AltLeft/18 shift alt meta', ['Shift+Alt'], ['Meta']],
    ['Alt and Meta swapped', 'Meta/AltLeft/91 meta', ['Meta'], ['Alt']],
    ['German Mac', '[/Digit5/53 alt', ['['], [], 'MacIntel'],
    ['German Mac', '[/Digit5/53 alt meta', ['Mod+['], [], 'MacIntel'],
    ['US Mac', '[/BracketLeft/219 alt meta', [], ['Mod+['], 'MacIntel'],
    ['not a Mac', '[/Digit5/53 alt', [], ['[']],
    ['happy-dom', 's/KeyS/83 ctrl alt graph', ['Control+Alt+s'], ['s']],
    ['happy-dom', 'Delete/Delete/46 ctrl alt graph', ['Control+Alt+Delete'], ['Delete']],
    ['happy-dom', '//Slash/191 ctrl alt graph', ['Control+Alt+/'], ['/']],
  ];
  for (const [layout, press, right, wrong, platform = 'Linux x86_64'] of PRESSES) {
    it(`${layout}: ${press}`, () => {
      expect([...right, ...wrong].filter((keys) => matches(keys, press, platform))).to.deep.equal(right);
    });
  }

  it('releases no other key when Alt goes up as Meta', () => {
    const [element, callback] = [mount(), spy()];
    addListener(element, 'x', callback, { keys: 'a' });
    playKeys(element, '↓a');
    for (const type of ['keydown', 'keyup']) {
      const event = new KeyboardEvent(type, { key: 'Meta', code: 'AltLeft', shiftKey: true, bubbles: true });
      element.dispatchEvent(Object.defineProperty(event, 'keyCode', { value: 18 }));
    }
    playKeys(element, 'x');
    expect(callback.calls).to.have.length(1);
  });

  it('takes click() for the mouse, but no look-alike type', () => {
    const [element, callback] = [mount(), spy()];
    for (const type of ['click', 'dropdown', 'popup'])
      addListener(element, type, callback, { keys: 'leftmouse' });
    element.click();
    for (const type of ['dropdown', 'popup']) element.dispatchEvent(new MouseEvent(type));
    expect(callback.calls).to.have.length(1);
  });
});

describe('a button that has no name', () => {
  it('matches none of those that have', () => {
    const [element, callback] = [mount(), spy()];
    addListener(element, 'mousedown', callback, { keys: ['leftmouse', 'middlemouse', 'rightmouse'] });
    // 5 is the eraser of a pen.
    for (const button of [5, 2]) element.dispatchEvent(new MouseEvent('mousedown', { button }));
    expect(callback.calls.map(([{ button }]) => button)).to.deep.equal([2]);
  });
});

describe('a sequence with preventDefault', () => {
  function cancelled(options, presses) {
    const [element, callback] = [mount(), spy()];
    addListener(element, 'keydown', callback, { ...options, preventDefault: true });
    const send = (init) =>
      !element.dispatchEvent(new KeyboardEvent('keydown', { ...init, cancelable: true }));
    return [...presses.map(send), callback.calls.length];
  }
  const control = (key) => ({ key, ctrlKey: true });

  it('cancels a step that is a command, and calls only at the end', () => {
    const keys = 'Control+k Control+u';
    expect(cancelled({ keys }, ['u', 'k', 'u'].map(control))).to.deep.equal([false, true, true, 1]);
    expect(cancelled({ keys: 'F2 a' }, [{ key: 'F2' }])).to.deep.equal([true, 0]);
  });

  it('cancels the auto-repeat of such a step', () => {
    const presses = [control('k'), { ...control('k'), repeat: true }];
    expect(cancelled({ keys: 'Control+k a' }, presses)).to.deep.equal([true, true, 0]);
  });

  it('cancels no auto-repeat of another key', () => {
    const presses = [control('k'), { ...control('j'), repeat: true }];
    expect(cancelled({ keys: 'Control+k a' }, presses)).to.deep.equal([true, false, 0]);
  });

  it('cancels a step with Alt where that types nothing', () => {
    replace(navigator, 'platform', 'Win32');
    expect(cancelled({ keys: 'Alt+f o' }, [{ key: 'f', altKey: true }])).to.deep.equal([true, 0]);
  });

  it('cancels no character that Option types', () => {
    replace(navigator, 'platform', 'MacIntel');
    expect(cancelled({ keys: '[ b' }, [{ key: '[', code: 'Digit5', altKey: true }])).to.deep.equal([
      false,
      0,
    ]);
  });

  it('cancels no plain letter, and nothing that `when` refuses', () => {
    expect(cancelled({ keys: 'g i' }, [{ key: 'g' }, { key: 'i' }])).to.deep.equal([false, true, 1]);
    expect(cancelled({ keys: 'Control+k a', when: () => false }, [control('k')])).to.deep.equal([false, 0]);
  });
});
