import { expect } from 'chai';
import { getHandlers, showPanel } from '../../lib/inspect/index.js';
import { configure, getListeners, install } from '../../lib/pure.js';
import { afterSpec, fire, mount, nextTask, spy, useClock } from '../support/tools.js';
import { liveJQuery } from './dispatchers.js';
import { jqueryOn, named } from './libraries.js';

describe('the panel in use', () => {
  let clock, root;
  const textOf = (selector) => [...root.querySelectorAll(selector)].map(({ textContent }) => textContent);
  const buttonNamed = (text, scope = root) =>
    [...scope.querySelectorAll('button')].find((one) => one.textContent === text || one.ariaLabel === text);
  const click = (text, scope) => buttonNamed(text, scope).click();
  const rowWith = (text) =>
    [...root.querySelectorAll('li')].find(({ textContent }) => textContent.includes(text));
  const press = (key, target = root.activeElement) => fire(target, 'keydown', { key }, KeyboardEvent);
  const filterBy = (value) => fire(Object.assign(root.querySelector('input'), { value }), 'input');
  const open = () => {
    afterSpec(showPanel());
    root = document.querySelector('eventador-panel').shadowRoot;
  };
  const until = async (isDone) => {
    while (!isDone()) await nextTask();
  };
  const stopRecording = async () => {
    click('Stop');
    await until(() => textOf('.status')[0]);
  };
  beforeEach(() => {
    clock = useClock();
    install();
  });

  it("pauses and removes one of jQuery's handlers, and shows one that joins a listener", async () => {
    const element = liveJQuery(mount());
    const ran = [];
    const add = (name, selector) =>
      jqueryOn(
        element,
        'x',
        selector,
        Object.defineProperty(() => ran.push(name), 'name', { value: name }),
      );
    const run = () => (fire(element), ran.splice(0).join());
    add('first', 'div[id]');
    add('second');
    element.id = 'a';
    element.jQuery123.events.x.delegateCount = 1;
    open();
    add('third');
    clock.tick(1000);
    click('Pause', rowWith('second'));
    expect([run(), getHandlers(element).length, textOf('.tag')]).to.deep.equal([
      'first,third',
      1,
      ['paused'],
    ]);
    click('Resume', rowWith('second'));
    click('Remove', rowWith('first'));
    expect([run(), element.jQuery123.events.x.delegateCount]).to.deep.equal(['second,third', 0]);
    for (const name of ['second', 'third']) click('Remove', rowWith(name));
    expect(getListeners()).to.deep.equal([]);
    add('later');
    expect(run()).to.equal('later');
  });

  it('shows where a handler is written and where it was added, and finds it by either', async () => {
    configure({ trace: true });
    function writtenUpHere() {}
    (function addedDownHere() {
      mount().addEventListener('x', writtenUpHere);
    })();
    open();
    await until(() => textOf('.added').length > 0);
    const [written, added] = textOf('.site');
    expect(added).to.include('addedDownHere');
    for (const words of [written, added]) {
      filterBy(words);
      expect(textOf('.name')).to.deep.equal(['writtenUpHere']);
    }
  });

  it('gives each handler a bar, and the time outside them to the event that took it', async () => {
    configure({ trace: 'calls' });
    const element = liveJQuery(mount());
    jqueryOn(element, 'a', '', named('quick'));
    jqueryOn(element, 'a', '', function slowAndRefusing() {
      return !clock.tick(20);
    });
    element.addEventListener('b', () => fire(element, 'c'));
    element.addEventListener('c', spy());
    open();
    click('Events');
    click('Record');
    fire(element, 'a');
    fire(element, 'b');
    clock.tick(300);
    await stopRecording();
    expect([textOf('.status'), textOf('.event .time'), textOf('.slowest .time')]).to.deep.equal([
      ['3 events. Slowest: 300 ms for b on div, 300 ms outside the handlers'],
      ['20 ms', '300 ms', '0.0 ms'],
      ['20 ms', '300 ms'],
    ]);
    expect(textOf('.who')[0]).to.match(/^by “return false” in slowAndRefusing, at .*panel-handlers/);
  });

  for (const [name, shown] of [
    ['save', 'save'],
    ['', 'anonymous'],
  ]) {
    it(`names both ${shown} and the time outside it where each takes a part`, async () => {
      const element = mount();
      configure({ trace: 'calls' });
      element.addEventListener(
        'x',
        Object.defineProperty(() => clock.tick(40), 'name', { value: name }),
      );
      open();
      click('Events');
      click('Record');
      fire(element, 'x');
      clock.tick(100);
      await stopRecording();
      expect(textOf('.status')).to.deep.equal([
        `1 event. Slowest: 140 ms for x on div, 40 ms in ${shown}, 100 ms outside the handlers`,
      ]);
    });
  }

  it('keeps a recording through Escape, showPanel and a double click, and shows that one runs', async () => {
    const [element, heard] = [mount(), spy()];
    element.addEventListener('x', spy());
    document.addEventListener('keydown', heard);
    open();
    click('Events');
    click('Record');
    expect([press('Escape').defaultPrevented, heard.calls.length]).to.deep.equal([false, 1]);
    click('Collapse');
    expect(textOf('.recording-sign')).to.deep.equal(['Recording']);
    const { host } = root;
    open();
    expect([root.host, textOf('.recording-sign')]).to.deep.equal([host, ['']]);
    fire(element);
    await stopRecording();
    fire(buttonNamed('Record'), 'click', { detail: 2 }, MouseEvent);
    press('Escape');
    expect(host.isConnected).to.equal(false);
    open();
    click('Events');
    await until(() => textOf('.event').length > 0);
    expect(textOf('.event b')).to.deep.equal(['x']);
  });

  it("pauses one of jQuery's handlers from the Element view, and records it as paused", async () => {
    const element = liveJQuery(mount());
    const [first, second] = [spy(), named('second')];
    for (const handler of [first, second]) jqueryOn(element, 'x', '', handler);
    open();
    click('Element');
    click('Pick an element');
    fire(element, 'click');
    click('Pause', rowWith('recorder'));
    click('Events');
    click('Record');
    fire(element);
    await stopRecording();
    expect([first.calls, textOf('.call .tag')]).to.deep.equal([[], ['paused', 'jQuery', 'jQuery']]);
  });

  it('keeps a filter for each view', () => {
    open();
    filterBy('resize');
    const filterIn = (view) => (click(view), root.querySelector('input').value);
    expect(['Element', 'Listeners'].map(filterIn)).to.deep.equal(['', 'resize']);
  });

  it('puts the focus on the next row, not on its buttons, after Enter on Remove', () => {
    for (const type of 'ab') window.addEventListener(type, spy());
    open();
    buttonNamed('Remove').focus();
    press('Enter');
    click('Remove');
    expect(root.activeElement).to.equal(rowWith('b window'));
  });

  it('does not open a row at the end of a drag', () => {
    window.addEventListener('a', spy());
    open();
    const dragBy = (clientX) => {
      fire(root.querySelector('.what'), 'mousedown', {}, MouseEvent);
      fire(root.querySelector('.what'), 'click', { clientX, detail: 1 }, MouseEvent);
      return root.querySelector('li').ariaExpanded;
    };
    expect([40, 2].map(dragBy)).to.deep.equal(['false', 'true']);
  });

  it('moves between the page and the panel on F6, also when it is collapsed', () => {
    const field = mount('<input>');
    open();
    press('F6');
    expect(root.activeElement).to.equal(null);
    field.focus();
    press('F6', field);
    expect(root.activeElement.ariaLabel).to.equal('Filter');
    press('F6');
    expect(document.activeElement).to.equal(field);
    click('Collapse');
    press('F6', field);
    expect(root.activeElement.ariaLabel).to.equal('Expand');
  });

  it('keeps from a focus trap that the focus leaves for the panel, and nothing else', () => {
    const [field, trap] = [mount('<input>'), spy()];
    open();
    document.addEventListener('focusout', trap);
    for (const relatedTarget of [root.host, document.body])
      fire(field, 'focusout', { relatedTarget }, FocusEvent);
    expect(trap.calls.map(([{ relatedTarget }]) => relatedTarget)).to.deep.equal([document.body]);
  });
});
