import { expect } from 'chai';
import fc from 'fast-check';
import { addListener, getListeners, install, removeListener, removeListeners } from '../../lib/pure.js';
import { shared } from '../../lib/core/registry/shared.js';
import { afterSpec, collect, itCollects, mount, nextTask, replace, spy } from '../support/tools.js';

const idsOf = (which) => getListeners(which).map(({ id }) => id);

describe('a query', () => {
  const fillPage = (count) => Array.from({ length: count }, () => addListener(mount(), 'x', spy()));

  it('looks at few targets beside those that it finds', () => {
    fillPage(500);
    const row = mount('<p><b></b></p>');
    const id = addListener(row.firstChild, 'x', spy(), { group: 'g' });
    getListeners({ within: row });
    replace(WeakRef.prototype, 'deref', spy(WeakRef.prototype.deref));
    for (const filter of [{ within: row }, { group: 'g' }, { target: row.firstChild }])
      expect(idsOf(filter)).to.deep.equal([id]);
    expect(WeakRef.prototype.deref.calls.length).to.be.below(100);
  });

  it('finds text nodes, nested shadow roots, and a node that has moved into a closed one', async () => {
    fillPage(100);
    const [host, moved] = [mount(), document.createElement('b')];
    const inner = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
    const closed = inner.attachShadow({ mode: 'closed' });
    const ids = [host.appendChild(new Text('words')), moved].map((target) => addListener(target, 'x', spy()));
    expect(idsOf({ within: host })).to.deep.equal([ids[0]]);
    await nextTask();
    closed.append(moved);
    expect(idsOf({ within: host })).to.deep.equal(ids);
    expect([moved, window].map((target) => idsOf({ within: host, target }).length)).to.deep.equal([1, 0]);
  });

  for (const others of [100, 1000]) {
    it(`finds a new node that moves into a closed root in the same script, among ${others} targets`, () => {
      fillPage(others);
      const [host, moved] = [mount(), document.createElement('b')];
      const id = addListener(moved, 'x', spy());
      getListeners({ within: host });
      host.attachShadow({ mode: 'closed' }).append(moved);
      expect(idsOf({ within: host })).to.deep.equal([id]);
    });
  }

  itCollects('leaves nothing of a group whose listeners have ended or been dropped', async () => {
    addListener(document.createElement('p'), 'x', spy(), { group: 'dropped' });
    addListener(mount(), 'x', spy(), { group: 'ended' });
    removeListeners({ group: 'ended' });
    await collect();
    expect(['dropped', 'ended'].filter((name) => shared().groups.has(name))).to.deep.equal([]);
  });
});

describe("a target's table", () => {
  it('cannot be seen, and serves a frozen target too', () => {
    for (const target of [document.createElement('p'), Object.freeze(new EventTarget())]) {
      const id = addListener(target, 'x', spy());
      expect([Reflect.ownKeys(target), idsOf(target)]).to.deep.equal([[], [id]]);
    }
  });

  it('agrees with a plain list, for any run of adds and removals of a few callbacks', () => {
    install();
    const callbacks = [spy(), spy()];
    const step = fc.tuple(fc.nat(2), fc.nat(11), fc.nat(1), fc.boolean());
    const run = (steps) => {
      const [element, model] = [mount(), new Map()];
      for (const [action, type, which, capture] of steps) {
        const key = [type, which, capture].join();
        const method = action ? 'addEventListener' : 'removeEventListener';
        const id = element[method](type, callbacks[which], capture);
        if (model.has(key) || !action) expect(id).to.equal(model.get(key));
        if (action) model.set(key, id);
        else model.delete(key);
      }
      expect(idsOf(element)).to.deep.equal([...model.values()]);
    };
    fc.assert(fc.property(fc.array(step, { minLength: 60, maxLength: 150 }), run), { seed: 4, numRuns: 60 });
  });

  it('is found by id after the slots have started again from 0', () => {
    const state = shared();
    const before = addListener(mount(), 'x', spy());
    const { serial } = state;
    afterSpec(() => (state.serial = serial + 10));
    state.serial = 2 ** 32 - 3;
    const ids = [1, 2, 3].map(() => addListener(mount(), 'x', spy()));
    expect([before, ...ids].map(removeListener)).to.deep.equal([true, true, true, true]);
  });
});
