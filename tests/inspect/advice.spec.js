// What a report says must be true of its finding, and following it must end the leak.
import { expect } from 'chai';
import jQuery from 'jquery';
import { expectNoGrowth, expectNoLeaks, findGrowth } from '../../lib/inspect/index.js';
import { install, uninstall } from '../../lib/pure.js';
import { afterSpec, itCollects, mount, replace, spy } from '../support/tools.js';
import { failureOf } from './sites.js';

const QUICK = { settle: 0, runs: 3 };
const grow = (cycle, options) => findGrowth(cycle, { ...QUICK, ...options });
const messageOf = (cycle, options) => failureOf(expectNoGrowth(cycle, { ...QUICK, ...options }));
const reasonsOf = async (cycle) =>
  Object.fromEntries((await grow(cycle)).map(({ site, missed }) => [site.name, missed?.reason]));

/** Runs code as if it were in a file, and gives what it evaluates to. */
const inFile = (path, code) => (0, eval)(`'use strict';${code}\n//# sourceURL=test://app/${path}`);

/** WebKit gives evaluated code no file. */
const itNamesFiles = inFile('probe.js', 'new Error().stack').includes('probe.js') ? it : it.skip;

const QUERY = '(min-width: 1px)';

/** Each sentence, with a cycle that gets it, and that follows it once it is told to. */
const ADVICE = {
  'Remove it in the clean-up with removeEventListener'(follows, callback) {
    addEventListener('x', callback);
    if (follows) removeEventListener('x', callback);
  },
  'or add it with a signal and abort that'(follows, callback) {
    const controller = new AbortController();
    addEventListener('x', callback, follows && { signal: controller.signal });
    controller.abort();
  },
  'keep it in a variable, and pass that to both calls'(follows, callback) {
    const bound = callback.bind(null);
    addEventListener('x', bound);
    removeEventListener('x', follows ? bound : callback.bind(null));
  },
  'Pass the same capture value to both calls'(follows, callback) {
    addEventListener('x', callback, true);
    removeEventListener('x', callback, follows);
  },
  'Pass the same type to both calls'(follows, callback) {
    addEventListener('keyup', callback);
    removeEventListener(follows ? 'keyup' : 'keyupp', callback);
  },
  'Keep the object that it was added to, and remove it from that'(follows, callback) {
    addEventListener('x', callback);
    (follows ? window : document).removeEventListener('x', callback);
  },
  'Remove it in the clean-up with .off()'(follows, callback) {
    jQuery(window).on('x', callback);
    if (follows) jQuery(window).off('x', callback);
    afterSpec(() => jQuery(window).off('x'));
  },
  'Remove that element in the clean-up'(follows, callback) {
    const element = mount();
    element.addEventListener('x', callback);
    if (follows) element.remove();
  },
  'if it is meant to stay, the listener'(follows, callback) {
    const element = mount();
    element.addEventListener('x', callback);
    if (follows) element.removeEventListener('x', callback);
  },
};

const ADVICE_AFTER_COLLECTION = {
  'Each matchMedia() makes a new one'(follows, callback) {
    const query = matchMedia(QUERY);
    query.addEventListener('change', callback);
    (follows ? query : matchMedia(QUERY)).removeEventListener('change', callback);
  },
  'Keep the query, and call its removeListener in the clean-up'(follows, callback) {
    const query = matchMedia(QUERY);
    query.addListener(callback);
    if (follows) query.removeListener(callback);
  },
  'Call its close() in the clean-up, and drop every reference to it'(follows, callback) {
    const channel = new BroadcastChannel('a');
    channel.addEventListener('message', callback);
    if (follows) channel.close();
  },
  'Call its terminate() in the clean-up, and drop every reference to it'(follows, callback) {
    const worker = new Worker('data:text/javascript,setInterval(() => {}, 1000)');
    const reference = new WeakRef(worker);
    afterSpec(() => reference.deref()?.terminate());
    worker.addEventListener('message', callback);
    if (follows) worker.terminate();
  },
  'Drop that reference. Taking the listener off would not free the target'(follows, callback, kept) {
    const target = new EventTarget();
    target.addEventListener('x', callback);
    if (!follows) kept.push(target);
  },
  'Drop that reference. Taking the listener off would not free the node'(follows, callback, kept) {
    const element = document.createElement('p');
    element.addEventListener('x', callback);
    if (!follows) kept.push(element);
  },
};

describe('a report', () => {
  beforeEach(() => install());

  for (const [test, table] of [
    [it, ADVICE],
    [itCollects, ADVICE_AFTER_COLLECTION],
  ]) {
    for (const [sentence, cycle] of Object.entries(table)) {
      test(`ends the leak with "${sentence}"`, async () => {
        const kept = [];
        expect(await messageOf(() => cycle(false, spy(), kept))).to.include(sentence);
        // Without a collector, a removed element may be garbage, and gets a warning.
        if (globalThis.gc || !sentence.startsWith('Remove that element'))
          expect(await grow(() => cycle(true, spy(), kept))).to.deep.equal([]);
      });
    }
  }

  itCollects("calls a jQuery handler on a removed node that something holds 'retained'", async () => {
    const kept = [];
    const findings = await grow(() => void kept.push(jQuery('<p>').on('x', spy())));
    expect(findings.map(({ kind, type }) => [kind, type])).to.deep.equal([['retained', 'x']]);
  });

  it('names the longest of the timeouts that may yet clean up', async () => {
    function cycle() {
      const element = mount();
      const timers = [20_000, 50_000].map((delay) => setTimeout(() => element.remove(), delay));
      timers.push(setTimeout(() => element.remove(), 30_000));
      afterSpec(() => timers.forEach(clearTimeout));
    }
    expect(await messageOf(cycle, { kinds: ['node', 'timer'] })).to.match(
      /timeout of 50000 ms pending.*settle: 50200/,
    );
  });

  describe('says that a removal missed', () => {
    function removesAnother() {
      addEventListener('resize', () => 'first');
      removeEventListener('resize', () => 'second');
    }

    function removesNothing() {
      addEventListener('resize', () => 'third');
    }

    function removesBeforeAdding() {
      const onResize = () => 'third';
      removeEventListener('resize', onResize);
      addEventListener('resize', onResize);
      removeEventListener('resize', onResize);
    }

    it('only of the listener that it was meant for, in either order', async () => {
      for (const steps of [
        [removesAnother, removesNothing],
        [removesNothing, removesAnother],
      ]) {
        expect(await reasonsOf(() => steps.forEach((step) => step()))).to.deep.equal({
          removesAnother: 'callback',
          removesNothing: undefined,
        });
      }
    });

    it('not for a harmless removal before an add elsewhere', async () => {
      expect(await reasonsOf(() => [removesNothing(), removesBeforeAdding()])).to.deep.equal({
        removesNothing: undefined,
      });
    });

    it('not for the removal of a listener that was never needed', async () => {
      const onDrag = () => 'dragging';
      function destroyIdleSlider() {
        removeEventListener('resize', onDrag);
      }
      expect(await reasonsOf(() => [removesNothing(), destroyIdleSlider()])).to.deep.equal({
        removesNothing: undefined,
      });
    });

    /** Each pair is made anew for each run: the callback that is added, and the one that is removed. */
    const ALIKE = {
      'a method and its bound copy': () => {
        const { fit } = { fit: () => 'fitting' };
        return [fit.bind(null), fit];
      },
      'two arrows with one text': () => [() => 'the very same words', () => 'the very same words'],
      'an arrow and the method that it calls': () => {
        const chart = { fit: () => 'fitting' };
        return [() => chart.fit(), chart.fit];
      },
    };
    for (const [what, makePair] of Object.entries(ALIKE)) {
      it(`for ${what}, though a listener that is unlike them is nearer`, async () => {
        function addsAlike(callback) {
          addEventListener('resize', callback);
        }
        function addsOther() {
          addEventListener('resize', () => 'other');
        }
        function later(callback) {
          removeEventListener('resize', callback);
        }
        function cycle() {
          const [added, removed] = makePair();
          addsAlike(added);
          addsOther();
          later(removed);
        }
        expect(await reasonsOf(cycle)).to.deep.equal({ addsAlike: 'callback', addsOther: undefined });
      });
    }

    it('not where another user of a shared observer has unobserved its own target', async () => {
      const observer = new ResizeObserver(() => {});
      afterSpec(() => observer.disconnect());
      function cycle() {
        const [forgotten, released] = [mount(), mount()];
        observer.observe(forgotten);
        observer.observe(released);
        observer.unobserve(released);
      }
      const findings = await grow(cycle, { kinds: ['observer'] });
      expect(findings.map(({ type, missed }) => [type, missed])).to.deep.equal([
        ['ResizeObserver', undefined],
      ]);
    });

    it('by its type, only for the one type that was misspelt', async () => {
      function cycle() {
        const onKey = spy();
        for (const type of ['keyup', 'paste', 'click']) addEventListener(type, onKey);
        for (const type of ['keyupp', 'click']) removeEventListener(type, onKey);
      }
      const findings = await grow(cycle);
      expect(findings.map(({ type, missed }) => [type, missed?.reason])).to.deep.equal([
        ['keyup', 'type'],
        ['paste', undefined],
      ]);
    });
  });

  describe('on a library', () => {
    const library = () =>
      inFile(
        'node_modules/events-kit/index.js',
        `({ on(target, type) {
          const callback = () => {};
          target.addEventListener(type, callback);
          return () => target.removeEventListener(type, callback);
        } })`,
      );
    const app = (code) => inFile('src/app.js', `(kit) => {\n${code}\n}`).bind(null, library());

    itNamesFiles("names the user's line, and suggests an ignore of that line alone", async () => {
      const cycle = app(`kit.on(window, 'a');\nkit.on(window, 'b');`);
      const message = await messageOf(cycle);
      expect(message).to.not.include("['events-kit']");
      const [, entry] = /ignore: \['(.*?)'\]/.exec(message);
      expect(entry).to.match(/src\/app\.js:2$/);
      for (const one of [entry, 'app.js:2', './src/app.js:2:5'])
        expect((await grow(cycle, { ignore: [one] })).map(({ type }) => type)).to.deep.equal(['b']);
      const others = ['pp.js:2', 'app.js:20', 'index.js:3', 'app.js:1'];
      expect(await grow(cycle, { ignore: others })).to.have.length(2);
    });

    itNamesFiles('ends the leak with the function that it returned', async () => {
      expect(await messageOf(app(`kit.on(window, 'a');`))).to.include('with the function that it returned');
      expect(await grow(app(`kit.on(window, 'a')();`))).to.deep.equal([]);
    });

    itNamesFiles("names the user's line that started its loop", async () => {
      const ticker = inFile(
        'node_modules/ticker/index.js',
        `(page) => {
          const tick = () => { if (!page.isOver) setTimeout(tick, 10); };
          setTimeout(tick);
        }`,
      );
      const page = {};
      afterSpec(() => (page.isOver = true));
      const cycle = inFile('src/app.js', '(start, page) => {\nstart(page);\n}').bind(null, ticker, page);
      expect(await messageOf(cycle, { kinds: ['timer'], settle: 50 })).to.match(
        /in src\/app\.js:2:.*\n.*through tick/,
      );
    });

    itNamesFiles('shows each widget, though one has more findings than are shown', async () => {
      const cycle = app(`for (let n = 0; n < 30; n++) kit.on(window, 'a' + n);\nkit.on(window, 'b');`);
      expect(await messageOf(cycle))
        .to.include('"b" on window')
        .and.include('and 11 more');
    });

    itNamesFiles(
      'ends a leak of any kind with its destroy(), and takes its style for no leak in a test',
      async () => {
        const create = inFile(
          'node_modules/player/index.js',
          `(home) => {
          const [observer, channel] = [new ResizeObserver(() => {}), new BroadcastChannel('a')];
          const [id, url] = [setInterval(() => {}, 1e6), URL.createObjectURL(new Blob())];
          const style = home.appendChild(document.createElement('style'));
          observer.observe(home);
          channel.onmessage = () => {};
          return { destroy: () => [observer.disconnect(), channel.close(), clearInterval(id), URL.revokeObjectURL(url), style.remove()] };
        }`,
        );
        const [home, kinds] = [mount(), ['timer', 'observer', 'node', 'connection', 'object-url']];
        const leak = () => void afterSpec(create(home).destroy);
        const message = await messageOf(leak, { kinds });
        expect([message.match(/^- /gm).length, message.match(/made inside player/g).length]).to.deep.equal([
          5, 1,
        ]);
        expect(await failureOf(expectNoLeaks(leak, { kinds }))).to.not.include('element');
        expect(await grow(() => create(home).destroy(), { kinds })).to.deep.equal([]);
      },
    );

    itNamesFiles('does not claim that a teardown was not called', async () => {
      const widget = inFile(
        'node_modules/editor/index.js',
        `() => { addEventListener('a', () => {}); return { dispose() {} }; }`,
      );
      const message = await messageOf(() => void widget().dispose());
      expect(message).to.not.match(/call its teardown|was not called|never called/i);
      expect(message).to.include('If the fault is in editor itself');
    });
  });

  describe('shows the frames that tell findings apart', () => {
    const helper = () =>
      inFile(
        'src/dom.js',
        `function add(type) { addEventListener(type, () => {}); }
        function checked(type) { add(type); }
        function logged(type) { checked(type); }
        (function listen(type) { logged(type); })`,
      );
    const framesIn = (message) => message.match(/^ {4}\S.*/gm).map((line) => line.trim().split(' (')[0]);

    itNamesFiles('each caller of one helper, and never three from one file', async () => {
      const cycle = inFile(
        'src/widgets.js',
        `(listen) => {
          function menu() { listen('resize'); }
          function chart() { listen('resize'); }
          function map() { listen('scroll'); }
          menu(), chart(), map();
        }`,
      ).bind(null, helper());
      expect((await grow(cycle)).map(({ type, perRun }) => [type, perRun])).to.deep.equal([
        ['resize', 2],
        ['scroll', 1],
      ]);
      const paragraphs = (await messageOf(cycle)).split('\n- ').slice(1);
      expect(paragraphs.map(framesIn), paragraphs.join('\n')).to.deep.equal(
        ['menu', 'chart', 'map'].map((name) => ['in add', 'called from checked', `called from ${name}`]),
      );
    });

    itNamesFiles('not a caller that cleans up', async () => {
      const cycle = inFile(
        'src/widgets.js',
        `function listen() {
          const callback = () => {};
          addEventListener('resize', callback);
          return () => removeEventListener('resize', callback);
        }
        function tidy() { listen()(); }
        function leaky() { listen(); }
        () => [tidy(), leaky()]`,
      );
      expect(await messageOf(cycle))
        .to.include('called from leaky')
        .and.not.include('tidy');
    });

    itNamesFiles("in one run, the test's own line", async () => {
      const open = inFile('src/dialog.js', '(listen) => { listen("a"); }').bind(null, helper());
      const test = inFile('src/dialog.test.js', '(open) => {\nopen();\n}').bind(null, open);
      const later = () => Promise.resolve().then(test);
      expect(await failureOf(expectNoLeaks(later))).to.match(
        /dialog\.js:1:.*\n.*(dialog\.test|advice\.spec)\.js:/,
      );
    });
  });

  itCollects('puts a media query before the seven nodes that its listener keeps', async () => {
    function component() {
      const nodes = Array.from({ length: 7 }, () => document.createElement('p'));
      nodes.forEach((node, index) => void node.addEventListener(`type${index}`, spy()));
      nodes.forEach((node) => void node.addEventListener('click', spy()));
      matchMedia(QUERY).addEventListener('change', () => nodes);
    }
    const lines = (await messageOf(component)).split('\n');
    expect(lines[1]).to.include('"change" on MediaQueryList');
    expect(lines.filter((line) => line.includes('something else holds it'))).to.have.length(2);
    expect(lines.join()).to.not.match(/Remove the listener/i);
  });

  describe('is an error where the patch is lost', () => {
    const { addEventListener: native } = EventTarget.prototype;
    const LOSSES = {
      'a saved method is put back': () => replace(EventTarget.prototype, 'addEventListener', native),
      'the window gets its own': () => replace(window, 'addEventListener', native),
      'it is uninstalled': uninstall,
    };
    for (const [how, lose] of Object.entries(LOSSES)) {
      for (const check of [grow, expectNoLeaks]) {
        it(`${check === grow ? 'among runs' : 'in one run'}, as ${how}`, async () => {
          expect(await failureOf(check(lose))).to.include('the patch was lost');
        });
      }
    }
  });
});
