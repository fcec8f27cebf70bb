import { expect } from 'chai';
import { showPanel } from '../../lib/inspect/index.js';
import { configure, getListeners, install } from '../../lib/pure.js';
import { afterSpec, collect, countAlive, fire, itCollects, mount, spy, useClock } from '../support/tools.js';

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
  const pileUp = () => Array.from({ length: 5 }, () => window.addEventListener('resize', () => {}));
  beforeEach(() => {
    clock = useClock();
    install();
  });

  it('lists listeners by target and type, leaks first, and none of its own', () => {
    const element = mount('<p id="a"></p>');
    for (const callback of [() => 1, () => 2, () => 3, () => 4, () => 5, () => 6])
      element.addEventListener('click', callback);
    pileUp();
    open();
    expect(textOf('.what')).to.deep.equal(['pile-upresize window', 'click p#a']);
    expect([textOf('.count'), textOf('.summary')]).to.deep.equal([['5', '6'], ['11 listeners, 1 leak']]);
    expect(getListeners()).to.have.length(11);
  });

  it('follows the page, and charts the count', () => {
    open();
    expect(textOf('.note')).to.deep.equal(['No listeners.']);
    const element = mount();
    element.addEventListener('x', spy());
    clock.tick(2000);
    expect(root.querySelector('polyline').getAttribute('points')).to.equal('57,18 58,2 59,2');
    element.remove();
    clock.tick(1000);
    expect(textOf('.badge')).to.deep.equal(['detached']);
  });

  it('shows a hundred rows, and finds the rest by the filter', () => {
    for (let index = 0; index < 150; index++)
      mount(`<p class="n${index}"></p>`).addEventListener('Tap', spy());
    open();
    expect([textOf('li').length, textOf('.note')]).to.deep.equal([
      100,
      ['50 more rows. Filter to find them.'],
    ]);
    fire(Object.assign(root.querySelector('input'), { value: 'N149 tap' }), 'input');
    expect(textOf('.what')).to.deep.equal(['Tap p.n149']);
  });

  it('pauses, resumes and removes a row, and keeps the focus near', () => {
    pileUp();
    document.addEventListener('x', spy());
    open();
    const press = (label) => (button(label).focus(), button(label).click(), root.activeElement.ariaLabel);
    expect(press('Pause resize on window')).to.equal('Resume resize on window');
    expect(getListeners().filter(({ paused }) => paused)).to.have.length(5);
    expect(press('Resume resize on window')).to.equal('Pause resize on window');
    button('Remove resize on window').focus();
    pileUp();
    clock.tick(1000);
    expect(root.activeElement.ariaLabel).to.equal('Remove resize on window');
    root.querySelector('.what').click();
    expect(press('Remove resize on window')).to.equal('Pause x on document');
    expect(press('Remove x on document')).to.equal('Filter');
    expect(getListeners()).to.deep.equal([]);
  });

  it('outlines the element of the row under the pointer', () => {
    const element = mount(
      '<p style="position: fixed; margin: 0; left: 10px; top: 20px; width: 30px; height: 40px"></p>',
    );
    element.addEventListener('x', spy());
    window.addEventListener('x', spy());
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
    fire(root.activeElement, 'keydown', { key: 'Escape' }, KeyboardEvent);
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
    fire(root.querySelector('li'), 'mouseover');
    reference.deref().remove();
    await collect();
    clock.tick(1000);
    expect([countAlive([reference]), textOf('li')]).to.deep.equal([0, []]);
  });
});
