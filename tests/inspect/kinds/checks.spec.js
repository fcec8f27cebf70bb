import { expect } from 'chai';
import { expectNoLeaks, findGrowth } from '../../../lib/inspect/index.js';
import { addListener, install } from '../../../lib/pure.js';
import {
  afterSpec,
  collect,
  countAlive,
  fire,
  itCollects,
  mount,
  spy,
  takeWarnings,
  useClock,
} from '../../support/tools.js';
import { failureOf } from '../sites.js';
import { NODES, OBSERVERS, OTHERS, TIMERS } from './leaks.js';
import { request } from './stage.js';
import { clearedLater, EVERY_KIND, grow, messageOf, staged, summaryOf } from './tools.js';

const ONE_OF_EACH = {
  interval: TIMERS.interval,
  mutations: OBSERVERS.mutations,
  append: NODES.append,
  channel: OTHERS.channel,
  objectUrl: OTHERS.objectUrl,
};

describe('a check with kinds', () => {
  beforeEach(() => install());

  describe('the option', () => {
    it('looks only for what is named, and by default for listeners', async () => {
      const { cycle } = staged(ONE_OF_EACH);
      expect(await findGrowth(cycle, { settle: 0 })).to.deep.equal([]);
      for (const kind of EVERY_KIND.slice(1))
        expect((await grow(cycle, { kinds: [kind] })).map((one) => one.kind)).to.deep.equal([kind]);
      expect(await grow(() => addEventListener('x', spy()), { kinds: ['timer'] })).to.deep.equal([]);
    });

    it("takes 'all', and warns once that the heap is left out", async () => {
      const { cycle } = staged(ONE_OF_EACH);
      for (let count = 0; count < 2; count++) expect(await grow(cycle, { kinds: 'all' })).to.have.length(5);
      expect(takeWarnings()).to.satisfy((all) => all.length === 1 && all[0].includes("leaves out 'held'"));
    });

    it('refuses what is no kind and lists those that are, before it runs anything', async () => {
      const cycle = spy();
      for (const check of [findGrowth, expectNoLeaks]) {
        for (const kinds of [['timers'], 'timer', [], [undefined], ['all'], 1])
          expect(await failureOf(check(cycle, { kinds }))).to.include(EVERY_KIND.join('", "'));
        expect(await failureOf(check(cycle, { kinds: ['held'] }))).to.include('eventador/playwright');
      }
      expect(cycle.calls).to.deep.equal([]);
    });
  });

  describe('on timers', () => {
    /** A cycle that starts a loop, which ends with this spec. */
    function looping(start) {
      let isOver = false;
      afterSpec(() => (isOver = true));
      return () => void start(() => !isOver);
    }

    it('finds an interval of a day, one of text, a slow poll and a loop of idle callbacks', async () => {
      const hasIdle = 'requestIdleCallback' in window;
      const cycle = looping((goesOn) => {
        clearedLater(setInterval(spy(), 864e5));
        clearedLater(setInterval('0', '1000'));
        const poll = () => request(100).then(() => void (goesOn() && setTimeout(poll, 600)));
        const idle = () => void (goesOn() && requestIdleCallback(idle, { timeout: 30 }));
        if (hasIdle) idle();
        return poll();
      });
      const types = (await grow(cycle, { settle: 200 })).map(({ type, perRun }) => `${type} ${perRun}`);
      expect(types, `${types}`).to.have.members([
        ...['setInterval 1', 'setInterval 1', 'setTimeout 1'],
        ...(hasIdle ? ['requestIdleCallback 1'] : []),
      ]);
    });

    it('finds a loop though one from its line ends in each run', async () => {
      function animate(goesOn, onEnd) {
        const step = () => void (goesOn() ? setTimeout(step, 5) : onEnd?.());
        step();
      }
      const leak = looping(animate);
      async function cycle() {
        let steps = 3;
        await new Promise((resolve) => animate(() => steps-- > 0, resolve));
        await request(1);
        leak();
      }
      expect(await summaryOf(cycle, { settle: 50 })).to.deep.equal(['timer setTimeout 1']);
    });

    it('finds what a cycle makes in its last call, whose frame WebKit drops', async () => {
      function cycle() {
        // Ids are given out in order, so this is the interval's.
        clearedLater(setTimeout(spy()) + 1);
        return setInterval(spy(), 1e6);
      }
      expect(await summaryOf(cycle)).to.deep.equal(['timer setInterval 1']);
      expect(await failureOf(expectNoLeaks(cycle, { kinds: ['timer'] }))).to.include('1 timer was');
    });

    it('warns of a loop that is too slow to see, and not of a long timeout', async () => {
      function refresh() {
        clearedLater(setTimeout(refresh, 60_000));
      }
      function later() {
        clearedLater(setTimeout(() => later(), 60_000));
        clearedLater(setTimeout(spy(), 60_000));
      }
      expect(await grow(() => [refresh(), later()])).to.deep.equal([]);
      expect(takeWarnings().map((text) => text.includes('a settle of more than 60000 ms'))).to.deep.equal([
        true,
        true,
      ]);
    });

    it('says that a pending timeout may clean up, and the settle that it names lets the check pass', async () => {
      const home = mount();
      let delay = 60_000;
      function toast() {
        const element = home.appendChild(document.createElement('output'));
        clearedLater(setTimeout(() => element.remove(), delay));
      }
      expect(await messageOf(toast)).to.match(/a timeout of 60000 ms pending \(.*\)\. .* settle: 60200\./);
      delay = 300;
      expect(await grow(toast, { settle: 500 })).to.deep.equal([]);
    });

    it("does not take a helper's clearing for one caller as meant for another", async () => {
      const every = (callback) => clearedLater(setInterval(callback, 1e6));
      function cycle() {
        every(() => 'leaky');
        clearInterval(every(() => 'tidy'));
      }
      expect((await grow(cycle)).map(({ missed }) => missed)).to.deep.equal([undefined]);
    });

    it("leaves out a fake clock's timers, installed before or during the check", async () => {
      let clock;
      const cycle = () => void ((clock ??= useClock()), setInterval(spy(), 10));
      expect([await grow(cycle), await grow(cycle), clock.countTimers()]).to.deep.equal([[], [], 12]);
      clock.uninstall();
      // A check takes off the wrapper that the clock has put back.
      await grow(() => {});
    });

    it('leaves a throttle that began during the check in its period', async () => {
      const [button, callback] = [mount(), spy()];
      addListener(button, 'x', callback, { throttle: 60_000 });
      await findGrowth(() => fire(button), { kinds: ['timer'], settle: 0 });
      fire(button);
      expect(callback.calls).to.have.length(1);
    });

    it("leaves out Eventador's own timers", async () => {
      const button = mount('<button></button>');
      const cycle = () => {
        addListener(button, 'x', spy(), { debounce: 60_000 });
        fire(button);
      };
      await expectNoLeaks(cycle, { kinds: EVERY_KIND.slice(1) });
      expect(await grow(cycle, { kinds: EVERY_KIND.slice(1) })).to.deep.equal([]);
    });
  });

  describe('on what may be garbage', () => {
    function observeRemoved(keep) {
      const element = document.body.appendChild(document.createElement('p'));
      const observer = new MutationObserver(() => {});
      observer.observe(element, { childList: true });
      element.remove();
      keep?.push({ observer, element });
    }

    itCollects('finds an observer that outlives a collection, and no other', async () => {
      const kept = [];
      expect(await grow(() => observeRemoved())).to.deep.equal([]);
      expect(await messageOf(() => observeRemoved(kept))).to.include('drop every reference');
      function followingAdvice() {
        observeRemoved(kept);
        kept.pop().observer.disconnect();
      }
      expect(await grow(followingAdvice)).to.deep.equal([]);
    });

    itCollects('finds a channel without a listener only if it is kept', async () => {
      const kept = [];
      afterSpec(() => kept.forEach((channel) => channel.close()));
      expect(await grow(() => void new BroadcastChannel('a'))).to.deep.equal([]);
      expect(await summaryOf(() => kept.push(new BroadcastChannel('a')))).to.deep.equal([
        'connection BroadcastChannel 1',
      ]);
    });

    it('says that it cannot tell without a collector', async () => {
      const { gc } = globalThis;
      afterSpec(() => (globalThis.gc = gc));
      globalThis.gc = undefined;
      const kept = [];
      expect(await grow(() => observeRemoved(kept))).to.deep.equal([]);
      expect(takeWarnings().join()).to.include('leaves observers that may be garbage');
    });
  });

  describe('on connections', () => {
    const OPENERS = {
      // Karma's own server.
      WebSocket: () => new WebSocket(`ws://${location.host}/socket.io/?EIO=4&transport=websocket`),
      EventSource: () => new EventSource(URL.createObjectURL(STREAM)),
    };
    const STREAM = new Blob(['retry: 100000\n\n'], { type: 'text/event-stream' });

    for (const [type, open] of Object.entries(OPENERS)) {
      it(`finds an open ${type}, and none that is closed`, async function () {
        // Firefox takes a stream only from a server.
        if (type === 'EventSource' && navigator.userAgent.includes('Firefox')) this.skip();
        const opened = [];
        afterSpec(() => opened.forEach((one) => one.close()));
        const leak = () => opened.push(Object.assign(open(), { onmessage() {} }));
        const options = { kinds: ['connection'], runs: 2 };
        expect(await messageOf(leak, options))
          .to.include(`${type}, opened once`)
          .and.include('close()');
        expect(await grow(() => opened[leak() - 1].close(), options)).to.deep.equal([]);
      });
    }

    it('finds an AudioContext or says that it cannot tell, and passes one that is closed', async () => {
      const opened = [];
      afterSpec(() => opened.forEach((context) => context.close()));
      const findings = await summaryOf(() => opened.push(new AudioContext()), { runs: 2 });
      const warnings = takeWarnings();
      if (globalThis.gc || findings.length) expect(findings).to.deep.equal(['connection AudioContext 1']);
      else expect(warnings.join()).to.include('leaves connections that may be garbage');
      expect(await grow(() => void new AudioContext().close(), { runs: 2 })).to.deep.equal([]);
    });
  });

  describe('on nodes', () => {
    it('finds a frame and a style, and says where they are', async () => {
      const home = mount('<main></main>');
      const message = await messageOf(
        () => home.insertAdjacentHTML('beforeend', '<iframe id="ad"></iframe><style></style>'),
        { runs: 2 },
      );
      expect(message).to.include('- iframe#ad in main, inserted once').and.include('- style in main,');
    });

    it('finds one that came by a way that is not wrapped, without a site', async () => {
      const [home, { appendChild }] = [mount(), Node.prototype];
      const [finding] = await grow(() => appendChild.call(home, document.createElement('p')));
      expect(finding).to.include({ kind: 'node', type: 'p', site: undefined });
    });
  });

  describe('of one run', () => {
    it('counts what is left of each kind, a pending timeout too, and nothing once mended', async () => {
      const timeout = ({ isMended, beat }) => isMended || clearedLater(setTimeout(beat, 5000));
      const check = (isMended) =>
        expectNoLeaks(staged({ ...ONE_OF_EACH, timeout }, isMended).cycle, { kinds: EVERY_KIND });
      expect(await failureOf(check(false))).to.include(
        '1 element, 1 connection, 2 timers, 1 observer and 1 object URL were left behind.',
      );
      await check(true);
    });

    it('lets a timeout of 0 end, and takes replaced content and a dropped observer for no leak', () => {
      const home = mount('<div><p class="old"></p></div>');
      function tidy() {
        setTimeout(spy());
        home.innerHTML = '<p class="new"></p>';
        new MutationObserver(spy()).observe(document.createElement('p'), { childList: true });
      }
      return expectNoLeaks(tidy, { kinds: EVERY_KIND });
    });
  });

  itCollects('keeps nothing alive itself, while it runs', async () => {
    const [home, references] = [mount(), []];
    function useEverything() {
      const element = home.appendChild(document.createElement('p'));
      const [callback, blob] = [() => element, new Blob()];
      const [observer, channel] = [new ResizeObserver(callback), new BroadcastChannel('a')];
      observer.observe(element);
      observer.unobserve(element);
      clearInterval(setInterval(callback, 1e6, element));
      setTimeout(callback, 0, element);
      URL.revokeObjectURL(URL.createObjectURL(blob));
      channel.close();
      element.remove();
      references.push(...[element, callback, blob, observer, channel].map((one) => new WeakRef(one)));
    }
    const alive = [];
    async function cycle() {
      useEverything();
      await collect();
      alive.push(countAlive(references));
    }
    await grow(cycle, { runs: 1 });
    expect(alive).to.deep.equal([0, 0]);
  });
});
