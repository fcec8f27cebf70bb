import { expect } from 'chai';
import * as entry from '../../lib/companions/bus.js';
import { configure, getListeners, install, pause, removeListeners, upgrade } from '../../lib/pure.js';
import { afterSpec, replace, specSignal, spy, takeErrors } from '../support/tools.js';

const { create, receive, receiveOnce, send } = entry;

const stateOf = ({ received, remaining, cancelled, paused }) => [received, remaining, cancelled, paused];

describe('bus', () => {
  let callback;
  beforeEach(() => (callback = spy()));

  it('exports four functions, and installs no patch', () => {
    expect(Object.keys(entry)).to.have.members(['create', 'receive', 'receiveOnce', 'send']);
    receive('x', callback);
    expect(window.eventadorListener).to.equal(undefined);
  });

  it('passes only the data, at once, and null where it is omitted', () => {
    const data = { a: 1 };
    receive('x', callback);
    expect([send('x', data), send('x'), send('x', 0), send('y', 1)]).to.deep.equal([true, true, true, true]);
    expect(callback.calls).to.deep.equal([[data], [null], [0]]);
    expect(callback.calls[0][0]).to.equal(data);
  });

  it('talks with plain listeners on the window, both ways', () => {
    const plain = spy();
    window.addEventListener('x', plain, { signal: specSignal() });
    receive('x', callback);
    send('x', 1);
    window.dispatchEvent(new CustomEvent('x', { detail: 2 }));
    expect(plain.calls[0][0]).to.be.instanceOf(CustomEvent).and.to.have.property('detail', 1);
    expect(callback.calls).to.deep.equal([[1], [2]]);
  });

  it('makes a new listener on every call', () => {
    const first = receive('x', callback);
    receive('x', callback);
    send('x', 1);
    first.cancel();
    send('x', 2);
    expect(callback.calls).to.deep.equal([[1], [1], [2]]);
  });

  it('reports a callback that throws, and goes on', () => {
    const failure = new Error('failure');
    const failing = receive('x', () => {
      throw failure;
    });
    receive('x', callback);
    send('x', 1);
    expect([takeErrors(), failing.received, callback.calls]).to.deep.equal([[failure], 1, [[1]]]);
  });

  describe('a subscription', () => {
    it('has exactly seven enumerable, read-only members', () => {
      const subscription = receive('x', callback);
      const names = ['received', 'remaining', 'cancelled', 'paused', 'cancel', 'pause', 'resume'];
      expect(Object.keys(subscription)).to.have.members(names);
      for (const name of names) {
        expect([
          Reflect.set(subscription, name, 1),
          Reflect.deleteProperty(subscription, name),
        ]).to.deep.equal([false, false]);
      }
      expect(stateOf(subscription)).to.deep.equal([0, Infinity, false, false]);
    });

    it('moves its counters, and is cancelled by its limit, before the callback runs', () => {
      const seen = [];
      const subscription = receive('x', () => seen.push(stateOf(subscription)), { limit: 2 });
      for (let count = 0; count < 3; count++) send('x');
      expect(seen).to.deep.equal([
        [1, 1, false, false],
        [2, 0, true, false],
      ]);
      expect(getListeners(window)).to.deep.equal([]);
    });

    it('keeps its limit against a callback that sends', () => {
      const echo = spy(() => send('x'));
      receive('x', echo, { limit: 3 });
      send('x');
      expect(echo.calls.length).to.equal(3);
    });

    it('from receiveOnce has a limit of 1', () => {
      const subscription = receiveOnce('x', callback);
      expect(subscription.remaining).to.equal(1);
      send('x', 1);
      send('x', 2);
      expect([callback.calls, stateOf(subscription)]).to.deep.equal([[[1]], [1, 0, true, false]]);
    });

    it('drops messages during a pause without counting them, however often it is told', () => {
      const subscription = receive('x', callback, { limit: 5 });
      const { pause, resume } = subscription;
      pause();
      pause();
      send('x', 1);
      expect(stateOf(subscription)).to.deep.equal([0, 5, false, true]);
      resume();
      resume();
      send('x', 2);
      expect([callback.calls, stateOf(subscription)]).to.deep.equal([[[2]], [1, 4, false, false]]);
    });

    it('keeps `remaining` when cancelled, and can then be neither paused nor resumed', () => {
      const subscription = receive('x', callback, { limit: 5 });
      send('x');
      subscription.cancel();
      subscription.cancel();
      send('x');
      expect(stateOf(subscription)).to.deep.equal([1, 4, true, false]);
      expect(subscription.pause).to.throw(Error, /^cannot pause a cancelled subscription$/);
      expect(subscription.resume).to.throw(Error, /^cannot resume a cancelled subscription$/);
    });

    it('is listed with its own callback, and shows what the core does to it', () => {
      const subscription = receive('x', callback);
      expect(getListeners(window)[0]).to.include({ type: 'x', callback });
      pause(window);
      expect(subscription.paused).to.equal(true);
      removeListeners(window);
      expect(subscription.cancelled).to.equal(true);
    });

    it('is traced to its caller, and left alone by upgrade rules', () => {
      install();
      configure({ trace: true });
      afterSpec(upgrade({ type: 'x' }, { debounce: 100 }));
      (function subscriber() {
        receive('x', callback);
      })();
      send('x', 1);
      expect(callback.calls).to.deep.equal([[1]]);
      expect(getListeners(window)[0].stack.split('\n')[0]).to.contain('subscriber');
    });
  });

  describe('create', () => {
    it('gives send and receive for one type', () => {
      const [sendX, receiveX] = create('x');
      const subscription = receiveX(callback, { limit: 2 });
      sendX(1, 'ignored');
      send('x', 2);
      expect([callback.calls, subscription.cancelled]).to.deep.equal([[[1], [2]], true]);
    });

    it('builds the data from all of the arguments', () => {
      const [move, onMove] = create('move', (x, y) => ({ x, y }));
      onMove(callback);
      move(1, 2);
      expect(callback.calls).to.deep.equal([[{ x: 1, y: 2 }]]);
    });
  });

  describe('refuses', () => {
    for (const [call, Kind, message] of [
      [() => receive('x', spy(), { limit: 0 }), RangeError, /^limit must be greater than 0$/],
      [() => receive('x', spy(), { limit: -1 }), RangeError, /^limit must be greater than 0$/],
      [() => receive('x', spy(), { limit: 1.5 }), RangeError, 'limit must be a whole number'],
      [() => receive('x', spy(), { limit: NaN }), RangeError, 'limit must be a whole number'],
      [() => receive('x', spy(), { limit: 'many' }), TypeError, 'limit must be a whole number'],
      [() => receive('x', spy(), 3), TypeError, 'options must be an object'],
      [() => receive(1, spy()), TypeError, 'type must be a string'],
      [() => receiveOnce('x'), TypeError, 'callback must be a function'],
      [() => send(), TypeError, 'type must be a string'],
      [() => create(null), TypeError, 'type must be a string'],
      [() => create('x', 1), TypeError, 'buildData must be a function'],
    ]) {
      it(String(call), () => {
        expect(call).to.throw(Kind, message);
        expect(getListeners()).to.deep.equal([]);
      });
    }

    it('a global that is no EventTarget, as on a server', () => {
      replace(window, 'addEventListener', undefined);
      expect(() => send('x')).to.throw(TypeError, 'window must be an EventTarget');
    });
  });
});
