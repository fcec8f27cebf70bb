import { expect } from 'chai';
import { addListener, makeCallback, pause, removeListener } from '../../lib/pure.js';
import { watchNativeListeners } from '../support/native-listeners.js';
import { fire, mount, replace, spy, useClock } from '../support/tools.js';

describe('noComposing', () => {
  let field, seen;
  const note = (event) => seen.push([event.target.value, event.data, event.isComposing]);
  function input(text, init) {
    field.value = text;
    fire(field, 'input', { data: text, ...init }, InputEvent);
  }
  const compose = (text) => input(text, { isComposing: true, inputType: 'insertCompositionText' });
  const finish = (data) => fire(field, 'compositionend', { data }, CompositionEvent);
  beforeEach(() => ([field, seen] = [mount('<div><input></div>').firstChild, []]));

  it('calls once for a composition in an editable element', () => {
    const [editor, callback] = [mount('<div contenteditable></div>'), spy()];
    addListener(editor, 'input', callback, { noComposing: true });
    editor.textContent = '你';
    fire(editor, 'input', { data: '你', isComposing: true, inputType: 'insertCompositionText' }, InputEvent);
    expect(callback.calls).to.have.length(0);
    fire(editor, 'compositionend', { data: '你' }, CompositionEvent);
    expect(callback.calls).to.have.length(1);
  });

  const ENDINGS = {
    Chromium: () => (compose('你'), finish('你')),
    Firefox: () => ((field.value = '你'), finish('你'), input('你', { inputType: 'insertCompositionText' })),
  };
  for (const [engine, confirm] of Object.entries(ENDINGS)) {
    it(`calls once for a composition that ends as in ${engine}, and then for typing`, () => {
      addListener(field.parentNode, 'input', note, { noComposing: true, delegate: 'input' });
      compose('n');
      compose('ni');
      confirm();
      input('你a', { inputType: 'insertText' });
      expect(seen).to.deep.equal([
        ['你', '你', false],
        ['你a', '你a', false],
      ]);
    });

    it(`lets a pause in a composition that ends as in ${engine} pass a debounce by`, () => {
      const clock = useClock();
      field.oninput = makeCallback(note, { noComposing: true, debounce: 50 });
      compose('ni');
      clock.tick(500);
      confirm();
      clock.tick(500);
      expect(seen).to.deep.equal([['你', '你', false]]);
    });
  }

  it('puts a delayed call off while the next composition is under way', () => {
    const clock = useClock();
    addListener(field, 'input', note, { noComposing: true, debounce: 50 });
    input('a');
    compose('an');
    clock.tick(500);
    expect(seen).to.deep.equal([]);
    finish('n');
    clock.tick(50);
    expect(seen).to.have.length(1);
  });

  it('skips the keys of a composition', () => {
    const callback = spy();
    addListener(field, 'keydown', callback, { noComposing: true });
    for (const isComposing of [true, false]) fire(field, 'keydown', { isComposing }, KeyboardEvent);
    finish('');
    expect(callback.calls).to.have.length(1);
  });

  for (const act of [pause, removeListener]) {
    it(`makes no call after ${act.name}, and leaves no listener of its own`, () => {
      const native = watchNativeListeners();
      const id = addListener(field, 'input', note, { noComposing: true });
      compose('ni');
      act(id);
      finish('ni');
      expect([seen, native.on(field).includes('compositionend')]).to.deep.equal([[], false]);
    });
  }
});

describe('noTyping', () => {
  const passes = (element) => {
    const callback = spy();
    addListener(element, 'keydown', callback, { noTyping: true });
    fire(element, 'keydown');
    return callback.calls.length === 1;
  };

  it('skips an editor that uses an EditContext', () => {
    const editor = mount();
    editor.editContext = window.EditContext ? new window.EditContext() : {};
    expect(passes(editor)).to.equal(false);
  });

  it('goes by the attribute where a DOM has no isContentEditable', () => {
    replace(HTMLElement.prototype, 'isContentEditable', undefined);
    const region = mount('<div contenteditable><b></b><i contenteditable="false"></i></div>');
    expect([...region.children, mount()].map(passes)).to.deep.equal([false, true, true]);
  });
});
