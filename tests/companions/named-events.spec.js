import { expect } from 'chai';
import * as entry from '../../lib/companions/named-events.js';
import { getListeners, pause, removeListeners, resume } from '../../lib/pure.js';
import { collect, countAlive, itCollects, mount, spy, takeErrors } from '../support/tools.js';

const { api } = entry;

/** Calls a method, checks that `done` got the result once and at once, and gives it. */
function ask(method, ...args) {
  const done = spy(() => 'not the result');
  const result = api[method](...args, done);
  expect(done.calls).to.deep.equal([[result]]);
  return result;
}

const addCallback = (callbackName, fn = spy()) => ask('registerEventCallback', 'e', callbackName, fn);

describe('named-events', () => {
  beforeEach(() => ask('registerEvent', 'e'));
  afterEach(() => ask('listEvents').forEach((name) => ask('removeEvent', name)));

  it('exports the api alone, and installs no patch', () => {
    addCallback('a');
    expect([Object.keys(entry), window.eventadorListener]).to.deep.equal([['api'], undefined]);
  });

  it('defines an element that has the same api', () => {
    expect(mount('<tdp-event-manager></tdp-event-manager>').api).to.equal(api);
    expect(document.createElement('tdp-event-manager').api).to.equal(api);
  });

  it('registers, lists and removes events', () => {
    expect(['2', '1', 'e'].map((name) => ask('registerEvent', name))).to.deep.equal([true, true, false]);
    expect(ask('listEvents')).to.deep.equal(['e', '2', '1']);
    expect([ask('removeEvent', '2'), ask('removeEvent', '2')]).to.deep.equal([true, false]);
    expect([ask('eventIsRegistered', '1'), ask('eventIsRegistered', '2')]).to.deep.equal([true, false]);
  });

  it('registers, lists and removes callbacks', () => {
    expect(ask('listEventCallbacks', 'e')).to.deep.equal([]);
    expect([addCallback('b'), addCallback('a')]).to.deep.equal([true, true]);
    expect(ask('listEventCallbacks', 'e')).to.deep.equal(['b', 'a']);
    expect(['b', 'b'].map((name) => ask('removeEventCallback', 'e', name))).to.deep.equal([true, false]);
    expect(['a', 'b'].map((name) => ask('eventCallbackIsRegistered', 'e', name))).to.deep.equal([
      true,
      false,
    ]);
  });

  it('answers false, or an empty list, about an unknown event', () => {
    expect([
      ask('registerEventCallback', 'unknown', 'a', spy()),
      ask('triggerEvent', 'unknown', 1),
      ask('removeEventCallback', 'unknown', 'a'),
      ask('eventCallbackIsRegistered', 'unknown', 'a'),
      ask('listEventCallbacks', 'unknown'),
    ]).to.deep.equal([false, false, false, false, []]);
  });

  it('keeps the callbacks of an event that is registered again, but not of one that was removed', () => {
    addCallback('a');
    ask('registerEvent', 'e');
    expect(ask('listEventCallbacks', 'e')).to.deep.equal(['a']);
    ask('removeEvent', 'e');
    ask('registerEvent', 'e');
    expect([ask('listEventCallbacks', 'e'), getListeners()]).to.deep.equal([[], []]);
  });

  for (const name of ['__proto__', 'constructor', 'hasOwnProperty', ' ']) {
    it(`takes "${name}" as a name`, () => {
      const fn = spy();
      expect([ask('eventIsRegistered', name), ask('registerEvent', name)]).to.deep.equal([false, true]);
      expect(ask('eventCallbackIsRegistered', name, name)).to.equal(false);
      ask('registerEventCallback', name, name, fn);
      ask('triggerEvent', name, 1);
      expect([fn.calls, ask('listEventCallbacks', name)]).to.deep.equal([[[1]], [name]]);
    });
  }

  describe('triggerEvent', () => {
    let ran;
    const note = (name, action) =>
      addCallback(name, (value) => {
        ran.push(name);
        action?.(value);
      });

    beforeEach(() => (ran = []));

    it('passes the value as it is', () => {
      const fn = spy();
      const values = [[1, 2], undefined, null, 0, ''];
      addCallback('a', fn);
      for (const value of values) expect(ask('triggerEvent', 'e', value)).to.equal(true);
      expect(fn.calls).to.deep.equal(values.map((value) => [value]));
    });

    it('reports a throw, runs the rest in order, and then calls done', () => {
      const failure = new Error('failure');
      note('b', () => {
        throw failure;
      });
      note('a');
      api.triggerEvent('e', 1, (result) => ran.push(result));
      expect([ran, takeErrors()]).to.deep.equal([['b', 'a', true], [failure]]);
    });

    it('calls a replacement in the turn of the function that it replaced', () => {
      const replacement = () => ran.push('new a');
      note('a');
      note('b');
      expect(addCallback('a', replacement)).to.equal(true);
      ask('triggerEvent', 'e', 1);
      expect(ran).to.deep.equal(['new a', 'b']);
      expect(getListeners()[0].callback).to.equal(replacement);
    });

    it('skips a callback that was removed meanwhile, and one that was added', () => {
      note('a', () => {
        ask('removeEventCallback', 'e', 'b');
        note('c');
      });
      note('b');
      ask('triggerEvent', 'e', 1);
      expect(ran).to.deep.equal(['a']);
    });

    it('nests', () => {
      const fn = spy();
      note('a', (value) => value === 'outer' && ask('triggerEvent', 'e', 'inner'));
      addCallback('b', fn);
      ask('triggerEvent', 'e', 'outer');
      expect(fn.calls).to.deep.equal([['inner'], ['outer']]);
    });

    it('obeys the core, which lists each callback under the name of its event', () => {
      note('a');
      note('b');
      const [a, b] = getListeners({ type: 'e' });
      pause(a.id);
      ask('triggerEvent', 'e', 1);
      resume(a.id);
      ask('triggerEvent', 'e', 2);
      removeListeners(b.id);
      expect([ran, ask('listEventCallbacks', 'e')]).to.deep.equal([['b', 'a', 'b'], ['a']]);
    });
  });

  itCollects('holds a callback while it is registered, and neither it nor a value afterwards', async () => {
    const kept = spy();
    const elements = ['removed', 'replaced'].map((name) => {
      const element = document.createElement('div');
      addCallback(name, () => element);
      ask('triggerEvent', 'e', element);
      return new WeakRef(element);
    });
    ask('removeEventCallback', 'e', 'removed');
    addCallback('replaced', kept);
    await collect();
    ask('triggerEvent', 'e', 1);
    expect([countAlive(elements), kept.calls]).to.deep.equal([0, [[1]]]);
  });

  describe('bad arguments', () => {
    const GOOD = {
      registerEvent: ['new'],
      registerEventCallback: ['e', 'a', () => {}],
      triggerEvent: ['e', undefined],
      removeEvent: ['e'],
      removeEventCallback: ['e', 'a'],
      listEvents: [],
      listEventCallbacks: ['e'],
      eventIsRegistered: ['e'],
      eventCallbackIsRegistered: ['e', 'a'],
    };
    const BAD = ['', null, undefined, true, 1, {}, ['e'], /e/];

    for (const [method, args] of Object.entries(GOOD)) {
      it(`${method} throws without done, gives null for any other, and changes nothing`, () => {
        for (const bad of BAD) {
          expect(() => api[method](...args, bad)).to.throw(TypeError, 'done must be a function');
          args.forEach((good, index) => {
            if (good) expect(ask(method, ...args.with(index, bad))).to.equal(null);
          });
        }
        expect([ask('listEvents'), getListeners()]).to.deep.equal([['e'], []]);
      });
    }
  });
});
