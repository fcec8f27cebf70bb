import { expect } from 'chai';
import fc from 'fast-check';
import { record } from '../../lib/inspect/index.js';
import { addListener, configure, getListeners, install, pause, removeListener } from '../../lib/pure.js';
import { growScene, scenes } from '../support/scenes.js';
import {
  afterSpec,
  collect,
  countAlive,
  fire,
  itCollects,
  mount,
  newFrame,
  spy,
  takeErrors,
  useClock,
} from '../support/tools.js';
import { named } from './libraries.js';

describe('record', () => {
  let outer, inner;
  const start = (options = { type: 'x' }) => {
    const recording = record(options);
    afterSpec(recording.stop);
    return recording;
  };
  const during = (work, options) => {
    const recording = start(options);
    work();
    return recording.stop();
  };
  const outcomesOf = ({ calls }) => calls.map(({ outcome }) => outcome);
  const outcomesAt = async (target) => outcomesOf((await during(() => fire(target)))[0]);
  beforeEach(() => {
    install();
    outer = mount('<div id="outer"><p class="inner"></p></div>');
    inner = outer.firstChild;
  });

  it('gives each event with its calls in order, timed where they have a wrapper, as plain data', async () => {
    const clock = useClock();
    const slow = () => clock.tick(30);
    const plain = () => clock.tick(5);
    class Menu {
      handleEvent = () => clock.tick(2);
    }
    const ids = [
      addListener(outer, 'x', slow, { max: 9 }),
      addListener(inner, 'x', plain),
      addListener(document, 'x', new Menu(), { max: 9, capture: true }),
    ];
    const events = await during(() => fire(inner));
    expect(events).to.deep.equal([
      {
        type: 'x',
        target: 'p.inner',
        duration: 32,
        busy: 37,
        defaultPrevented: false,
        calls: [
          { id: ids[2], target: 'document', name: 'Menu.handleEvent', duration: 2, outcome: 'called' },
          { id: ids[1], target: 'p.inner', name: 'plain', outcome: 'called' },
          { id: ids[0], target: 'div#outer', name: 'slow', duration: 30, outcome: 'called' },
        ],
      },
    ]);
    expect(JSON.parse(JSON.stringify(events))).to.deep.equal(events);
  });

  it("times a plain listener only if it was added under trace: 'calls'", async () => {
    for (const trace of [true, 'calls']) {
      configure({ trace });
      (function setUp() {
        inner.addEventListener('x', spy());
      })();
    }
    const [{ calls }] = await during(() => fire(inner));
    expect(calls.map((call) => ['duration' in call, call.site.name])).to.deep.equal([
      [false, 'setUp'],
      [true, 'setUp'],
    ]);
  });

  it('says why a callback did not run', async () => {
    useClock();
    pause([addListener(inner, 'x', spy()), addListener(inner, 'x', spy(), { max: 1 })]);
    for (const options of [{ debounce: 9 }, { keys: 'a' }, { delegate: 'b' }, { when: () => false }])
      addListener(inner, 'x', spy(), options);
    addListener(inner, 'x', () => expect.fail(), { max: 1 });
    addListener(inner, 'x', spy(), { stopPropagation: true });
    addListener(outer, 'x', spy());
    addListener(outer, 'x', spy(), { max: 1 });
    expect((await outcomesAt(inner)).join(' ')).to.equal(
      'paused paused held keys delegate when threw called unreached unreached',
    );
    expect(takeErrors()).to.have.length(1);
  });

  it('says "unknown" where it cannot tell which listener without a wrapper stopped the rest', async () => {
    inner.addEventListener('x', spy());
    inner.addEventListener('x', (event) => event.stopImmediatePropagation());
    inner.addEventListener('x', spy());
    outer.addEventListener('x', spy());
    expect(await outcomesAt(inner)).to.deep.equal(['called', 'unknown', 'unknown', 'unreached']);
  });

  it('names the line that first cancelled with effect, and the one that first stopped', async () => {
    const add = (callback, options) => inner.addEventListener('x', callback, options);
    add(function first(event) {
      event.preventDefault();
      event.cancelBubble = false;
      event.cancelBubble = true;
    });
    add(function second(event) {
      event.preventDefault();
      event.stopImmediatePropagation();
    });
    const [cancelled, other] = await during(() => [fire(inner), fire(inner, 'x', { cancelable: false })]);
    expect([cancelled.defaultPrevented, cancelled.prevented.name, cancelled.stopped.name]).to.deep.equal([
      true,
      'first',
      'first',
    ]);
    expect(cancelled.stopped.line - cancelled.prevented.line).to.equal(2);
    expect([other.defaultPrevented, other.prevented]).to.deep.equal([false, undefined]);
  });

  it('names the listener whose option cancelled or stopped', async () => {
    configure({ trace: true });
    addListener(inner, 'x', spy(), { preventDefault: true, stopPropagation: true });
    const [{ calls, prevented, stopped }] = await during(() => fire(inner));
    expect(prevented).to.have.keys('file', 'line', 'column', 'name');
    expect([prevented, stopped]).to.deep.equal([calls[0].site, calls[0].site]);
  });

  it('sees a property return false, and takes no notice of a call after the dispatch', async () => {
    inner.onclick = () => false;
    const events = await during(() => [inner.click(), fire(outer, 'click').preventDefault()], {
      type: 'click',
    });
    expect(events.map((event) => [event.defaultPrevented, event.prevented])).to.deep.equal([
      [true, undefined],
      [false, undefined],
    ]);
  });

  it('follows listeners that come and go during the dispatch', async () => {
    const doomed = [
      addListener(outer, 'x', named('removed')),
      addListener(outer, 'x', named('wrapped'), { max: 1 }),
    ];
    addListener(inner, 'x', function meddler() {
      doomed.forEach(removeListener);
      addListener(inner, 'x', named('tooLate'));
      addListener(document, 'x', named('inTime'));
    });
    const [{ calls }] = await during(() => fire(inner));
    expect(calls.map(({ name, outcome }) => `${name} ${outcome}`)).to.deep.equal([
      'meddler called',
      'inTime called',
    ]);
  });

  it('puts a listener that is added meanwhile in its place, and leaves out one for another type', async () => {
    addListener(inner, 'x', function meddler() {
      addListener(outer, 'y', named('otherType'));
      addListener(outer, 'x', named('second'), { max: 1 });
    });
    addListener(outer, 'x', named('first'));
    addListener(document, 'x', named('third'));
    const [{ calls }] = await during(() => fire(inner));
    expect(calls.map(({ name }) => name)).to.deep.equal(['meddler', 'first', 'second', 'third']);
  });

  it('says "unknown" of a listener that came or went while it could not be told who was running', async () => {
    const add = () => void addListener(inner, 'x', named('added'));
    addListener(inner, 'x', add, true);
    addListener(inner, 'x', named('bubbling'));
    addListener(outer, 'x', () => void removeListener(doomed));
    const doomed = addListener(outer, 'x', named('doomed'));
    expect(await outcomesAt(inner)).to.deep.equal(['called', 'called', 'unknown', 'called', 'unknown']);
  });

  it('counts a `once` listener as called, though it ends before its call', async () => {
    addListener(inner, 'x', spy());
    addListener(inner, 'x', spy(), { once: true });
    expect(await outcomesAt(inner)).to.deep.equal(['called', 'called']);
  });

  it('lets a property stop the event, and then takes the listeners beside it as called', async () => {
    inner.addEventListener('click', named('beside'));
    inner.onclick = function guard(event) {
      event.stopPropagation();
    };
    outer.addEventListener('click', named('above'));
    outer.onclick = (event) => event.preventDefault();
    const [first, second] = await during(() => [inner.click(), outer.click()], { type: 'click' });
    expect([outcomesOf(first), first.stopped.name]).to.deep.equal([['called', 'unreached'], 'guard']);
    expect([outcomesOf(second), second.defaultPrevented]).to.deep.equal([['called'], true]);
  });

  it('cannot tell whether a property that stops at once came before a listener', async () => {
    addListener(inner, 'click', spy(), { max: 9 });
    inner.onclick = (event) => event.stopImmediatePropagation();
    addListener(inner, 'click', spy());
    const [event] = await during(() => inner.click(), { type: 'click' });
    expect(outcomesOf(event)).to.deep.equal(['called', 'unknown']);
  });

  it('can be stopped by a listener with a wrapper', async () => {
    const recording = start();
    addListener(inner, 'x', () => void recording.stop(), { max: 9 });
    addListener(inner, 'x', spy());
    fire(inner);
    expect((await recording.stop()).map(outcomesOf)).to.deep.equal([['called', 'unknown']]);
  });

  it('leaves out the listeners above an event that does not bubble', async () => {
    for (const capture of [false, true]) addListener(outer, 'x', named(`${capture}`), capture);
    addListener(inner, 'x', { handleEvent() {} });
    const [{ calls }] = await during(() => fire(inner, 'x', { bubbles: false }));
    expect(calls.map(({ name }) => name)).to.deep.equal(['true', 'handleEvent']);
  });

  // In a frame, since this window's own listener keeps an error from all others.
  describe('of a listener that throws', () => {
    let frame, body, fail;
    const outcomesIn = async (work) => (await during(work)).map(outcomesOf);
    beforeEach(() => {
      frame = newFrame();
      ({ body } = frame.document);
      frame.onerror = () => true;
      fail = new frame.Function('throw new Error("broken")');
    });

    it('blames it where it is alone at its stop', async () => {
      addListener(body, 'x', fail);
      addListener(frame.document, 'x', spy());
      expect(await outcomesIn(() => fire(body))).to.deep.equal([['threw', 'called']]);
    });

    it('blames nobody among several without a wrapper', async () => {
      for (const callback of [fail, spy()]) addListener(body, 'x', callback);
      expect(await outcomesIn(() => fire(body))).to.deep.equal([['unknown', 'unknown']]);
    });

    it('blames it where it runs before the recording has heard of the event', async () => {
      addListener(frame, 'x', fail, true);
      addListener(body, 'x', spy());
      expect(await outcomesIn(() => fire(body, 'x', {}, frame.Event))).to.deep.equal([['threw', 'called']]);
    });

    it("does not take an element's error event for a throw", async () => {
      addListener(body, 'x', () => void fire(body.appendChild(document.createElement('img')), 'error'));
      expect(await outcomesIn(() => fire(body))).to.deep.equal([['called']]);
    });
  });

  it('records the types that have a listener, or get one, and only within a node', async () => {
    inner.addEventListener('a', spy());
    const work = () => {
      inner.addEventListener('b', spy());
      for (const type of ['a', 'b', 'c']) [inner, outer].forEach((target) => fire(target, type));
    };
    const summary = async (options) =>
      (await during(work, options)).map(({ type, target }) => `${type} ${target}`);
    expect(await summary({})).to.deep.equal(['a p.inner', 'a div#outer', 'b p.inner', 'b div#outer']);
    expect(await summary({ within: inner, type: ['a', 'c'] })).to.deep.equal(['a p.inner', 'c p.inner']);
  });

  it('sees events that never come to the window', async () => {
    const closed = inner.attachShadow({ mode: 'closed' }).appendChild(document.createElement('b'));
    const targets = [closed, document.createElement('i'), new EventTarget(), newFrame().document.body];
    for (const target of targets) addListener(target, 'x', spy(), { once: true });
    const events = await during(() => targets.forEach((target) => fire(target, 'x', { composed: false })));
    expect(events.map((event) => `${event.target} ${outcomesOf(event)}`)).to.deep.equal([
      'b called',
      'i called',
      'EventTarget called',
      'body called',
    ]);
  });

  it('takes an option that is undefined for one that is left out', async () => {
    inner.addEventListener('x', spy());
    expect(await during(() => fire(inner), { type: undefined, within: undefined })).to.have.length(1);
  });

  for (const [where, targetOf, capture] of [
    ['the window', () => window, false],
    ['the window, capturing', () => window, true],
    ['a target outside any tree', () => new EventTarget(), false],
  ]) {
    it(`lists a plain listener that removes itself from ${where}`, async () => {
      const target = targetOf();
      const id = addListener(target, 'x', () => removeListener(id), capture);
      expect(await outcomesAt(target)).to.deep.equal(['called']);
    });
  }

  it('follows an event into a closed shadow tree', async () => {
    const closed = inner.attachShadow({ mode: 'closed' }).appendChild(document.createElement('b'));
    for (const target of [closed, outer]) target.addEventListener('x', spy());
    const [{ target, calls }] = await during(() => fire(closed));
    expect([target, calls.map((call) => call.target)]).to.deep.equal(['b', ['b', 'div#outer']]);
  });

  it('keeps nested events, and two dispatches of one event, apart', async () => {
    addListener(inner, 'x', () => fire(outer), { max: 9 });
    const events = await during(() => inner.dispatchEvent(fire(inner)));
    expect(events.map(({ target, calls }) => `${target} ${calls.length}`)).to.deep.equal([
      'p.inner 1',
      'div#outer 0',
      'p.inner 1',
      'div#outer 0',
    ]);
  });

  it('can be stopped by a listener, and a second time', async () => {
    const recording = start();
    inner.addEventListener('x', () => void recording.stop());
    outer.addEventListener('x', spy());
    fire(inner);
    fire(inner);
    expect((await recording.stop()).map(outcomesOf)).to.deep.equal([['called', 'unknown']]);
  });

  for (const trace of [false, 'calls']) {
    it(`agrees with the real calls on random trees, and changes none of them, with trace: ${trace}`, async () => {
      configure({ trace });
      const play = async (scene, recording) => {
        const { origin, called, ids } = growScene(scene, { mayStop: true });
        const { defaultPrevented } = fire(origin);
        const [event] = (await recording?.stop()) ?? [];
        ids.forEach(removeListener);
        return { called, event, defaultPrevented, order: called.map((id) => ids.indexOf(id)) };
      };
      const agrees = async (scene) => {
        const [unwatched, { called, event, defaultPrevented, order }] = [
          await play(scene),
          await play(scene, start()),
        ];
        const idsThatWere = (wanted) =>
          event.calls.filter(({ outcome }) => outcome === wanted).map(({ id }) => id);
        expect(order).to.deep.equal(unwatched.order);
        expect(idsThatWere('called')).to.deep.equal(
          called.filter((id) => !idsThatWere('unknown').includes(id)),
        );
        expect([event.defaultPrevented, 'prevented' in event]).to.deep.equal([
          defaultPrevented,
          defaultPrevented,
        ]);
        if (trace) expect(idsThatWere('unknown')).to.deep.equal([]);
      };
      await fc.assert(fc.asyncProperty(scenes, agrees), { seed: 15, numRuns: 300 });
    });
  }

  it('holds the last 1,000 events', async () => {
    const work = () => {
      for (let index = 0; index < 1005; index++) fire(Object.assign(inner, { id: `n${index}` }));
    };
    const events = await during(work);
    expect([events.length, events[0].target, events[999].target]).to.deep.equal([
      1000,
      'p#n5.inner',
      'p#n1004.inner',
    ]);
  });

  it('lists no listener of its own, and leaves Event as it was when the last recording stops', async () => {
    const before = Object.getOwnPropertyDescriptors(Event.prototype);
    const [first, second] = [start(), start()];
    expect(getListeners()).to.deep.equal([]);
    await first.stop();
    inner.addEventListener('x', (event) => event.preventDefault());
    fire(inner);
    expect([(await first.stop()).length, 'prevented' in (await second.stop())[0]]).to.deep.equal([0, true]);
    expect(Object.getOwnPropertyDescriptors(Event.prototype)).to.deep.equal(before);
  });

  it('refuses bad options, and then records nothing', () => {
    const { preventDefault } = Event.prototype;
    expect(() => record('click')).to.throw(TypeError, /options must be/);
    expect(() => record({ type: 'x', within: window })).to.throw(TypeError, /within must be a node/);
    expect(() => record({ types: ['x'] })).to.throw(TypeError, /type, within/);
    expect(Event.prototype.preventDefault).to.equal(preventDefault);
  });

  itCollects('keeps no element and no event while it runs, even under fake timers', async () => {
    useClock();
    const use = (element) => {
      const recording = start({ within: element });
      element.addEventListener('x', Function('event', 'event.preventDefault()'));
      const event = fire(outer.appendChild(element));
      element.remove();
      return [recording, new WeakRef(element), new WeakRef(event)];
    };
    const [recording, ...references] = use(document.createElement('p'));
    await collect();
    expect([countAlive(references), (await recording.stop()).length]).to.deep.equal([0, 1]);
  });
});
