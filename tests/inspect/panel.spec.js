import { expect } from 'chai';
import { showPanel } from '../../lib/inspect/index.js';
import { configure, getListeners, install, pause, resume, uninstall } from '../../lib/pure.js';
import {
  afterSpec,
  collect,
  countAlive,
  fire,
  itCollects,
  mount,
  replace,
  spy,
  useClock,
} from '../support/tools.js';

describe('the panel', () => {
  let clock, root;
  const open = () => {
    const close = showPanel();
    afterSpec(close);
    root = document.querySelector('eventador-panel').shadowRoot;
    return close;
  };
  const textOf = (selector) => [...root.querySelectorAll(selector)].map(({ textContent }) => textContent);
  const button = (label) => root.querySelector(`[aria-label="${label}"]`);
  const filterBy = (value) => fire(Object.assign(root.querySelector('input'), { value }), 'input');
  const press = (key) => fire(root.activeElement, 'keydown', { key }, KeyboardEvent);
  const pausedStates = () => getListeners().map(({ paused }) => paused);
  const pileUp = () => Array.from({ length: 5 }, () => window.addEventListener('resize', () => {}));
  beforeEach(() => {
    clock = useClock();
    install();
  });

  it('lists listeners by type and callback, suspects first, and none of its own', () => {
    for (let count = 0; count < 6; count++) mount('<p id="a"></p>').addEventListener('click', () => 1);
    pileUp();
    open();
    expect(textOf('.what')).to.deep.equal(['pile-upresize window', 'click p#a']);
    expect([textOf('.count'), textOf('.summary')]).to.deep.equal([['5', '6'], ['11 listeners, 1 suspect']]);
    expect(getListeners()).to.have.length(11);
  });

  it('tells untraced callbacks apart by their name and their text, and says how to trace', () => {
    for (const callback of [function save() {}, function load() {}, () => 1, () => 2])
      window.addEventListener('x', callback);
    open();
    expect(textOf('.name')).to.deep.equal(['save', 'load', '() => 1', '() => 2']);
    expect(textOf('.hint')[0]).to.include('data-trace');
    configure({ trace: true });
    clock.tick(1000);
    expect(textOf('.hint')).to.deep.equal(['']);
    uninstall();
    clock.tick(1000);
    expect(textOf('.hint')[0]).to.include('not installed');
  });

  it('opens a row into its listeners, with their options, calls and ids', () => {
    const element = mount('<p id="a"></p>');
    const id = element.addEventListener('x', function save() {}, {
      max: 3,
      capture: true,
      group: 'g',
      when: () => true,
    });
    fire(element);
    open();
    root.querySelector('.what').click();
    expect(textOf('.member :is(.target, .name, .id)')).to.deep.equal(['p#a', 'save', id]);
    expect(textOf('.facts')[0].split(', ')).to.have.members([
      'capture',
      'max: 3',
      'group: "g"',
      'when',
      '1 call',
    ]);
    replace(console, 'log', spy());
    button('Log this listener of x on p#a').click();
    expect(console.log.calls).to.deep.equal([[element]]);
  });

  it('acts on one listener, or on those of a row that the filter leaves', () => {
    for (const id of 'abc') mount(`<p id="${id}"></p>`).addEventListener('x', spy());
    open();
    root.querySelector('.what').click();
    button('Pause this listener of x on p#b').click();
    expect([pausedStates(), textOf('.row .tag')]).to.deep.equal([[false, true, false], ['1 paused']]);
    filterBy('p#a');
    button('Remove x on p#a').click();
    expect([pausedStates(), textOf('.note')]).to.deep.equal([[true, false], ['Nothing matches the filter.']]);
  });

  it('resumes only what it has paused, even after it was closed', () => {
    const ids = pileUp();
    pause(ids[0]);
    open();
    button('Pause resize on window').click();
    resume(ids[1]);
    pause(ids[1]);
    open();
    button('Resume resize on window').click();
    expect(pausedStates()).to.deep.equal([true, true, false, false, false]);
    pause(ids);
    clock.tick(1000);
    button('Resume resize on window').click();
    expect([pausedStates().every(Boolean), button('Resume resize on window').ariaDisabled]).to.deep.equal([
      true,
      'true',
    ]);
  });

  it('moves no row while the pointer is over the list', () => {
    for (const type of 'ab') window.addEventListener(type, spy());
    open();
    fire(root.querySelector('li'), 'pointerover');
    button('Remove a on window').click();
    pileUp();
    clock.tick(1000);
    expect([textOf('.what'), textOf('.gone .what')]).to.deep.equal([
      ['a window', 'b window', 'pile-upresize window'],
      ['a window'],
    ]);
    fire(root.querySelector('.rows'), 'pointerleave');
    clock.tick(1000);
    expect(textOf('.what')).to.deep.equal(['pile-upresize window', 'b window']);
  });

  it('is moved through by the arrow keys, with one Tab stop', () => {
    for (const type of 'abc') window.addEventListener(type, spy());
    open();
    root.querySelector('li').focus();
    const after = (...keys) => {
      keys.forEach(press);
      expect([...root.querySelectorAll('ul [tabindex="0"]')]).to.deep.equal([root.activeElement]);
      return root.activeElement.ariaLabel ?? root.activeElement.querySelector('.line').textContent;
    };
    expect([after('ArrowDown'), after('End'), after('ArrowDown'), after('PageUp')]).to.deep.equal([
      'b window',
      'c window',
      'c window',
      'a window',
    ]);
    expect(after('ArrowRight', 'ArrowDown')).to.equal('windowrecorder');
    expect(after('ArrowRight', 'ArrowRight')).to.equal('Pause this listener of a on window');
    expect(after('ArrowLeft', 'ArrowLeft', 'ArrowLeft')).to.equal('a window');
    expect([after('ArrowLeft', 'ArrowDown'), after('Enter', 'ArrowDown')]).to.deep.equal([
      'b window',
      'windowrecorder',
    ]);
  });

  it('follows the page, and charts the count', () => {
    open();
    expect(textOf('.note')).to.deep.equal(['No listeners.']);
    const element = mount();
    element.addEventListener('x', spy());
    clock.tick(2000);
    expect(root.querySelector('polyline').getAttribute('points')).to.equal('0,18 48,2 96,2');
    element.remove();
    clock.tick(1000);
    expect(textOf('.badge')).to.deep.equal(['detached']);
  });

  it('shows a hundred rows, and finds the rest by the filter', () => {
    for (let index = 0; index < 150; index++)
      mount(`<p class="n${index}"></p>`).addEventListener(`Tap${index}`, spy());
    open();
    expect([textOf('.row').length, textOf('li .note')]).to.deep.equal([
      100,
      ['50 more rows. Filter to find them.'],
    ]);
    root.querySelector('.more button').click();
    expect([textOf('.row').length, textOf('.more')]).to.deep.equal([150, []]);
    filterBy('N149 tap');
    expect(textOf('.what')).to.deep.equal(['Tap149 p.n149']);
  });

  it('pauses, resumes and removes a row, and keeps the focus near', () => {
    pileUp();
    document.addEventListener('x', spy());
    open();
    const use = (label) => (button(label).focus(), button(label).click(), root.activeElement.ariaLabel);
    expect(use('Pause resize on window')).to.equal('Resume resize on window');
    expect(getListeners().filter(({ paused }) => paused)).to.have.length(5);
    expect(use('Resume resize on window')).to.equal('Pause resize on window');
    button('Remove resize on window').focus();
    pileUp();
    clock.tick(1000);
    expect(root.activeElement.ariaLabel).to.equal('Remove resize on window');
    root.querySelector('.what').click();
    expect(use('Remove resize on window')).to.equal('Pause x on document');
    expect(use('Remove x on document')).to.equal('Filter');
    expect(getListeners()).to.deep.equal([]);
  });

  it('outlines the element of the row under the pointer', () => {
    const element = mount(
      '<p style="position: fixed; margin: 0; left: 10px; top: 20px; width: 30px; height: 40px"></p>',
    );
    element.addEventListener('x', spy());
    window.addEventListener('y', spy());
    open();
    const [outline, ...items] = root.querySelectorAll('.outline, li');
    fire(items[0], 'mouseover');
    expect(outline.getBoundingClientRect().toJSON()).to.deep.equal(element.getBoundingClientRect().toJSON());
    fire(items[1], 'mouseover');
    expect(outline.hidden).to.equal(true);
    fire(items[0], 'mouseover');
    fire(root.querySelector('.panel'), 'mouseleave');
    expect(outline.hidden).to.equal(true);
  });

  it('describes a form whose fields hide its members, and an SVG element', () => {
    mount('<form id="a" class=" b  c"><input name="id"></form>').addEventListener('x', spy());
    mount('<svg class="d"></svg>').addEventListener('y', spy());
    mount('<p class=" e  f "></p>').addEventListener('z', spy());
    open();
    expect(textOf('.what')).to.deep.equal(['x form#a.b.c', 'y svg.d', 'z p.e.f']);
  });

  it("shows the page's text as text", () => {
    configure({ trace: true });
    const markup = '<img/src=x>';
    Object.assign(mount(), { id: markup, className: markup }).addEventListener(markup, spy());
    open();
    expect(textOf('.what')).to.deep.equal([`${markup} div#${markup}.${markup}`]);
    expect([root.querySelector('img'), textOf('.site').length]).to.deep.equal([null, 1]);
  });

  it('keeps its keys from the page, closes on Escape, and gives the focus back', () => {
    const [opener, shortcut] = [mount('<button></button>'), spy()];
    document.addEventListener('keydown', shortcut);
    opener.focus();
    open();
    open();
    expect(document.querySelectorAll('eventador-panel')).to.have.length(1);
    filterBy('x');
    press('Escape');
    expect([root.querySelector('input').value, root.host.isConnected]).to.deep.equal(['', true]);
    press('Escape');
    expect([document.querySelector('eventador-panel'), clock.countTimers(), shortcut.calls]).to.deep.equal([
      null,
      0,
      [],
    ]);
    expect(document.activeElement).to.equal(opener);
  });

  itCollects('keeps no element alive', async () => {
    const reference = new WeakRef(document.body.appendChild(document.createElement('p')));
    reference.deref().addEventListener('x', spy());
    open();
    root.querySelector('.what').click();
    fire(root.querySelector('li'), 'mouseover');
    reference.deref().remove();
    await collect();
    clock.tick(1000);
    expect([countAlive([reference]), textOf('li')]).to.deep.equal([0, []]);
  });
});
