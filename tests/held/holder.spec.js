import { expect } from 'chai';
import { classOf, describeWayTo } from '../../lib/playwright/held/holder.js';
import {
  array,
  closure,
  collection,
  element,
  growthOf,
  node,
  object,
  page,
  set,
  setInWeakMap,
  text,
} from './small-heap.js';

const indexOf = ({ heap }, { id }) =>
  Array.from({ length: heap.nodeCount }, (_, index) => heap.idOf(index)).indexOf(id);

/** One of the browser's objects, which holds another by an edge with no name. */
const native = (name, held) => node('native', name, [['element', 1, held]]);

describe('the way to what is held', () => {
  let app, list;
  beforeEach(() => {
    [app, list] = [page(), array()];
  });

  function wayTo(goal) {
    const growth = growthOf(app.root);
    return describeWayTo(growth, indexOf(growth, goal));
  }

  const onWindow = (name, value) => set(app.view, name, value);
  const hide = (holder, value) => holder.edges.push(['hidden', 1, value]);

  const KEYS = [
    ['a private field by its name', '#items', 'window.store.#items'],
    ["a minifier's name as it is", 'a1', 'window.store.a1'],
    ['no key that has digits', 'user1234', 'window.store[…]'],
    ['a symbol by its description', '<symbol app.cache>', 'window.store[app.cache]'],
    ['no symbol whose description may be data', '<symbol ada@example.test>', 'window.store'],
    ['no step for a getter', 'get items', 'window.store'],
  ];
  for (const [what, key, way] of KEYS) {
    it(`shows ${what}`, () => {
      onWindow('store', object({ [key]: list }));
      expect(wayTo(list)).to.equal(way);
    });
  }

  it('shows neither an index nor the key of a Map', () => {
    const [map, inMap] = [collection('Map'), array()];
    map.add(object({ inMap }));
    onWindow('store', object({ map, rows: array([object({ list })]) }));
    expect([wayTo(list), wayTo(inMap)]).to.deep.equal([
      'window.store.rows[…].list',
      'window.store.map[…].inMap',
    ]);
  });

  it('leaves out the middle of more than seven steps', () => {
    const nested = (keys, last) => [...keys].reduceRight((inner, key) => object({ [key]: inner }), last);
    const other = array();
    onWindow('a', nested('bcdefg', list));
    onWindow('s', nested('tuvwxyz', other));
    expect([wayTo(list), wayTo(other)]).to.deep.equal(['window.a.b.c.d.e.f.g', 'window.s.t….w.x.y.z']);
  });

  it('prefers properties from the window to a shorter way through a closure', () => {
    onWindow('run', closure(1, { list }));
    onWindow('app', object({ ui: object({ store: object({ list }) }) }));
    expect(wayTo(list)).to.equal('window.app.ui.store.list');
  });

  const STARTS = [
    ['HTMLDocument', 'document.list'],
    ['Window / https://private.test', 'window.list'],
    ['DOMTimer', '(a timer).list'],
    ['ResizeObserver', '(a ResizeObserver).list'],
    ['IntersectionObserver', '(an IntersectionObserver).list'],
    ['system / SourceTextModule', "(a module's export).list"],
  ];
  for (const [name, way] of STARTS) {
    it(`is ${way} through the browser's ${name}`, () => {
      hide(app.root, native(name, object({ list })));
      expect(wayTo(list)).to.equal(way);
    });
  }

  it("does not take a class of the page's for one of the browser's", () => {
    onWindow('watcher', { ...object({ list }, 'StoreObserver'), place: closure(3).place });
    expect(wayTo(list)).to.equal('window.watcher.list');
  });

  it('names the target of a listener object', () => {
    const button = element();
    hide(button, native('EventListener', object({ list })));
    onWindow('button', button);
    expect(wayTo(list)).to.equal('(a listener on window.button).list');
  });

  it('starts at the object that a function is bound to', () => {
    onWindow('draw', node('closure', 'native_bind', [['internal', 'bound_this', object({ list }, 'Chart')]]));
    expect(wayTo(list)).to.equal('(a Chart).list (an Array in a closure)');
  });

  it('is the browser for what the window holds by no property', () => {
    hide(app.view, native('blink::Cache', list));
    expect([wayTo(list), wayTo(app.view)]).to.deep.equal(['the browser', 'window']);
  });

  it('is unknown for what is held only weakly', () => {
    onWindow('reference', node('object', 'WeakRef', [['weak', 'target', list]]));
    expect(wayTo(list)).to.equal(undefined);
  });

  it("leads to a WeakMap's values from their keys, also where the map is met first", () => {
    const [weakMap, first, second, other] = [collection('WeakMap'), object(), object(), array()];
    setInWeakMap(weakMap, first, list);
    setInWeakMap(weakMap, second, other);
    onWindow('weakMap', weakMap);
    onWindow('app', object({ keys: object({ first, second }) }));
    expect([wayTo(list), wayTo(other)]).to.deep.equal([
      "a WeakMap's value for window.app.keys.first",
      "a WeakMap's value for window.app.keys.second",
    ]);
  });

  it('goes through the holder of a removed frame, and does not start at its window', () => {
    const removed = object({ list, __eventadorRemote: object() });
    onWindow('run', closure(1, { removed }));
    expect(wayTo(list)).to.equal('removed.list (an Array in a closure)');
  });
});

describe('the class of what is held', () => {
  const CLASSES = [
    ['an element, without its attributes', element(), '<div>'],
    ['a removed element', node('native', 'Detached <my-card id="private">'), '<my-card>'],
    ['a string, without its text', text('private'), 'string'],
    ["an instance of a minifier's class", object({}, 'Xt'), 'Object'],
    ['an object that V8 names by its keys', object({}, '{ada, grace}'), 'Object'],
  ];
  for (const [what, value, name] of CLASSES) {
    it(`is ${name} for ${what}`, () => {
      const growth = growthOf(page({ value }).root);
      expect(classOf(growth.heap, indexOf(growth, value))).to.equal(name);
    });
  }
});
