// Dispatch through an option, against a native listener that does the same by hand.
import { elements, NATIVE, ratio, time } from './timing.js';

const EVENTS = 5000;
let calls = 0;
const callback = () => calls++;

const key = (index) =>
  new KeyboardEvent(
    'keydown',
    index % 2 ? { key: 's', code: 'KeyS', ctrlKey: true } : { key: 'a', code: 'KeyA' },
  );

/** Each case is its options, the same by hand, and a maker of events. */
const CASES = {
  '`{ max }`': [
    { max: 1e9 },
    (target, type, count = 0) =>
      function limited(event) {
        if (++count >= 1e9) NATIVE.remove(target, type, limited);
        callback(event);
      },
  ],
  "`{ keys: 'a' }`": [
    { keys: 'a' },
    () => (event) => event.key.toLowerCase() === 'a' && callback(event),
    key,
  ],
  "`{ keys: 'Control+s' }`": [
    { keys: 'Control+s' },
    () => (event) =>
      event.key.toLowerCase() === 's' &&
      event.ctrlKey &&
      !event.altKey &&
      !event.shiftKey &&
      !event.metaKey &&
      callback(event),
    key,
  ],
  "`{ keys: 'Shift' }` on a click": [
    { keys: 'Shift' },
    () => (event) => event.shiftKey && callback(event),
    (index) => new MouseEvent('click', { shiftKey: index % 2 }),
  ],
  '`{ debounce }`': [
    { debounce: 50 },
    (target, type, timer) => (event) => {
      clearTimeout(timer);
      timer = setTimeout(callback, 50, event);
    },
  ],
};

function dispatchThrough(listen, makeEvent) {
  const [target] = elements(1);
  const id = listen(target, makeEvent(0).type);
  const taken = time(() => {
    for (let index = 0; index < EVENTS; index++) target.dispatchEvent(makeEvent(index));
  });
  Eventador.removeListener(id);
  return taken;
}

export async function measureOptions() {
  const ratios = {};
  for (const [name, [options, byHand, makeEvent = () => new Event('ping')]] of Object.entries(CASES)) {
    ratios[name] = await ratio(
      () => dispatchThrough((target, type) => target.addEventListener(type, callback, options), makeEvent),
      () => dispatchThrough((target, type) => NATIVE.add(target, type, byHand(target, type)), makeEvent),
    );
  }
  return ratios;
}
