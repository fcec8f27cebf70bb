import { expect } from 'chai';
import { addListener, removeListener } from '../../lib/pure.js';
import { fire, mount, spy, useClock } from '../support/tools.js';

describe('delegate', () => {
  let list, outer, inner, text, seen;
  const record = function (event) {
    seen.push([this.id, event.currentTarget.id]);
  };
  beforeEach(() => {
    list = mount(
      '<ul class="row" id="list"><li class="row" id="outer"><p class="row" id="inner"><b></b></p></li><li></li></ul>',
    );
    [outer, inner, text] = ['#outer', '#inner', 'b'].map((selector) => list.querySelector(selector));
    seen = [];
  });

  it('is not misled by a field named "matches"', () => {
    const [root, callback] = [mount('<div><form><input name="matches"></form></div>'), spy()];
    addListener(root, 'x', callback, { delegate: 'form' });
    fire(root.querySelector('input'));
    expect(callback.selves).to.deep.equal([root.firstChild]);
  });

  it('calls for the nearest matching descendant, and shows it to this listener alone', () => {
    addListener(list, 'x', record, { delegate: '.row', when: (event) => event.currentTarget !== list });
    addListener(list, 'x', spy(record));
    fire(text);
    expect(seen).to.deep.equal([
      ['inner', 'inner'],
      ['list', 'list'],
    ]);
  });

  it('matches neither the listening element nor what is above it', () => {
    addListener(list, 'x', record, { delegate: 'ul, body' });
    fire(list);
    fire(text);
    expect(seen).to.deep.equal([]);
  });

  it('works from the window, from a text node, and after the match has been removed', () => {
    addListener(inner, 'x', () => inner.remove());
    addListener(window, 'x', record, { delegate: 'p' });
    fire(text.appendChild(new Text('words')));
    expect(seen).to.deep.equal([['inner', 'inner']]);
  });

  it('keeps the match for a delayed call', () => {
    const clock = useClock();
    addListener(list, 'x', record, { delegate: 'li', debounce: 5 });
    fire(text);
    clock.tick(5);
    expect(seen).to.deep.equal([['outer', 'outer']]);
  });

  it("sees into its own shadow tree, but not into a descendant's", () => {
    const root = inner.attachShadow({ mode: 'open' });
    root.innerHTML = '<i class="row" id="hidden"><slot></slot></i>';
    addListener(list, 'x', record, { delegate: '.row' });
    addListener(root, 'x', record, { delegate: '.row' });
    fire(root.firstChild);
    fire(text);
    expect(seen.map(([id]) => id)).to.deep.equal(['hidden', 'inner', 'hidden', 'inner']);
  });

  for (const type of ['focus', 'blur']) {
    it(`serves ${type}, which does not bubble`, () => {
      const id = addListener(list, type, record, { delegate: 'li' });
      fire(text, type, { bubbles: false });
      removeListener(id);
      fire(text, type, { bubbles: false });
      expect(seen).to.deep.equal([['outer', 'outer']]);
    });
  }

  for (const type of ['mouseenter', 'mouseleave', 'pointerenter', 'pointerleave']) {
    it(`serves ${type} for the match itself, and not again for its children`, () => {
      addListener(list, type, record, { delegate: 'li' });
      for (const entered of [list, outer, inner, text]) fire(entered, type, { bubbles: false });
      expect(seen).to.deep.equal([['outer', 'outer']]);
    });
  }
});

describe('noTyping', () => {
  for (const [markup, isTyping] of [
    ['<input>', true],
    ['<input type="password">', true],
    ['<input type="date">', true],
    ['<textarea></textarea>', true],
    ['<select><option></option></select>', true],
    ['<div contenteditable><b>a</b></div>', true],
    ['<div contenteditable><b contenteditable="false">a</b></div>', false],
    ['<input type="checkbox">', false],
    ['<input type="submit">', false],
    ['<button></button>', false],
  ]) {
    it(`${isTyping ? 'skips' : 'passes'} ${markup}, in an open shadow root too`, () => {
      const callback = spy();
      addListener(document, 'keydown', callback, { noTyping: true });
      const root = mount().attachShadow({ mode: 'open' });
      root.innerHTML = markup;
      for (const field of [mount(markup), root.firstChild]) fire(field.firstElementChild ?? field, 'keydown');
      expect(callback.calls).to.have.length(isTyping ? 0 : 2);
    });
  }
});

describe('filters and what follows them', () => {
  const press = (element, key, init) => fire(element, 'keydown', { key, ...init }, KeyboardEvent);

  it('use up no call on a rejected event', () => {
    const [element, callback] = [mount(), spy()];
    addListener(element, 'keydown', callback, { keys: 'Enter', once: true });
    ['a', 'Enter', 'Enter'].forEach((key) => press(element, key));
    expect(callback.calls.map(([event]) => event.key)).to.deep.equal(['Enter']);
  });

  it('skip auto-repeat under noRepeat', () => {
    const [element, callback] = [mount(), spy()];
    addListener(element, 'keydown', callback, { keys: 's', noRepeat: true, max: 2 });
    [false, true, true, false, false].forEach((repeat) => press(element, 's', { repeat }));
    expect(callback.calls.map(([event]) => event.repeat)).to.deep.equal([false, false]);
  });

  it('cancel and stop only what passes', () => {
    const [element, above] = [mount(), spy()];
    addListener(document, 'keydown', above);
    addListener(element, 'keydown', spy(), {
      when: ({ key }) => key === 'a',
      preventDefault: true,
      stopPropagation: true,
    });
    expect(['a', 'b'].map((key) => press(element, key).defaultPrevented)).to.deep.equal([true, false]);
    expect(above.calls.map(([event]) => event.key)).to.deep.equal(['b']);
  });

  it('make a listener active for preventDefault, unless passive is given', () => {
    const id = addListener('wheel', spy(), { preventDefault: true });
    expect(fire(window, 'wheel', {}, WheelEvent).defaultPrevented).to.equal(true);
    removeListener(id);
    addListener('wheel', spy(), { preventDefault: true, passive: true });
    expect(fire(window, 'wheel', {}, WheelEvent).defaultPrevented).to.equal(false);
  });

  it('make no call if a filter has removed the listener', () => {
    const [element, callback] = [mount(), spy()];
    const id = addListener(element, 'x', callback, { when: () => removeListener(id) });
    fire(element);
    expect(callback.calls).to.have.length(0);
  });
});
