import { expect } from 'chai';
import { findSuspects, judgeHeap, sizeOf } from '../../lib/playwright/held/judge.js';
import { reportsWithHeap } from '../../lib/playwright/held/reports.js';
import {
  array,
  closure,
  collection,
  element,
  frameAt,
  growthOf,
  node,
  NULL,
  object,
  ownClosure,
  page,
  push,
  scope,
  set,
  setInWeakMap,
  text,
} from './small-heap.js';

const RUNS = 3;
const ALL_RUNS = 12;

const repeat = (times, action) => Array.from({ length: times }, action);
const widget = () => object({ element: element() }, 'Widget');

/** Takes the steps of a check. A container that has grown is taken to go on growing. */
async function check({ root }, cycle, known = []) {
  cycle();
  const start = growthOf(root).summary;
  repeat(RUNS, cycle);
  const midway = growthOf(root, start);
  const { containerIds, hasPiles } = findSuspects(midway, known, RUNS);
  repeat(ALL_RUNS - RUNS, cycle);
  const growth = growthOf(root, start);
  const containers = containerIds.map((id) => ({ id, perRun: 1 }));
  const evidence = {
    known,
    containers,
    fullContainerIds: [],
    midway: midway.summary,
    runs: RUNS,
    allRuns: ALL_RUNS,
    frameAt,
  };
  const verdicts = await judgeHeap(growth, evidence);
  return { verdicts, growth, hasSuspects: hasPiles || containerIds.length > 0 };
}

const summaryOf = ({ verdicts, growth }) =>
  verdicts.map((one) => [one.heldBy, one.written?.site.line, sizeOf([one], growth).nodes / ALL_RUNS]);

/** A page whose variables are in the scope of a function on the window. */
function pageWithScope(variables) {
  const inner = scope(variables);
  const app = page({ run: { ...closure(1), edges: [['internal', 'context', inner]] } });
  return {
    ...app,
    assign: (name, value) => set(inner, name, value, 'context'),
    valueOf: (name) => inner.edges.find((edge) => edge[1] === name)[2],
  };
}

describe('judging a heap', () => {
  it('names a container by its way from the window, or from a variable', async () => {
    const [instances, listeners, events] = [object(), collection(), array()];
    const app = pageWithScope({
      store: object({ listeners }),
      byUser: object({ 'ada@example.test': object({ events }) }),
    });
    set(app.view, 'Chart', object({ instances }));
    let key = 0;
    const outcome = await check(app, () => {
      set(instances, `${key++}`, widget());
      listeners.add(closure(20, { widget: widget() }));
      push(events, text('private'));
    });
    expect(summaryOf(outcome)).to.have.deep.members([
      ['window.Chart.instances', undefined, 1],
      ['store.listeners (a Set in a closure)', 20, 1],
      ['byUser[…].events (an Array in a closure)', undefined, 0],
    ]);
  });

  it('gives one verdict for a subscriber whose own log grows too, in a container or in a list that is copied', async () => {
    for (const isCopied of [false, true]) {
      const app = pageWithScope({ subscribers: array() });
      const logs = [];
      const outcome = await check(app, () => {
        logs.push(array());
        const subscriber = closure(20, { log: logs.at(-1), widget: widget(), other: closure(21) });
        if (isCopied)
          app.assign('subscribers', array(app.valueOf('subscribers').edges.map((edge) => edge[2])));
        push(app.valueOf('subscribers'), subscriber);
        for (const log of logs) push(log, object({ at: NULL }));
      });
      expect(summaryOf(outcome)).to.deep.equal([['subscribers (an Array in a closure)', 20, 1]]);
    }
  });

  it("names each of the user's functions in a library's linked list, and not the library's", async () => {
    const app = pageWithScope({ head: NULL });
    const outcome = await check(app, () => {
      for (const line of [20, 30]) {
        const effect = object({ stop: closure(5, {}, true), run: closure(line, { widget: widget() }) });
        app.assign('head', object({ next: app.valueOf('head'), effect }));
      }
    });
    expect(summaryOf(outcome).map(([, line, nodes]) => [line, nodes])).to.have.deep.members([
      [20, 1],
      [30, 1],
    ]);
  });

  it('finds a chain of closures, and a copied list of plain data', async () => {
    const app = pageWithScope({ handler: NULL, rows: array() });
    const outcome = await check(app, () => {
      app.assign('handler', closure(20, { previous: app.valueOf('handler'), widget: widget() }));
      app.assign(
        'rows',
        array([...app.valueOf('rows').edges.map((edge) => edge[2]), object({ label: text('private') })]),
      );
    });
    expect(summaryOf(outcome)).to.have.deep.members([
      ['handler (a function in a closure)', 20, 1],
      ['rows (an Array in a closure)', undefined, 0],
    ]);
  });

  it('drops a copied list with a limit, however high below the number of runs', async () => {
    for (const limit of [5, ALL_RUNS]) {
      const app = pageWithScope({ recent: array() });
      const items = [];
      const outcome = await check(app, () =>
        app.assign('recent', array([...items, items[items.push(closure(20)) - 1]].slice(-limit))),
      );
      expect([outcome.hasSuspects, outcome.verdicts]).to.deep.equal([true, []]);
    }
  });

  it('suspects nothing that is null, or that only code, a WeakMap, the console, the browser or Eventador holds', async () => {
    const [nulled, ofCode, ofConsole, ofMark, ofOwn, ofTable, ofState] = [
      object(),
      ...repeat(6, () => array()),
    ];
    const [ownWeakMap, key] = [collection('WeakMap'), object()];
    const app = page({
      nulled,
      key,
      compiled: node('code', '', [['internal', 'constants', ofCode]]),
      mark: node('native', 'PerformanceMark', [['element', 1, ofMark]]),
      wrapper: ownClosure({ ofOwn, ownWeakMap }),
      target: object({ '#t': object({ few: ofTable, slot: NULL }) }),
      '<symbol eventador@1>': ofState,
    });
    app.root.edges.push(['internal', '7 / DevTools console', ofConsole]);
    let count = 0;
    const outcome = await check(app, () => {
      set(nulled, `${count++}`, NULL);
      for (const list of [ofCode, ofConsole, ofMark, ofOwn, ofTable, ofState]) push(list, closure(20));
      setInWeakMap(ownWeakMap, key, closure(20));
    });
    expect([outcome.hasSuspects, outcome.verdicts]).to.deep.equal([false, []]);
  });

  it("follows a WeakMap's value from its key, and a callback that only a wrapper leads to", async () => {
    const [weakMap, key, effects, log] = [collection('WeakMap'), object(), collection(), array()];
    setInWeakMap(weakMap, key, effects);
    const callback = closure(9, { log });
    const app = page({ key, holder: object({ weakMap }), wrapper: ownClosure({ callback }) });
    app.mark('roots', [callback]);
    const outcome = await check(app, () => [effects.add(widget()), push(log, widget())]);
    expect(outcome.verdicts.map(({ heldBy }) => heldBy)).to.have.members([
      "a WeakMap's value for window.key",
      'log (an Array in a closure)',
    ]);
  });

  it("counts a WeakMap's value in the container that keeps its key, but only while the map is alive", async () => {
    for (const [edge, nodes] of [
      ['property', 1],
      ['weak', 0],
    ]) {
      const [weakMap, keys] = [collection('WeakMap'), array()];
      const app = page({ keys });
      set(app.view, 'weakMap', weakMap, edge);
      const outcome = await check(app, () => {
        const key = object();
        push(keys, key);
        setInWeakMap(weakMap, key, widget());
      });
      expect(summaryOf(outcome)).to.deep.equal([['window.keys', undefined, nodes]]);
    }
  });

  describe('beside findings of other kinds', () => {
    /** Each run gives a listener on the window, whose closure keeps a node that has a listener too. */
    async function checkListeners(keep) {
      const [listeners, kept] = [node('native', 'EventListener'), array()];
      const app = page({ kept });
      app.view.edges.push(['hidden', 1, listeners]);
      const [onWindow, onNode] = [
        { ids: [], wantsHolder: false },
        { ids: [], wantsHolder: true },
      ];
      let id = 0;
      const outcome = await check(app, () => {
        const removed = element();
        const callback = closure(20, keep === 'listener' ? { removed } : {});
        push(listeners, callback);
        if (keep === 'array') push(kept, removed);
        if (keep === 'browser') app.root.edges.push(['element', id, removed]);
        for (const [known, holds, host] of [
          [onWindow, callback, app.view],
          [onNode, removed, removed],
        ]) {
          known.ids.push(++id);
          app.mark(`holds ${id}`, [holds]);
          app.mark(`hosts ${id}`, [host]);
        }
      }, [onWindow, onNode]);
      return { ...outcome, onWindow, onNode };
    }

    it('counts a retained node in the listener that keeps it, and needs no further runs', async () => {
      const outcome = await checkListeners('listener');
      expect([outcome.hasSuspects, outcome.verdicts[0].known, summaryOf(outcome)]).to.deep.equal([
        false,
        outcome.onWindow,
        [[undefined, undefined, 1]],
      ]);
    });

    it('does not suspect a log that only a leaked listener keeps', async () => {
      const [listeners, logs] = [node('native', 'EventListener'), []];
      const app = page();
      app.view.edges.push(['hidden', 1, listeners]);
      const known = { ids: [], wantsHolder: false };
      const outcome = await check(app, () => {
        const id = logs.push(array());
        const callback = closure(20, { log: logs.at(-1) });
        push(listeners, callback);
        for (const log of logs) push(log, text('entry'));
        known.ids.push(id);
        app.mark(`holds ${id}`, [callback]);
      }, [known]);
      expect([outcome.hasSuspects, outcome.verdicts.map((one) => one.known)]).to.deep.equal([false, [known]]);
    });

    it('counts nothing in a listener whose one callback is shared, and would be alive without it', async () => {
      const [shared, hosts] = [closure(20, { widget: widget() }), array()];
      const app = page({ shared, hosts });
      const known = { ids: [], wantsHolder: false };
      const targets = repeat(ALL_RUNS + 1, () => object());
      for (const target of targets) push(hosts, target);
      const { verdicts, growth } = await check(app, () => {
        const id = known.ids.push(known.ids.length + 1);
        app.mark(`holds ${id}`, [shared]);
        app.mark(`hosts ${id}`, [targets[id - 1]]);
      }, [known]);
      expect([verdicts.map((one) => one.known), sizeOf(verdicts, growth)]).to.deep.equal([
        [known],
        { bytes: 0, nodes: 0 },
      ]);
    });

    it('counts it in the array that keeps it', async () => {
      expect(summaryOf(await checkListeners('array'))).to.deep.equal([
        [undefined, undefined, 0],
        ['window.kept', undefined, 1],
      ]);
    });

    it('gives its holder where no other finding keeps it', async () => {
      const { verdicts, onNode } = await checkListeners('browser');
      expect(verdicts.find(({ known }) => known === onNode).heldBy).to.equal('the browser');
    });
  });
});

describe('the reports with the heap', () => {
  const frame = (file, line) => ({
    site: { file, line, column: 1, name: '' },
    isUsers: !file.includes('/'),
    package: file.split('/')[1],
  });
  const verdict = (heldBy, bytes, more = {}) => ({
    container: {},
    type: 'Set',
    perRun: 1,
    heldBy,
    bytes,
    ...more,
  });
  const weigh = (verdicts) => ({ bytes: Math.max(...verdicts.map(({ bytes }) => bytes)), nodes: 0 });
  const reportsOn = (held, others = new Map(), verdicts = []) =>
    reportsWithHeap(
      others,
      verdicts,
      held.map((one) => ({ perRun: 1, ...one })),
      weigh,
      20,
    );
  const summary = (reports) =>
    reports.map(({ finding: { kind, site, heldBy, keeps, perRun } }) => [
      kind,
      site?.line,
      heldBy,
      keeps.bytes,
      perRun,
    ]);

  it('are one for each line, the largest first', () => {
    const shared = verdict('c (a Set in a closure)', 100, { perRun: 2 });
    const reports = reportsOn([
      { verdict: verdict('a', 10), frames: [frame('node_modules/x/i.js', 1), frame('app.js', 5)] },
      { verdict: verdict('b', 10), frames: [frame('node_modules/x/i.js', 2), frame('app.js', 5)] },
      ...[6, 7].map((line) => ({ verdict: shared, frames: [frame('app.js', line)] })),
    ]);
    expect(summary(reports)).to.deep.equal([
      ['held', 6, shared.heldBy, 50, 1],
      ['held', 7, shared.heldBy, 50, 1],
      ['held', 5, 'a and b', 10, 1],
    ]);
    expect([reports[0].finding.target, reports[2].parts[0].library]).to.deep.equal(['c', 'x']);
  });

  it("name the user's function where the line that adds is not the user's, or was not caught", () => {
    const written = frame('app.js', 9);
    const reports = reportsOn([
      { verdict: verdict('a', 3, { written }), frames: [frame('node_modules/x/i.js', 1)] },
      {
        verdict: verdict('b', 2, { written: frame('app.js', 8), container: undefined, type: 'function' }),
        frames: [],
      },
      { verdict: verdict(undefined, 1, { container: undefined }), frames: [] },
    ]);
    expect(reports.map(({ finding }) => finding.site?.line)).to.deep.equal([9, 8, undefined]);
    expect(reports[1].parts[0].advice[0]).to.include('where the function that piles up is written');
  });

  it('give a retained node its holder', () => {
    const known = { wantsHolder: true };
    const report = { finding: { kind: 'retained', perRun: 1, frames: [] } };
    const reports = reportsOn([], new Map([[report, known]]), [{ known, heldBy: 'window.last', bytes: 9 }]);
    expect(summary(reports)).to.deep.equal([['retained', undefined, 'window.last', 9, 1]]);
  });

  it('name no package for a line in a folder that holds many', () => {
    const bundled = { ...frame('node_modules/.vite/deps/a.js', 1), package: undefined };
    const [{ parts }] = reportsOn([{ verdict: verdict('a', 1), frames: [bundled, frame('app.js', 5)] }]);
    expect(parts[0].library).to.equal('a library');
  });

  it('keep the finding of another kind that the same call made, and drop one that has no verdict', () => {
    const frames = [frame('node_modules/jquery/i.js', 1), frame('app.js', 5)];
    const other = (kind) => [
      {
        frame: frames[1],
        finding: { kind, perRun: 1, site: frames[1].site, frames: frames.map(({ site }) => site) },
      },
      {},
    ];
    const reports = reportsOn(
      [{ verdict: verdict('events', 7), frames }],
      new Map([other('jquery'), other('retained')]),
    );
    expect(summary(reports)).to.deep.equal([['jquery', 5, undefined, 7, 1]]);
  });
});
