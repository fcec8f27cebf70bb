// What a plain listener costs. Each case takes a subject, and gives milliseconds.
import { elements, time } from './timing.js';

const TYPES = Array.from({ length: 1000 }, (_, index) => `type${index}`);

let calls = 0;
const callbacks = (count) => Array.from({ length: count }, () => () => calls++);

/** 8,000 places to listen: two on each of 4,000 new elements, each with a callback of its own. */
const places = () =>
  elements(4000).flatMap((target) =>
    ['click', 'keydown'].map((type) => ({ target, type, callback: () => calls++, id: '' })),
  );

function addAll({ add }, all) {
  for (const place of all) place.id = add(place.target, place.type, place.callback);
  return all;
}

function removeAll({ remove }, all) {
  for (const { target, type, callback } of all) remove(target, type, callback);
}

function dispatch({ add }, listeners, events) {
  const [target] = elements(1);
  for (const callback of callbacks(listeners)) add(target, 'ping', callback);
  calls = 0;
  const taken = time(() => {
    for (let count = 0; count < events; count++) target.dispatchEvent(new Event('ping'));
  });
  if (calls !== listeners * events) throw new Error(`${calls} calls came.`);
  return taken;
}

export const PLAIN_CASES = {
  'Add, two on each of 4,000 new elements'(subject) {
    const all = places();
    return time(() => addAll(subject, all));
  },
  'Remove them'(subject) {
    const all = addAll(subject, places());
    return time(() => removeAll(subject, all));
  },
  'Remove them by id'(subject) {
    const all = addAll(subject, places());
    const { removeById } = subject;
    return time(() => (removeById ? all.forEach(({ id }) => removeById(id)) : removeAll(subject, all)));
  },
  'Add and remove at once, on one target'({ add, remove }) {
    const [[target], [callback]] = [elements(1), callbacks(1)];
    return time(() => {
      for (let count = 0; count < 10_000; count++) {
        add(target, 'click', callback);
        remove(target, 'click', callback);
      }
    });
  },
  '1,000 listeners on one target, added and removed'(subject) {
    const [target] = elements(1);
    const all = callbacks(1000).map((callback) => ({ target, type: 'click', callback, id: '' }));
    return time(() => removeAll(subject, addAll(subject, all)));
  },
  'One callback for 1,000 types, added and removed'(subject) {
    const [[target], [callback]] = [elements(1), callbacks(1)];
    const all = TYPES.map((type) => ({ target, type, callback, id: '' }));
    return time(() => removeAll(subject, addAll(subject, all)));
  },
  'Dispatch to one listener': (subject) => dispatch(subject, 1, 5000),
  'Dispatch to 100 listeners on one target': (subject) => dispatch(subject, 100, 200),
};
