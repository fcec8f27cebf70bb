import { expect } from 'chai';
import { formatKeys, matchesKeys, recordKeys, shortcuts } from '../../lib/interactions/index.js';
import { getListeners, removeListeners } from '../../lib/pure.js';
import { fire, replace, spy, useClock } from '../support/tools.js';
import { press, release } from './input.js';

describe('formatKeys', () => {
  const CASES = [
    ['Mod+Shift+k', '⇧⌘K', 'Ctrl+Shift+K'],
    ['k+cmd+shift+opt+ctrl', '⌃⌥⇧⌘K', 'Ctrl+Alt+Shift+Meta+K'],
    ['g i', 'G I', 'G I'],
    ['Mod+k Mod+Enter', '⌘K ⌘↩', 'Ctrl+K Ctrl+Enter'],
    ['ctrl+s, Mod+s', '⌃S, ⌘S', 'Ctrl+S'],
    ['Control++', '⌃+', 'Ctrl++'],
    ['Shift+Alt', '⌥⇧', 'Alt+Shift'],
    ['Alt+KeyW+Digit1', '⌥W+1', 'Alt+W+1'],
    ['esc up pgdn f5 HOME', 'Esc ↑ PageDown F5 Home', 'Esc ↑ PageDown F5 Home'],
    [' ', 'Space', 'Space'],
    ['MediaStop ß é constructor', 'MediaStop ß É Constructor', 'MediaStop ß É Constructor'],
  ];
  for (const [entry, ...labels] of CASES) {
    it(`"${entry}" is ${labels.join(' or ')}`, () => {
      expect(['apple', 'other'].map((platform) => formatKeys(entry, { platform }))).to.deep.equal(labels);
    });
  }

  it("is for this machine's platform by default", () => {
    replace(navigator, 'platform', 'MacIntel');
    expect(formatKeys('Mod+k')).to.equal('⌘K');
    replace(navigator, 'platform', 'Win32');
    expect(formatKeys('Mod+k')).to.equal('Ctrl+K');
  });

  it('names a bad argument', () => {
    for (const entry of ['', 7, ['a']]) expect(() => formatKeys(entry)).to.throw(TypeError, 'entry must be');
    expect(() => formatKeys('a', { platform: 'mac' })).to.throw(TypeError, 'platform must be');
  });
});

describe('matchesKeys', () => {
  const CASES = [
    ['s', 's', true],
    ['Control+s', 's', false],
    ['Control+s', 'ctrl-s', true],
    ['Control+Shift+S', 'Control+s', false],
    ['Shift+?', '?', true],
    ['Tab', ['Enter', 'Tab'], true],
    ['Meta+s', 'ctrl+s, cmd+s', true],
  ];
  for (const [chord, keys, expected] of CASES) {
    it(`${chord} is ${expected ? '' : 'not '}${keys}`, () => {
      expect([press(chord), release(chord)].map((event) => matchesKeys(event, keys))).to.deep.equal([
        expected,
        expected,
      ]);
    });
  }

  it("is false for other events and an input method's keys, also behind a library's event", () => {
    const composing = press('Enter', { isComposing: true });
    expect(matchesKeys(fire(document.body, 'click', { shiftKey: true }, MouseEvent), 'Shift')).to.equal(
      false,
    );
    expect(matchesKeys({ type: 'keydown', key: 'Enter', nativeEvent: composing }, 'Enter')).to.equal(false);
    expect(matchesKeys({ type: 'keydown', originalEvent: press('Enter') }, 'Enter')).to.equal(true);
  });

  it('names a bad argument', () => {
    for (const event of [null, 'a', {}])
      expect(() => matchesKeys(event, 'a')).to.throw(TypeError, 'event must be');
    for (const keys of [undefined, '', 'g i'])
      expect(() => matchesKeys(press('a'), keys)).to.throw(TypeError, 'keys must be');
  });
});

describe('recordKeys', () => {
  const CASES = [
    ['Control+Shift+K', {}, 'Control+Shift+k'],
    ['Escape', {}, 'Escape'],
    ['Alt+ArrowUp', {}, 'Alt+ArrowUp'],
    ['Control+ ', { code: 'Space' }, 'Control+Space'],
    ['Control++', { code: 'NumpadAdd' }, 'Control++'],
    ['Meta+,', { code: 'Comma' }, 'Meta+,'],
    ['Control+-', { code: 'Digit6', keyCode: 54 }, 'Control+-'],
    ['Shift+!', { code: 'Digit1' }, 'Shift+1'],
    ['Control+с', { code: 'KeyC' }, 'Control+c'],
    ['Alt+å', { code: 'KeyA' }, 'Alt+a'],
    ['Shift+É', { code: 'Semicolon' }, 'Shift+é'],
    ['Shift+İ', { code: 'Quote' }, 'Shift+i'],
    ['Dead', { code: 'BracketLeft' }, 'BracketLeft'],
    ['Control+←', { code: 'IntlRo' }, 'Control+←'],
  ];
  for (const [chord, init, expected] of CASES) {
    it(`gives ${expected} for ${chord}, which matches that press`, async () => {
      const recorded = recordKeys();
      const event = press(chord, init);
      expect([await recorded, event.defaultPrevented]).to.deep.equal([expected, true]);
      expect([matchesKeys(event, expected), getListeners()]).to.deep.equal([true, []]);
    });
  }

  it('waits past modifiers, auto-repeats and compositions, and no shortcut runs meanwhile', async () => {
    const clock = useClock();
    const run = spy();
    shortcuts({ Control: run, 'Control+s': run, Enter: { run, repeat: true }, g: run, 'g i': run });
    press('g');
    const recorded = recordKeys();
    clock.tick(1000);
    press('Enter', { repeat: true });
    press('a', { isComposing: true });
    press('Control', { on: window });
    press('Control+s');
    expect([await recorded, run.calls.length]).to.deep.equal(['Control+s', 0]);
    press('Control+s');
    expect(run.calls).to.have.length(1);
  });

  it('keeps its press from a layer that is newer than it', async () => {
    const run = spy();
    const recorded = recordKeys();
    shortcuts({ a: run });
    press('a', { on: window });
    expect([await recorded, run.calls.length]).to.deep.equal(['a', 0]);
  });

  it('rejects on abort, and when its listener is removed', async () => {
    const controller = new AbortController();
    const recordings = [{ signal: controller.signal }, { signal: AbortSignal.abort('before') }, {}].map(
      recordKeys,
    );
    controller.abort('meanwhile');
    expect(removeListeners(window)).to.equal(1);
    const reasons = (await Promise.allSettled(recordings)).map(({ reason }) => reason.name ?? reason);
    expect([reasons, press('a').defaultPrevented]).to.deep.equal([
      ['meanwhile', 'before', 'AbortError'],
      false,
    ]);
  });

  it('names a bad option, and registers nothing', () => {
    expect(() => recordKeys({ signal: 1 })).to.throw(TypeError, 'signal must be');
    expect(() => recordKeys(5)).to.throw(TypeError, 'options must be');
    expect(getListeners()).to.deep.equal([]);
  });
});
