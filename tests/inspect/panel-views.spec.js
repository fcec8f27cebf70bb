import { expect } from 'chai';
import { showPanel } from '../../lib/inspect/index.js';
import { configure, getListeners, install, pause } from '../../lib/pure.js';
import {
  afterSpec,
  collect,
  countAlive,
  fire,
  itCollects,
  mount,
  nextTask,
  replace,
  spy,
  takeErrors,
  useClock,
} from '../support/tools.js';
import { jqueryOn, named, renderReact, vueOn } from './libraries.js';

describe("the panel's", () => {
  let clock, root, close;
  const textOf = (selector) => [...root.querySelectorAll(selector)].map(({ textContent }) => textContent);
  const click = (text) =>
    [...root.querySelectorAll('button')]
      .find((one) => one.textContent === text || one.ariaLabel === text)
      .click();
  const press = (key) =>
    ['keydown', 'keyup'].map((type) => fire(root.activeElement, type, { key }, KeyboardEvent));
  const filterBy = (value) => fire(Object.assign(root.querySelector('input'), { value }), 'input');
  const open = (view) => {
    afterSpec((close = showPanel()));
    root = document.querySelector('eventador-panel').shadowRoot;
    click(view);
  };
  beforeEach(() => {
    clock = useClock();
    install();
  });

  describe('Listeners view', () => {
    const openRow = () => root.querySelector('.what').click();

    it("folds React's own listeners into one row, which the filter finds", () => {
      configure({ ids: 'never' });
      renderReact(mount('<main></main>'), ['p', {}]);
      mount().addEventListener('x', spy());
      open('Listeners');
      expect(textOf('.what')).to.deep.equal(['x div', 'React’s own main']);
      filterBy('react');
      openRow();
      expect([textOf('.count'), textOf('.member b')[0]]).to.deep.equal([['20'], 'auxclick']);
    });

    it("names the handlers behind jQuery's and Vue's listeners", () => {
      const element = mount();
      for (const name of ['save', 'close']) jqueryOn(element, 'a', undefined, named(name));
      vueOn(element, 'b', named('toggle'));
      open('Listeners');
      expect(textOf('.name')).to.deep.equal(['jQuery: save', 'jQuery: close', 'toggle']);
    });

    it('gives one row to a line that several callers reach, and opens into its frames', async () => {
      configure({ trace: true });
      const element = mount();
      function subscribe() {
        element.addEventListener('x', spy());
      }
      subscribe();
      subscribe();
      open('Listeners');
      expect(textOf('.count')).to.deep.equal(['2']);
      openRow();
      expect(textOf('.frame')[0]).to.include('subscribe');
      root.querySelector('.member').click();
      filterBy('subscribe');
      expect(textOf('.stack')).to.have.length(2);
    });

    it('leaves a key with a modifier to the browser, and stays on a row that has nothing further', () => {
      mount().addEventListener('x', spy());
      open('Listeners');
      const row = root.querySelector('.row');
      row.focus();
      const key = fire(row, 'keydown', { key: 'ArrowRight', altKey: true }, KeyboardEvent);
      expect([key.defaultPrevented, textOf('.member')]).to.deep.equal([false, []]);
      press('ArrowLeft');
      expect(root.activeElement).to.equal(row);
      Array(9).fill('ArrowRight').forEach(press);
      expect(root.activeElement).to.equal([...row.querySelectorAll('button')].at(-1));
      expect(press('Enter')[0].defaultPrevented).to.equal(false);
    });
  });

  describe('Element view', () => {
    const pick = (element) => [click('Pick an element'), fire(element, 'click')];

    it("lists the path's handlers by type, the element's own types first", () => {
      const list = mount('<ul><li></li></ul>');
      document.addEventListener('a', function above() {});
      list.addEventListener('z', function outer() {}, true);
      list.firstChild.addEventListener('z', function inner() {});
      list.firstChild.ondrop = function drop() {};
      open('Element');
      pick(list.firstChild);
      expect(textOf('.heading b').filter((type) => type !== 'error')).to.include.ordered.members([
        'drop',
        'z',
        'a',
      ]);
      filterBy('z');
      expect([textOf('.name'), textOf('.tag')]).to.deep.equal([['outer', 'inner'], ['capture']]);
      click('Parent');
      expect([textOf('.status'), textOf('.name')]).to.deep.equal([['ul'], ['outer']]);
      click('Pause z on ul');
      expect(textOf('.tag')).to.deep.equal(['paused', 'capture']);
    });

    it("shows a listener's options, and finds it by them", () => {
      const element = mount();
      for (const keys of ['Enter', 'Escape'])
        element.addEventListener('keydown', spy(), { keys, capture: true });
      open('Element');
      pick(element);
      filterBy('escape');
      expect([textOf('.options'), textOf('.tag')]).to.deep.equal([['keys: "Escape"'], ['capture']]);
    });

    it("marks a library's handlers, and the type that their author wrote", () => {
      configure({ ids: 'never', trace: true });
      const container = mount();
      renderReact(container, ['input', { onChange: named('typed') }]);
      container.firstChild.addEventListener('input', named('typedToo'));
      open('Element');
      pick(container.firstChild);
      filterBy('typed');
      expect([textOf('.name'), textOf('.tag')]).to.deep.equal([
        ['typedToo', 'typed'],
        ['React', 'as change'],
      ]);
      expect(textOf('.site')).to.have.length(1);
    });

    it('picks at the release of the pointer, and keeps the rest of that press from the page', () => {
      const [element, heard] = [mount(), []];
      for (const type of ['pointerdown', 'mouseup', 'click']) {
        element.addEventListener(type, () => heard.push(type));
      }
      open('Element');
      click('Pick an element');
      for (const type of ['pointerdown', 'pointerup', 'mouseup', 'pointermove', 'click']) fire(element, type);
      expect([textOf('.status'), heard]).to.deep.equal([['div'], []]);
      click('Pick an element');
      // A disabled control gets no click.
      for (const type of ['pointerup', 'pointerdown', 'click']) fire(element, type);
      expect(heard).to.deep.equal(['pointerdown', 'click']);
    });

    it('keeps the repeats of the Enter that has picked from the page, and lets the next press through', () => {
      const [field, heard] = [mount('<input>'), []];
      field.addEventListener('keydown', ({ key }) => heard.push(key));
      open('Element');
      click('Pick an element');
      field.focus();
      for (const init of [{ key: 'Enter' }, { key: 'Enter', repeat: true }, { key: 'a' }])
        fire(field, 'keydown', init, KeyboardEvent);
      expect([textOf('.status'), heard]).to.deep.equal([['input'], ['a']]);
    });

    it('lets other keys and scrolling through while it picks, and takes the focused element on Enter', () => {
      const field = mount('<input>');
      field.focus();
      open('Element');
      click('Pick an element');
      expect(press('Enter')[0].defaultPrevented).to.equal(false);
      expect(fire(field, 'keydown', { key: 'Tab' }, KeyboardEvent).defaultPrevented).to.equal(false);
      expect(fire(field, 'touchstart').defaultPrevented).to.equal(false);
      field.focus();
      fire(field, 'pointermove');
      fire(field, 'pointermove');
      fire(field, 'keydown', { key: 'Enter' }, KeyboardEvent);
      expect(textOf('.status')).to.deep.equal(['input']);
    });

    it('puts the types of the nearest handlers first, for an element that has none itself', () => {
      const button = mount('<button><i></i></button>');
      document.addEventListener('a', spy());
      button.addEventListener('z', spy());
      open('Element');
      pick(button.firstChild);
      expect(textOf('.heading b').slice(0, 2)).to.deep.equal(['z', 'a']);
    });

    it("keeps the press from the window's capturing listeners, and leaves their order and pending calls", () => {
      const heard = [];
      const add = (name, options) =>
        window.addEventListener('mousedown', () => heard.push(name), { capture: true, ...options });
      const element = mount();
      add('debounced', { debounce: 5000 });
      fire(element, 'mousedown');
      add('plain');
      add('wrapped', { max: 9 });
      add('once', { once: true });
      pause([add('paused'), add('paused and wrapped', { max: 9 })]);
      const before = getListeners();
      open('Element');
      click('Pick an element');
      expect(getListeners()).to.deep.equal(before);
      for (const type of ['mousedown', 'click']) fire(element, type);
      clock.tick(5000);
      expect(heard.splice(0)).to.deep.equal(['debounced']);
      fire(element, 'mousedown');
      fire(element, 'mousedown');
      expect(heard).to.deep.equal(['plain', 'wrapped', 'once', 'plain', 'wrapped']);
    });

    it('picks by the arrow keys, and gives up on Escape without closing', () => {
      const element = mount('<div><b></b><i></i></div>');
      open('Element');
      click('Pick an element');
      fire(element, 'pointermove');
      ['ArrowDown', 'ArrowRight', 'Enter'].forEach(press);
      expect(textOf('.status')).to.deep.equal(['i']);
      click('Pick an element');
      press('ArrowUp');
      expect(textOf('.status')).to.deep.equal(['body']);
      press('Escape');
      expect([textOf('.status'), root.host.isConnected]).to.deep.equal([['i'], true]);
    });

    for (const [how, leave] of [
      ['the view is left', () => click('Events')],
      ['the panel is closed', () => close()],
      ['the button is pressed again', () => click('Pick an element')],
    ]) {
      it(`gives the input back to the page when ${how}`, () => {
        const callback = spy();
        window.addEventListener('mousedown', callback, true);
        open('Element');
        click('Pick an element');
        leave();
        expect([fire(mount(), 'mousedown').defaultPrevented, callback.calls.length]).to.deep.equal([
          false,
          1,
        ]);
      });
    }

    itCollects('keeps no element alive', async () => {
      const reference = new WeakRef(document.body.appendChild(document.createElement('p')));
      reference.deref().addEventListener('x', spy());
      open('Element');
      pick(reference.deref());
      expect(textOf('.status')).to.deep.equal(['p']);
      reference.deref().remove();
      await collect();
      expect(countAlive([reference])).to.equal(0);
    });
  });

  describe('Events view', () => {
    async function recordThis(work) {
      open('Events');
      click('Record');
      work();
      click('Stop');
      while (!textOf('.status')[0]) await nextTask();
    }

    it('draws the calls as bars, marks the slowest, and says who cancelled and stopped', async () => {
      configure({ trace: 'calls' });
      const element = mount();
      element.addEventListener('x', function quick() {
        clock.tick(10);
      });
      element.addEventListener('x', spy(), { keys: 'a' });
      element.addEventListener('x', function slow(event) {
        clock.tick(40);
        event.preventDefault();
        event.stopPropagation();
      });
      document.addEventListener('x', spy());
      await recordThis(() => fire(element));
      expect([...root.querySelectorAll('.bar')].map(({ style }) => style.width)).to.deep.equal([
        '25%',
        '0%',
        '100%',
      ]);
      expect([textOf('.slowest .name'), textOf('.event .time'), textOf('.hint')]).to.deep.equal([
        ['slow'],
        ['50 ms'],
        [''],
      ]);
      expect(textOf('.tag')).to.deep.equal(['cancelled', 'stopped', 'refused by keys', 'unreached']);
      expect(textOf('.verdict').join()).to.match(/^Cancelled at .* in slow,Stopped at .* in slow$/);
    });

    it('says what it can without tracing, and how to learn more', async () => {
      const element = Object.assign(mount(), { onclick: () => false });
      element.addEventListener('x', function guard() {}, { preventDefault: true });
      await recordThis(() => [element.click(), fire(element)]);
      expect(textOf('.who')).to.deep.equal([
        'by “return false” in the onclick of div',
        'by an option of guard',
      ]);
      expect(textOf('.hint')[0]).to.include('data-trace="calls"');
    });

    it('marks a call that threw, calls a nameless one anonymous, and finds them by the filter', async () => {
      configure({ trace: 'calls' });
      const element = mount();
      element.addEventListener('x', () => {
        clock.tick(20);
        expect.fail();
      });
      await recordThis(() => fire(element));
      expect(takeErrors()).to.have.length(1);
      filterBy('threw');
      expect([textOf('.badge'), textOf('.call .name'), textOf('.status')]).to.deep.equal([
        ['slowest', 'threw'],
        ['anonymous'],
        ['1 event. Slowest: 20 ms in anonymous'],
      ]);
    });

    it('says who cancelled as far as it can be known', async () => {
      const { preventDefault } = Event.prototype;
      const element = mount();
      element.addEventListener('a', () => {}, { preventDefault: true, stopPropagation: true });
      element.addEventListener('b', (event) => preventDefault.call(event));
      await recordThis(() => [fire(element, 'a'), fire(element, 'b')]);
      expect(textOf('.who').at(-1)).to.equal('by code that was not seen');
      filterBy('stopped');
      expect(textOf('.who')).to.deep.equal(['by a listener’s option', 'by a listener’s option']);
    });

    it('opens a run of motion that holds a slow call', async () => {
      const element = mount();
      element.addEventListener('mousemove', () => clock.tick(20), { max: 9 });
      await recordThis(() => [fire(element, 'mousemove'), fire(element, 'mousemove')]);
      expect(textOf('.event b')).to.deep.equal(['2 events', 'mousemove', 'mousemove']);
    });

    it('shows the properties that an event came to, among its listeners', async () => {
      const outer = mount('<div><p><b></b></p></div>');
      const [middle, inner] = outer.querySelectorAll('*');
      inner.onclick = function save() {};
      middle.addEventListener('click', function guard(event) {
        event.stopPropagation();
      });
      outer.onclick = function unreached() {};
      await recordThis(() => [inner.click(), outer.click()]);
      expect([textOf('.event .target'), textOf('.call .name')]).to.deep.equal([
        ['b', 'div'],
        ['save', 'guard', 'unreached'],
      ]);
    });

    it('opens only the events that stand out among many, and names the slowest call', async () => {
      configure({ trace: 'calls' });
      const element = mount();
      const add = (type, deed) => element.addEventListener(type, { [type]: (event) => deed(event) }[type]);
      add('quiet', () => {});
      add('slow', () => clock.tick(30));
      add('cancelled', (event) => event.preventDefault());
      await recordThis(() =>
        ['quiet', 'quiet', 'slow', 'quiet', 'cancelled'].map((type) => fire(element, type)),
      );
      expect([textOf('.call .name'), textOf('.status')]).to.deep.equal([
        ['slow', 'cancelled'],
        ['5 events. Slowest: 30 ms in slow'],
      ]);
      filterBy('quiet');
      expect(textOf('.call .name')).to.deep.equal(['quiet', 'quiet', 'quiet']);
    });

    it("folds a run of motion, and leaves out the panel's own events and those that nothing handled", async () => {
      const element = mount();
      for (const type of ['mousemove', 'click']) element.addEventListener(type, spy());
      await recordThis(() => {
        for (const type of ['mousemove', 'mousemove', 'mousemove', 'click']) fire(element, type);
        for (let count = 0; count < 1000; count++) fire(document.body, 'click');
      });
      expect([textOf('.event b'), textOf('.status')]).to.deep.equal([['3 events', 'click'], ['4 events']]);
      root.querySelector('.event').click();
      expect(textOf('.event b')).to.have.length(5);
      filterBy('click');
      expect(textOf('.event b')).to.deep.equal(['click']);
    });

    it('stops recording when the panel is closed', () => {
      const { preventDefault } = Event.prototype;
      open('Events');
      click('Record');
      expect([Event.prototype.preventDefault === preventDefault, getListeners()]).to.deep.equal([false, []]);
      close();
      expect(Event.prototype.preventDefault).to.equal(preventDefault);
    });
  });

  describe('frame', () => {
    it('has tabs that the arrow keys move through', () => {
      open('Listeners');
      const selected = (key) => (press(key), textOf('[aria-selected=true]')[0]);
      expect(['ArrowRight', 'ArrowLeft', 'ArrowLeft'].map(selected)).to.deep.equal([
        'Element',
        'Listeners',
        'Events',
      ]);
    });

    for (const [screen, matching, edges] of [
      ['a desktop', undefined, ['right', 'bottom', 'left', 'top', 'right']],
      ['a narrow screen', 'max-width', ['bottom', 'top', 'bottom']],
      ['a short screen', 'max-height', ['right', 'left', 'right']],
    ]) {
      it(`goes round the edges that suit ${screen}`, () => {
        replace(window, 'matchMedia', (query) => ({ matches: query.includes(matching) }));
        open('Listeners');
        for (const edge of edges) {
          expect(root.querySelector('.panel').dataset.edge).to.equal(edge);
          click('Move to another edge');
        }
      });
    }

    it('collapses to its header, and expands', () => {
      open('Collapse');
      expect(root.querySelector('.panel').offsetHeight).to.be.below(50);
      click('Expand');
      expect(root.querySelector('input').offsetHeight).to.be.above(0);
    });

    it('goes into a modal dialog, and out of one that is removed', async () => {
      const dialog = mount('<dialog><button></button></dialog>');
      dialog.showModal();
      open('Listeners');
      expect(root.host.parentNode).to.equal(dialog);
      dialog.parentNode.remove();
      await nextTask();
      expect(root.host.parentNode).to.equal(document.documentElement);
    });
  });
});
