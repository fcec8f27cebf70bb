// Random trees with listeners on them, to compare what is said of a dispatch with what happens.
import fc from 'fast-check';
import { addListener, pause, resume } from '../../lib/pure.js';
import { mount } from './tools.js';

const rarely = (...values) => fc.constantFrom(...values, ...Array(3 * values.length).fill('none'));

export const scenes = fc.record({
  nodes: fc.array(fc.record({ parent: fc.nat(), kind: fc.constantFrom('plain', 'host') }), {
    minLength: 1,
    maxLength: 7,
  }),
  listeners: fc.array(
    fc.record({
      target: fc.nat(),
      capture: fc.boolean(),
      options: fc.constantFrom({}, {}, { once: true }, { max: 5 }),
      history: rarely('paused', 'resumed'),
      deed: rarely('stopPropagation', 'stopImmediatePropagation', 'preventDefault'),
    }),
    { maxLength: 25, size: 'max' },
  ),
  origin: fc.nat(),
});

function growTree(nodes) {
  const parents = [mount()];
  for (const { parent, kind } of nodes) {
    const element = parents[parent % parents.length].appendChild(document.createElement('div'));
    parents.push(element);
    if (kind === 'plain') continue;
    const root = element.attachShadow({ mode: 'open' });
    root.innerHTML = '<p><slot></slot></p>';
    parents.push(root, root.firstChild);
  }
  return parents;
}

/** Builds a scene for events of the type "x". `called` gets the ids of the listeners as they are called. */
export function growScene({ nodes, listeners, origin }, { mayStop }) {
  const tree = growTree(nodes);
  const targets = [window, document, ...tree];
  const called = [];
  const ids = listeners.map(({ target, capture, options, deed }, index) => {
    const callback = (event) => {
      called.push(ids[index]);
      if (mayStop) event[deed]?.();
    };
    return addListener(targets[target % targets.length], 'x', callback, { ...options, capture });
  });
  const idsThatWere = (...histories) =>
    ids.filter((_, index) => histories.includes(listeners[index].history));
  pause(idsThatWere('paused', 'resumed'));
  resume(idsThatWere('resumed'));
  return { origin: tree[origin % tree.length], called, ids };
}
