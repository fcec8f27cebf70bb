import { expect } from 'chai';
import fc from 'fast-check';
import { addListener, getListeners, install, makeCallback, removeListener, upgrade } from '../../lib/pure.js';
import { playKeys } from '../support/keyboard.js';
import { watchNativeListeners } from '../support/native-listeners.js';
import { collect, itCollects, mount, newFrame, nextTask, spy } from '../support/tools.js';

describe('tracking held keys', () => {
  for (const [name, type, keys, script, calls] of [
    ['a release of Meta whose press was not seen', 'click', 'b', '↓b!metaKey ↑Meta click', 0],
    ['a lost release of Meta', 'click', 'b', '↓Meta ↓b click!-metaKey', 0],
    ['a key during the context menu event itself', 'contextmenu', 'b', '↓b contextmenu contextmenu', 1],
    ['a held modifier, which is one step', 'keydown', 'Shift Shift', '↓Shift ↓A ↑A ↑Shift', 0],
    ['a modifier tapped twice', 'keydown', 'Shift Shift', '↓Shift ↑Shift ↓Shift', 1],
    ['a held key, which is no step of a motion', 'mousemove', 'g g', '↓g mousemove mousemove', 0],
    ['a lock between two steps', 'keydown', 'g i', '↓g ↑g ↓CapsLock ↑CapsLock ↓I', 1],
    ['a chord written with spaces', 'keydown', 'Ctrl + Shift + S', '↓Control ↓Shift ↓S', 1],
    ['a plus between two steps', 'keydown', '1 + 2', '↓1 ↑1 ↓+@Equal ↑+@Equal ↓2', 1],
  ]) {
    it(`is right about ${name}`, () => {
      const [element, callback] = [mount(), spy()];
      addListener(element, type, callback, { keys });
      playKeys(element, script);
      expect(callback.calls).to.have.length(calls);
    });
  }

  it('keeps what is held when the page cancels the context menu', async () => {
    const [element, callback] = [mount(), spy()];
    addListener(element, 'contextmenu', (event) => event.preventDefault());
    addListener(element, 'keydown', callback, { keys: ['w', 'rightmouse', 'e'], pressAll: true });
    playKeys(element, '↓w ↓right contextmenu');
    await nextTask();
    playKeys(element, '↓e');
    expect(callback.calls).to.have.length(1);
  });

  it('listens passively and unlisted, from the first listener that needs it to the last', () => {
    const native = watchNativeListeners();
    install();
    upgrade({ target: window }, { max: 0 });
    const element = mount();
    addListener(element, 'keydown', spy(), { keys: ['Mod+s', 'g i'] });
    expect(native.on(window)).to.deep.equal([]);
    const ids = ['a', 'b'].map((keys) => addListener(element, 'click', spy(), { keys }));
    expect(native.all(window).filter(({ options }) => !options.passive)).to.deep.equal([]);
    expect(getListeners(window)).to.deep.equal([]);
    removeListener(ids[0]);
    expect(native.on(window)).to.include.members(['keydown', 'keyup']);
    removeListener(ids[1]);
    expect(native.on(window)).to.deep.equal([]);
  });

  it('forgets what was held once nothing needs it', () => {
    const [element, callback] = [mount(), spy()];
    const id = addListener(element, 'click', spy(), { keys: 'a' });
    playKeys(element, '↓a');
    removeListener(id);
    playKeys(element, '↑a');
    addListener(element, 'click', callback, { keys: 'a' });
    playKeys(element, 'click');
    expect(callback.calls).to.have.length(0);
  });

  itCollects('stops when a made callback is spent or collected', async () => {
    const native = watchNativeListeners();
    makeCallback(spy(), { keys: 'Shift', max: 1 })({ shiftKey: true });
    expect(native.on(window)).to.deep.equal([]);
    makeCallback(spy(), { keys: 'a' });
    expect(native.on(window)).to.include('keydown');
    await collect();
    expect(native.on(window)).to.deep.equal([]);
  });

  it('sees a release whose propagation is stopped', () => {
    const [element, callback] = [mount(), spy()];
    addListener(document, 'keyup', (event) => event.stopImmediatePropagation(), true);
    addListener(element, 'click', callback, { keys: 'a' });
    playKeys(element, '↓a click ↑a click');
    expect(callback.calls).to.have.length(1);
  });

  it("reads a frame's keys from that frame", () => {
    const frame = newFrame();
    const callback = spy();
    for (const target of [frame, frame.document, frame.document.body])
      addListener(target, 'click', callback, { keys: 'a' });
    playKeys(mount(), '↓a');
    playKeys(frame.document.body, 'click ↓a click ↑a click');
    expect(callback.calls).to.have.length(3);
  });

  it('holds nothing after any run of presses that are all released, or a blur', () => {
    const keys = [
      'a',
      'A@KeyA',
      '?@Slash',
      '/@Slash',
      'ф@KeyA',
      'Dead@KeyN',
      'Shift',
      'Shift@ShiftRight',
      'Meta',
      'Alt',
      'left',
      'right',
    ];
    const everything = ['a', '?', '/', 'ф', 'n', 'Dead', 'Shift', 'Meta', 'Alt', 'leftmouse', 'rightmouse'];
    const words = fc.array(
      fc.tuple(fc.constantFrom('↓', '↓', '↑'), fc.constantFrom(...keys)).map((parts) => parts.join('')),
    );
    const endings = fc.oneof(
      fc.constant(['windowblur']),
      fc.shuffledSubarray(
        keys.map((key) => `↑${key}`),
        { minLength: keys.length },
      ),
    );
    const [element, callback] = [mount(), spy()];
    addListener(element, 'custom', callback, { keys: everything });
    fc.assert(
      fc.property(words, endings, (presses, ending) => {
        playKeys(element, [...presses, '↓a', 'custom', ...ending, 'custom'].join(' '));
        return callback.calls.splice(0).length === 1;
      }),
      { seed: 4, numRuns: 300 },
    );
  });
});

describe('parsing keys', () => {
  it('takes any string, or refuses it with the clear error', () => {
    const pieces = fc.constantFrom('+', ' ', 'a', 'Mod', 'ß', '\\', '(', '__proto__', '😀', '\n');
    const outcomes = new Set();
    fc.assert(
      fc.property(
        fc.oneof(fc.string({ unit: pieces, size: 'medium' }), fc.string({ unit: 'binary', maxLength: 300 })),
        (keys) => {
          try {
            makeCallback(spy(), { keys, max: 0 });
            outcomes.add('taken');
          } catch (error) {
            expect(error.message).to.match(/^Eventador: keys must be/);
            outcomes.add('refused');
          }
        },
      ),
      { seed: 4, numRuns: 500 },
    );
    expect([...outcomes]).to.have.members(['taken', 'refused']);
  });
});
