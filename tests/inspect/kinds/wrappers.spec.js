import { expect } from 'chai';
import { install } from '../../../lib/pure.js';
import { afterSpec, mount, replace, spy, takeErrors } from '../../support/tools.js';
import { failureOf } from '../sites.js';
import { clearedLater, grow, summaryOf } from './tools.js';

const HOLDERS = [
  ...[Node, Element, ShadowRoot, CharacterData, Range, HTMLTableElement, MediaQueryList],
  ...[MutationObserver, ResizeObserver, PerformanceObserver, Worker, WebSocket, BroadcastChannel],
].map(({ prototype }) => prototype);

const NAMES = ['setTimeout', 'clearInterval', 'requestAnimationFrame', 'Worker', 'WebSocket', 'AudioContext'];

/** Every part of every descriptor that a kind might touch. */
const everything = () =>
  [
    ...[URL, ...HOLDERS].flatMap((holder) => Object.values(Object.getOwnPropertyDescriptors(holder))),
    ...NAMES.map((name) => Object.getOwnPropertyDescriptor(window, name)),
  ].flatMap(Object.values);

const changedSince = (before) => everything().filter((part, index) => part !== before[index]);

/** What a function gives in the warm-up of a check. */
async function during(work, options) {
  let result;
  await grow(async () => (result ??= [await work()]), { runs: 1, ...options });
  return result[0];
}

async function expectSame(work) {
  const plain = await work();
  expect(await during(work)).to.deep.equal(plain);
}

describe("the kinds' wrappers", () => {
  beforeEach(() => install());

  it('are there only for the kinds that are asked for', async () => {
    const before = everything();
    const changed = await during(() => changedSince(before), { kinds: ['object-url'] });
    expect(changed.map(({ name }) => name)).to.have.members(['createObjectURL', 'revokeObjectURL']);
  });

  it('are put back after a check, one that throws, and two that overlap', async () => {
    const before = everything();
    expect(await during(() => changedSince(before).length)).to.be.above(30);
    await failureOf(grow(() => expect.fail()));
    await Promise.all([grow(spy(), { settle: 20 }), grow(spy())]);
    expect(changedSince(before)).to.deep.equal([]);
  });

  it('keep names, lengths, texts, constants and enumerability', () =>
    expectSame(() => [
      [setTimeout, Worker, Node.prototype.appendChild, URL.createObjectURL].map((one) => [
        ...[one.name, one.length, `${one}`, typeof one, 'prototype' in one],
      ]),
      [WebSocket.OPEN, Object.keys(Node.prototype), Object.keys(window).includes('Worker')],
    ]));

  it('keep ids, arguments and `this`, and read a delay once', () =>
    expectSame(async () => {
      const valueOf = spy(() => 1);
      const [first, second] = [setTimeout(spy(), { valueOf }), setInterval(spy())];
      clearTimeout(second);
      const call = await new Promise((resolve) => {
        function callback(...args) {
          resolve([this === window, args]);
        }
        setTimeout(callback, -1, 'a', 'b');
      });
      const time = await new Promise((resolve) => requestAnimationFrame(resolve));
      return [second - first, valueOf.calls.length, call, typeof time];
    }));

  it('throw what the browser throws', () =>
    expectSame(() =>
      [
        () => requestAnimationFrame('text'),
        () => setTimeout.call({}, spy()),
        () => new setTimeout(spy()),
        () => Worker('a.js'),
        () => new WebSocket('mailto:a'),
        () => new MutationObserver(spy()).observe(document, {}),
        () => ResizeObserver.prototype.observe.call(undefined, document.body),
        () => BroadcastChannel.prototype.close.call(undefined),
        () => document.body.appendChild(document.documentElement),
        () => Node.prototype.appendChild.call({}, new Text()),
        () => URL.createObjectURL('text'),
      ].map((call) => {
        try {
          return expect.fail(`${call} gave ${call()}`);
        } catch (error) {
          // Engines quote the expression that is no constructor in different ways.
          return [error.name, error.message.replace(/.* is not a constructor.*/s, '')];
        }
      }),
    ));

  it("let a callback's error reach the window", async () => {
    const error = new Error('its own');
    await during(() => {
      setTimeout(() => {
        throw error;
      });
      return new Promise((resolve) => setTimeout(resolve));
    });
    expect(takeErrors()).to.deep.equal([error]);
  });

  it('keep instanceof, constructors and subclasses', async () => {
    const older = new BroadcastChannel('a');
    older.close();
    await expectSame(() => {
      class Room extends BroadcastChannel {}
      const [plain, room] = [new BroadcastChannel('a'), new Room('a')];
      for (const channel of [plain, room]) channel.close();
      return [
        [older, plain, room].map((one) => [one instanceof BroadcastChannel, one instanceof Room]),
        [plain.constructor === BroadcastChannel, room.constructor === Room, `${Room}`],
      ];
    });
  });

  it('see a subclass, and a function that was taken during an earlier check', async () => {
    const taken = await during(() => setInterval);
    function cycle() {
      const room = new (class extends BroadcastChannel {})('a');
      room.onmessage = spy();
      afterSpec(() => room.close());
      clearedLater(taken(spy(), 1e6));
    }
    expect(await summaryOf(cycle)).to.deep.equal(['connection BroadcastChannel 1', 'timer setInterval 1']);
  });

  it("leave in place a page's patch that came meanwhile, and count a call through it once", async () => {
    const { setInterval: native } = window;
    replace(window, 'setInterval', native);
    const patch = await during(() => {
      const wrapper = setInterval;
      return (window.setInterval = (...args) => [wrapper(...args)][0]);
    });
    expect(setInterval).to.equal(patch);
    expect(await summaryOf(() => clearedLater(setInterval(spy(), 1e6)))).to.deep.equal([
      'timer setInterval 1',
    ]);
  });

  it('make it an error if the cycle puts an older function back', async () => {
    const [home, { appendChild }] = [mount(), Node.prototype];
    function cycle() {
      Node.prototype.appendChild = appendChild;
      home.appendChild(new Text());
    }
    expect(await failureOf(grow(cycle))).to.match(/patch was lost.* an older appendChild back/);
  });
});
