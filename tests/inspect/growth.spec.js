import { expect } from 'chai';
import fc from 'fast-check';
import { expectNoGrowth, findGrowth } from '../../lib/inspect/index.js';
import { configure, getListeners, install, removeListeners, uninstall } from '../../lib/pure.js';
import {
  afterSpec,
  fire,
  itCollects,
  mount,
  newFrame,
  spy,
  takeWarnings,
  useClock,
} from '../support/tools.js';
import { failureOf, hereIs, isSameLine } from './sites.js';

const grow = (cycle, options) => findGrowth(cycle, { settle: 0, ...options });
const summaryOf = (findings) =>
  findings.map(({ kind, type, target, perRun }) => `${kind} ${type} ${target} ${perRun}`);
const summary = async (cycle, options) => summaryOf(await grow(cycle, options));
const repeat = (times, action) => Array.from({ length: times }, action);

// `void` throughout, because WebKit drops the frame of a function that ends in a call.
const leak = (type, target = window) => void target.addEventListener(type, spy());

describe('findGrowth', () => {
  beforeEach(() => install());

  it('warms up, runs five times, and gives plain data that names the line', async () => {
    let here;
    const cycle = spy(function leaky() {
      here = [window.addEventListener('resize', spy()), hereIs()][1];
    });
    const [finding, ...others] = await grow(cycle);
    expect([cycle.calls.length, others]).to.deep.equal([6, []]);
    expect(finding).to.have.keys('kind', 'type', 'target', 'perRun', 'site', 'frames');
    expect(finding).to.include({ kind: 'listener', type: 'resize', target: 'window', perRun: 1 });
    expect([await isSameLine(finding.site, here), finding.site.name]).to.deep.equal([true, 'leaky']);
    expect(finding.site.file).to.match(/growth\.spec\.js$/);
    expect(finding.frames.filter(({ file }) => /eventador\/(\.\/)?lib\//.test(file))).to.deep.equal([]);
    expect(JSON.parse(JSON.stringify(finding))).to.deep.equal(finding);
  });

  it('gives one finding for each site and type, largest first', async () => {
    const button = mount('<button id="save"></button>');
    function cycle() {
      leak('a');
      repeat(3, () => leak('b', button));
      repeat(2, () => void document.addEventListener('a', spy()));
    }
    expect(await summary(cycle, { runs: 2 })).to.deep.equal([
      'listener b button#save 3',
      'listener a document 2',
      'listener a window 1',
    ]);
  });

  it('gives one finding for a site whose type changes from run to run', async () => {
    let replies = 0;
    expect(await summary(() => leak(`reply-${replies++}`))).to.deep.equal(['listener reply-1 window 1']);
  });

  it('finds new nodes that stay connected, and targets that were there before', async () => {
    const { signal } = new AbortController();
    const bus = new EventTarget();
    const outside = document.createElement('p');
    function cycle() {
      [leak('click', mount('<i></i>')), leak('abort', signal), leak('news', bus), leak('copy', outside)];
    }
    expect(await summary(cycle)).to.deep.equal([
      'listener click i 1',
      'listener abort AbortSignal 1',
      'listener news EventTarget 1',
      'listener copy p 1',
    ]);
  });

  describe('takes for no leak', () => {
    const addRow = () => {
      const row = mount();
      row.addEventListener('click', () => row.remove());
      return row;
    };

    it('what the page had, or adds in one run only', async () => {
      repeat(200, addRow);
      for (const when of [0, 1, 3, 5]) {
        let run = 0;
        expect(await summary(() => run++ === when && repeat(20, addRow)), `run ${when}`).to.deep.equal([]);
      }
    });

    it('code that keeps only its last few', async () => {
      const keepsLast = fc.asyncProperty(
        fc.integer({ min: 1, max: 5 }),
        fc.integer({ min: 1, max: 8 }),
        async (kept, each) => {
          const batches = [];
          function cycle() {
            batches.push(repeat(each, () => window.addEventListener('x', spy())));
            if (batches.length > kept) removeListeners(batches.shift());
          }
          const findings = await summary(cycle, { runs: 6 });
          removeListeners({ type: 'x' });
          expect(findings).to.deep.equal([]);
        },
      );
      await fc.assert(keepsLast, { seed: 14, numRuns: 15 });
    });

    it('a list that drops an old row for each new one', async () => {
      const rows = repeat(30, addRow);
      expect(await summary(() => [rows.shift().remove(), rows.push(addRow())])).to.deep.equal([]);
    });

    it('a listener that has fired once, was aborted, or is the same each time', async () => {
      const same = spy();
      function cycle() {
        const controller = new AbortController();
        window.addEventListener('x', spy(), { signal: controller.signal });
        window.addEventListener('y', spy(), { once: true });
        window.addEventListener('z', same);
        controller.abort();
        fire(window, 'y');
      }
      expect(await summary(cycle)).to.deep.equal([]);
    });

    it('the listeners on the window of a frame that is removed, though that is kept', async () => {
      const windows = [];
      function cycle() {
        const frame = newFrame();
        install(frame);
        leak('resize', frame);
        frame.frameElement.remove();
        windows.push(frame);
      }
      expect(await summary(cycle)).to.deep.equal([]);
    });
  });

  it('waits for late adds and late clean-ups', async () => {
    function cycle() {
      const id = window.addEventListener('tidy', spy());
      setTimeout(() => removeListeners(id), 150);
      setTimeout(() => leak('late'), 50);
    }
    expect(summaryOf(await findGrowth(cycle))).to.deep.equal(['listener late window 1']);
  });

  it('is not held up by fake timers, and does not move them', async () => {
    const clock = useClock();
    expect(await summary(() => leak('x'), { settle: 5 })).to.deep.equal(['listener x window 1']);
    expect([clock.now, clock.countTimers()]).to.deep.equal([0, 0]);
  });

  describe('on a target that is made in the cycle', () => {
    const kept = [];
    afterEach(() => (kept.length = 0));
    function keepNode() {
      kept.push(document.createElement('dialog'));
      leak('close', kept.at(-1));
    }

    itCollects('reports only what survives a collection', async () => {
      function cycle() {
        keepNode();
        const dropped = document.createElement('p');
        leak('click', dropped);
        return dropped;
      }
      expect(await summary(cycle)).to.deep.equal(['retained close dialog 1']);
    });

    it('reports nothing without a collector, and warns once', async () => {
      const { gc } = window;
      afterSpec(() => (window.gc = gc));
      window.gc = undefined;
      expect([await summary(keepNode), await summary(keepNode)]).to.deep.equal([[], []]);
      const warnings = takeWarnings();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('--expose-gc');
    });
  });

  describe("a media query's old methods", () => {
    const query = () => matchMedia('(min-width: 1px)');

    it('count while a check runs', async () => {
      const kept = query();
      const [{ site, ...finding }] = await grow(function subscribe() {
        kept.addListener(spy());
      });
      expect({ ...finding, name: site.name }).to.include({
        kind: 'listener',
        type: 'change',
        name: 'subscribe',
      });
    });

    it('are one with the new methods, and take a repeat for nothing', async () => {
      const kept = query();
      const same = spy();
      function cycle() {
        const [first, second, third] = repeat(3, () => spy());
        [kept.addListener(first), kept.removeListener(first)];
        [kept.addListener(second), kept.removeEventListener('change', second)];
        [kept.addEventListener('change', third), kept.addListener(third), kept.removeListener(third)];
        [kept.addListener(same), kept.addListener(null)];
      }
      expect(await summary(cycle)).to.deep.equal([]);
      fire(kept, 'change');
      kept.removeListener(same);
      fire(kept, 'change');
      expect(same.calls).to.have.length(1);
    });

    it('tell of a removal from a second query', async () => {
      const kept = query();
      function cycle() {
        const onChange = spy();
        [kept.addListener(onChange), query().removeListener(onChange)];
      }
      expect((await grow(cycle))[0].missed.reason).to.equal('target');
    });
  });

  it("finds jQuery's handlers at the call of .on, and leaves its lists as they were", async () => {
    const button = mount('<button></button>');
    const data = (button.jQuery123 = { events: {}, handle: ({ jQuery }) => jQuery.event.triggered });
    // As much of jQuery as the check relies on. The real ones are in tests/e2e/leaks-jquery.test.js.
    function on(type, handler) {
      data.events[type] ??= [];
      button.addEventListener(type, data.handle);
      data.events[type].push({ origType: type, handler, namespace: '' });
    }
    on('click', spy());
    const findings = await grow(function subscribe() {
      [on('click', spy()), on('keyup', spy()), on('tidy', spy()), data.events.tidy.splice(0, 1)];
    });
    expect(summaryOf(findings)).to.deep.equal(['jquery click button 1', 'jquery keyup button 1']);
    expect(findings[0].site.name).to.equal('subscribe');
    expect([data.events.click.length, data.events.click.push]).to.deep.equal([7, [].push]);
  });

  describe('missed', () => {
    const fit = () => {};
    const REMOVALS = [
      ['callback', () => [window, 'x', fit.bind(null), true]],
      ['capture', (callback) => [window, 'x', callback, false]],
      ['target', (callback) => [document, 'x', callback, { capture: true }]],
      [undefined, (callback) => [document, 'x', callback, false]],
      ['type', (callback) => [window, 'y', callback, true]],
      [undefined, (callback) => [window, 'y', callback, false]],
    ];
    REMOVALS.forEach(([reason, removal], index) => {
      it(`is ${reason} for removal ${index + 1}`, async () => {
        let here;
        const [{ missed }] = await grow(() => {
          const callback = fit.bind(null);
          window.addEventListener('x', callback, true);
          const [target, ...args] = removal(callback);
          here = [target.removeEventListener(...args), hereIs()][1];
        });
        expect(missed?.reason).to.equal(reason);
        if (reason) expect(await isSameLine(missed.site, here)).to.equal(true);
      });
    });

    it('does not blame code that removes its own listener twice', async () => {
      function cycle() {
        const own = spy();
        leak('x');
        window.addEventListener('x', own);
        repeat(2, () => window.removeEventListener('x', own));
      }
      expect((await grow(cycle))[0]).not.to.have.property('missed');
    });

    it('prefers the removal whose callback looks like the listener', async () => {
      const [{ missed }] = await grow(() => {
        window.addEventListener('x', fit.bind(null));
        (function unrelated() {
          window.removeEventListener('x', spy());
        })();
        (function meant() {
          window.removeEventListener('x', fit.bind(null));
        })();
      });
      expect(missed.site.name).to.equal('meant');
    });
  });

  describe('ignore', () => {
    const cycle = () => [leak('resize'), leak('scroll')];
    const CASES = [
      [['resize'], ['scroll']],
      [['growth.spec.js'], []],
      [['tests/inspect'], []],
      [
        ['res', 'growth', ''],
        ['resize', 'scroll'],
      ],
      [[/^(resize|scroll)$/g], []],
      [[/growth\.spec/], []],
      [({ type }) => type === 'scroll', ['resize']],
    ];
    for (const [ignore, types] of CASES) {
      it(`of ${ignore} leaves ${types.length}`, async () => {
        expect((await grow(cycle, { ignore, runs: 2 })).map(({ type }) => type)).to.deep.equal(types);
      });
    }
  });

  it("passes on the cycle's error, and leaves tracing and every method as they were", async () => {
    const state = () => [
      Error.stackTraceLimit,
      ...Object.values(Object.getOwnPropertyDescriptors(MediaQueryList.prototype)),
      ...Object.values(Object.getOwnPropertyDescriptors(EventTarget.prototype)),
    ];
    const before = state();
    let runs = 0;
    expect(await failureOf(grow(() => [leak('x'), ++runs === 3 && expect.fail('its own')]))).to.equal(
      'its own',
    );
    expect(state()).to.deep.equal(before);
    expect(getListeners(window.addEventListener('x', spy()))[0].stack).to.equal(undefined);
    configure({ trace: true });
    await grow(spy());
    expect(getListeners(window.addEventListener('x', spy()))[0].stack).to.be.a('string');
  });

  it('lets checks overlap, and leaves in place a patch that came meanwhile', async () => {
    const { addListener } = MediaQueryList.prototype;
    afterSpec(() => (MediaQueryList.prototype.addListener = addListener));
    const kept = matchMedia('(min-width: 1px)');
    const [, findings] = await Promise.all([
      grow(spy(), { runs: 1 }),
      grow(() => void kept.addListener(spy()), { settle: 20 }),
    ]);
    expect([findings.length, MediaQueryList.prototype.addListener]).to.deep.equal([1, addListener]);
    const later = spy();
    await grow(() => (MediaQueryList.prototype.addListener = later));
    expect(MediaQueryList.prototype.addListener).to.equal(later);
  });

  it('refuses bad arguments, and a page that it cannot see, before it runs anything', async () => {
    const cycle = spy();
    const BAD = [
      { runs: 0 },
      { runs: 1.5 },
      { settle: -1 },
      { ignore: 'x' },
      { ignore: [1] },
      { run: 2 },
      null,
    ];
    for (const options of BAD)
      expect(await failureOf(findGrowth(cycle, options))).to.match(/^Eventador: \w+ must be/);
    expect(await failureOf(findGrowth())).to.include('cycle must be a function');
    uninstall();
    expect(await failureOf(findGrowth(cycle))).to.include('findGrowth needs the patch');
    expect(await failureOf(expectNoGrowth(cycle))).to.include('expectNoGrowth needs the patch');
    expect(cycle.calls).to.deep.equal([]);
  });
});

describe('expectNoGrowth', () => {
  beforeEach(() => install());
  const messageFor = async (cycle) =>
    (await failureOf(expectNoGrowth(cycle, { settle: 0 }))).replace(
      /tests\/inspect\/growth\.spec\.js:\d+:\d+/g,
      'HERE',
    );

  it('passes where nothing grows', async () => {
    expect(await expectNoGrowth(spy(), { settle: 0, runs: undefined })).to.equal(undefined);
  });

  it('says what is left, where it was added, and what to change', async () => {
    const lines = (
      await messageFor(function open() {
        window.addEventListener('resize', spy());
        window.removeEventListener('resize', spy());
      })
    ).split('\n');
    expect([...lines.slice(0, 3), ...lines.slice(-2)]).to.deep.equal([
      'Eventador: 1 listener was left behind by each run of the cycle (5 measured).',
      '- "resize" on window, added once per run',
      '    in open (HERE)',
      '  HERE tried to remove it, but with a different function.',
      '  Each .bind() and each arrow makes a new callback: keep it in a variable, and pass that to both calls.',
    ]);
  });

  it('gives a line that leaves several types once, and says where there are several targets', async () => {
    const message = await messageFor(function open() {
      for (const [type, target] of [
        ['x', window],
        ['x', document],
        ['y', window],
      ])
        target.addEventListener(type, spy());
    });
    expect(message.split('\n').slice(1, 4)).to.deep.equal([
      '- "x" on window and other targets, added 2 times per run',
      '- "y" on window, added once per run',
      '    in open (HERE)',
    ]);
  });

  itCollects('puts what is left on a lasting target before what that may retain', async () => {
    const message = await messageFor(() => {
      const dialog = document.createElement('dialog');
      repeat(3, () => leak('close', dialog));
      window.addEventListener('resize', () => dialog.close());
    });
    expect(message.match(/^- .*/gm)).to.deep.equal([
      '- "resize" on window, added once per run',
      '- "close" on dialog, added 3 times per run',
    ]);
  });

  it('stays short when there are many findings', async () => {
    const message = await messageFor(() => repeat(50, (_, index) => leak(`type${index % 25}`)));
    expect(message)
      .to.include('50 listeners were')
      .and.include('added 2 times per run')
      .and.include('and 5 more.');
  });
});
