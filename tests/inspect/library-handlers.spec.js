import { expect } from 'chai';
import { getHandlers, record } from '../../lib/inspect/index.js';
import { configure, install, uninstall } from '../../lib/pure.js';
import { afterSpec, fire, mount, replace } from '../support/tools.js';
import { jqueryOn, named, renderReact, vueOn } from './libraries.js';

const along = (target, type) => getHandlers(target, { type, path: true });
const namesAlong = (target, type) => along(target, type).map(({ callback }) => callback.name);
const waysAlong = (target, type) => along(target, type).map(({ via }) => via);

describe("React's handlers", () => {
  let container;
  const find = (selector) => container.querySelector(selector);
  /** Gives each prop a function with the name that stands there. */
  const on = (names) => Object.fromEntries(Object.entries(names).map(([prop, name]) => [prop, named(name)]));
  beforeEach(() => {
    install();
    configure({ ids: 'never' });
    container = mount();
  });

  it('run down before the listeners inside the root, and up after them', () => {
    renderReact(container, [
      'p',
      on({ onClick: 'outerUp', onClickCapture: 'outerDown' }),
      ['b', on({ onClick: 'innerUp', onClickCapture: 'innerDown' })],
    ]);
    find('p').addEventListener('click', named('plain'));
    expect(namesAlong(find('b'), 'click').join(' ')).to.equal('outerDown innerDown plain innerUp outerUp');
  });

  it('are the props that hold a function and are named as an event', () => {
    const props = { ...on({ onKeyDown: 'key', render: 'render', online: 'online' }), onKeyUp: null };
    renderReact(container, ['p', props]);
    expect(getHandlers(find('p'))).to.deep.equal([
      {
        target: find('p'),
        type: 'keydown',
        capture: false,
        via: 'react',
        callback: props.onKeyDown,
        id: undefined,
      },
    ]);
  });

  for (const [prop, type, capture] of [
    ['onDoubleClick', 'dblclick', false],
    ['onFocus', 'focusin', false],
    ['onBlurCapture', 'focusout', true],
    ['onGotPointerCapture', 'gotpointercapture', false],
    ['onGotPointerCaptureCapture', 'gotpointercapture', true],
  ]) {
    it(`have the browser's type "${type}" for ${prop}`, () => {
      renderReact(container, ['p', on({ [prop]: 'handler' })]);
      expect(getHandlers(find('p')).map((one) => [one.type, one.capture])).to.deep.equal([[type, capture]]);
    });
  }

  for (const [tag, kind, type] of [
    ['input', 'text', 'input'],
    ['input', 'checkbox', 'click'],
    ['input', 'file', 'change'],
    ['textarea', undefined, 'input'],
    ['select', undefined, 'change'],
  ]) {
    it(`hear the change of a ${kind ?? tag} field by "${type}"`, () => {
      renderReact(container, ['form', on({ onChange: 'changed' }), [tag, { type: kind }]]);
      expect([namesAlong(find(tag), type), namesAlong(find(tag), 'change')]).to.deep.equal([
        ['changed'],
        ['changed'],
      ]);
      expect(getHandlers(find('form')).map((one) => one.type)).to.deep.equal(['change']);
    });
  }

  it('hear a change after the event that it is made of has bubbled', () => {
    renderReact(container, ['p', on({ onInput: 'typed' }), ['input', on({ onChange: 'changed' })]]);
    expect(namesAlong(find('input'), 'input')).to.deep.equal(['typed', 'changed']);
  });

  it('do not hear the mouse on a disabled control, but hear it on anything else that says "disabled"', () => {
    renderReact(container, [
      'p',
      { ...on({ onMouseDown: 'paragraph' }), disabled: true },
      ['button', { ...on({ onMouseDown: 'pressed', onKeyDown: 'key' }), disabled: true }],
    ]);
    expect(namesAlong(find('button'), ['mousedown', 'keydown'])).to.deep.equal(['key', 'paragraph']);
  });

  it('hear a scroll only at its target', () => {
    renderReact(container, ['p', on({ onScroll: 'outer' }), ['b', on({ onScroll: 'inner' })]]);
    expect(namesAlong(find('b'), 'scroll')).to.deep.equal(['inner']);
  });

  it("hear an image's load up the tree, though the browser's event does not bubble", () => {
    renderReact(container, ['p', on({ onLoad: 'outer' }), ['img', on({ onLoad: 'inner' })]]);
    expect(namesAlong(find('img'), 'load')).to.deep.equal(['inner', 'outer']);
  });

  it("follow React's tree out of a portal, and into the root around a nested one", () => {
    const elsewhere = mount();
    renderReact(container, ['p', on({ onClick: 'owner' }), [elsewhere, {}, ['b', on({ onClick: 'sent' })]]]);
    expect(namesAlong(elsewhere.firstChild, 'click')).to.deep.equal(['sent', 'owner']);
    renderReact(find('p'), ['i', on({ onClick: 'nested' })]);
    expect(namesAlong(find('i'), 'click')).to.deep.equal(['nested', 'owner']);
  });

  it('are found in a root that came before the patch', () => {
    uninstall();
    renderReact(container, ['p', on({ onClick: 'early' })]);
    expect(namesAlong(find('p'), 'click')).to.deep.equal(['early']);
  });

  for (const [fault, spoil] of [
    ['an element has no fiber', (element) => delete element.__reactFiber$abc],
    ['a fiber leads to no root', (element) => (element.__reactFiber$abc.return = null)],
  ]) {
    it(`give way to the dispatchers where ${fault}`, () => {
      renderReact(container, ['p', on({ onKeyDown: 'key' })]);
      spoil(find('p'));
      expect(waysAlong(find('p'), 'keydown')).to.deep.equal(['listener', 'listener']);
    });
  }

  it('are named in a recording', async () => {
    renderReact(container, ['p', on({ onKeyDown: 'outer' }), ['b', on({ onKeyDown: '' })]]);
    const recording = record({ type: 'keydown' });
    fire(find('b'), 'keydown');
    const [{ calls }] = await recording.stop();
    expect(calls.map(({ name }) => name)).to.deep.equal(['React', 'React: anonymous, outer']);
  });
});

describe("jQuery's handlers", () => {
  let list, item, button;
  beforeEach(() => {
    install();
    list = mount('<ul><li><button></button></li></ul>');
    [item, button] = list.querySelectorAll('*');
  });

  it('run from the innermost match outwards, and the direct ones last', () => {
    jqueryOn(list, 'click', undefined, named('direct'));
    for (const selector of ['li', 'table', 'button']) jqueryOn(list, 'click', selector, named(selector));
    expect(along(button, 'click').map(({ callback, target }) => [callback.name, target])).to.deep.equal([
      ['button', button],
      ['li', item],
      ['direct', list],
    ]);
  });

  it('take a selector that is relative to their holder', () => {
    for (const selector of ['> button', '> li']) jqueryOn(list, 'click', selector, named(selector));
    expect(namesAlong(button, 'click')).to.deep.equal(['> li']);
  });

  it('are not delegated a click on a disabled control', () => {
    for (const type of ['click', 'keyup']) jqueryOn(list, type, 'button', named(type));
    button.disabled = true;
    expect(namesAlong(button, ['click', 'keyup'])).to.deep.equal(['keyup']);
  });

  it("are found by the browser's type and by the one that their author wrote", () => {
    jqueryOn(item, 'mouseenter', undefined, named('enter'));
    expect(['mouseover', 'mouseenter'].flatMap((type) => namesAlong(item, type))).to.deep.equal([
      'enter',
      'enter',
    ]);
  });

  it('see nothing inside a shadow tree from an element or the window', () => {
    afterSpec(() => delete window.jQuery123);
    const host = button.appendChild(document.createElement('span'));
    const inside = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('b'));
    for (const holder of [list, window]) {
      for (const selector of ['b', 'span']) jqueryOn(holder, 'x', selector, named(selector));
    }
    expect(namesAlong(inside, 'x')).to.deep.equal(['span', 'span']);
  });

  it("need a global jQuery for a selector of jQuery's own, and else give way to the dispatcher", () => {
    jqueryOn(list, 'click', 'li:first', named('first'));
    expect(waysAlong(button, 'click')).to.deep.equal(['listener']);
    replace(window, 'jQuery', () => [item]);
    expect(namesAlong(button, 'click')).to.deep.equal(['first']);
  });

  it("are found through jQuery 1's table", () => {
    jqueryOn(item, 'click', undefined, named('old'));
    replace(window, 'jQuery', { expando: 'jQuery123', cache: { 7: item.jQuery123 } });
    item.jQuery123 = 7;
    expect(namesAlong(item, 'click')).to.deep.equal(['old']);
  });

  it('give way to the dispatcher where a binding has no function', () => {
    jqueryOn(item, 'click', undefined, {});
    expect(waysAlong(item, 'click')).to.deep.equal(['listener']);
  });
});

describe("Vue's handlers", () => {
  it('are listed in place of their invoker, one or many', () => {
    install();
    const element = mount();
    vueOn(element, 'click', named('one'));
    vueOn(element, 'click', [named('two'), named('three')]);
    expect(along(element, 'click').map(({ via, callback }) => `${via} ${callback.name}`)).to.deep.equal([
      'vue one',
      'vue two',
      'vue three',
    ]);
  });
});
