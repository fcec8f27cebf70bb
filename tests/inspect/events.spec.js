import { expect } from 'chai';
import { invoke, monitor } from '../../lib/inspect/index.js';
import { addListener, getListeners, install, removeListener, upgrade } from '../../lib/pure.js';
import { afterSpec, collect, countAlive, fire, itCollects, mount, replace, spy } from '../support/tools.js';

describe('invoke', () => {
  it('calls the matching callbacks with a stand-in, past their options, and dispatches nothing', () => {
    const [element, callback, handleEvent, above] = [mount(), spy(), spy(), spy()];
    const standIn = { data: 1 };
    addListener(element, 'message', callback, { debounce: 50, keys: 'a', metadata: true });
    addListener(element, 'message', { handleEvent });
    addListener(document, 'message', above, true);
    expect(invoke({ target: element, type: 'message' }, standIn)).to.equal(2);
    expect([callback.selves[0], callback.calls[0][0], handleEvent.calls[0][0]]).to.have.ordered.members([
      element,
      standIn,
      standIn,
    ]);
    expect([callback.calls[0][1].calls, above.calls.length, standIn]).to.deep.equal([1, 0, { data: 1 }]);
  });

  it("skips a listener that an earlier one removes, and throws a callback's error to the caller", () => {
    const element = mount();
    addListener(element, 'x', () => removeListener(second));
    const second = addListener(element, 'x', () => expect.fail());
    expect(invoke(element, {})).to.equal(1);
    expect(() =>
      invoke(
        addListener(element, 'y', () => expect.fail('thrown')),
        {},
      ),
    ).to.throw('thrown');
    expect(() => invoke({}, {})).to.throw(TypeError);
  });
});

describe('monitor', () => {
  const typesIn = (log) => log.calls.map(([event]) => event.type);

  it('reports the types listened for, once an event, until it is stopped', () => {
    const [element, log] = [mount('<div><p></p></div>'), spy()];
    addListener(element, 'a', spy());
    addListener(element, 'a', spy());
    addListener(element.firstChild, 'a', (event) => event.stopPropagation());
    const [stop, stopOther] = [monitor(element, log), monitor(element, log)];
    stopOther();
    ['a', 'b'].forEach((type) => fire(element.firstChild, type));
    stop();
    fire(element, 'a');
    expect(typesIn(log)).to.deep.equal(['a']);
  });

  it('reports given types that nobody listens for, unlisted and free of rules', () => {
    install();
    upgrade({}, { max: 1 });
    const [element, log] = [mount(), spy()];
    afterSpec(monitor({ target: element, type: ['a', 'b'] }, log));
    ['a', 'b', 'c', 'a'].forEach((type) => fire(element, type));
    expect([typesIn(log), getListeners()]).to.deep.equal([['a', 'b', 'a'], []]);
  });

  it('reports each event within a node once, whether or not anything listens there', () => {
    const [outer, log] = [mount('<div><p></p><p></p></div>'), spy()];
    const hidden = outer.lastChild.attachShadow({ mode: 'open' }).appendChild(document.createElement('b'));
    afterSpec(monitor({ within: document.body, type: 'click' }, log));
    outer.firstChild.click();
    fire(document.head, 'click');
    for (const target of [outer.firstChild, hidden]) addListener(target, 'a', spy());
    afterSpec(monitor({ within: outer, type: 'a' }, log));
    fire(outer.firstChild, 'a');
    fire(hidden, 'a', { composed: false });
    expect(typesIn(log)).to.deep.equal(['click', 'a', 'a']);
  });

  it('reports a type anywhere on the page, but for a group only where it listens', () => {
    const [element, ofPage, ofGroup] = [mount(), spy(), spy()];
    addListener(element, 'a', spy(), { group: 'menu' });
    afterSpec(monitor({ type: 'a' }, ofPage));
    afterSpec(monitor({ type: 'a', group: 'menu' }, ofGroup));
    [element, document.body].forEach((target) => fire(target, 'a'));
    expect([ofPage.calls.length, ofGroup.calls.length]).to.deep.equal([2, 1]);
  });

  it('logs to the console by default, and refuses bad arguments', () => {
    replace(console, 'log', spy());
    const target = new EventTarget();
    monitor({ target, type: 'a' });
    const event = fire(target, 'a');
    expect(console.log.calls).to.deep.equal([['%s on %s', 'a', 'EventTarget', event]]);
    expect(() => monitor(null)).to.throw(TypeError, /which/);
    expect(() => monitor(target, 'log')).to.throw(TypeError, /log must be a function/);
  });

  itCollects('keeps no target alive', async () => {
    const watch = (target) => [monitor({ target, type: 'a' }, spy()), new WeakRef(target)];
    const [stop, reference] = watch(document.createElement('p'));
    await collect();
    expect(countAlive([reference])).to.equal(0);
    stop();
  });
});
