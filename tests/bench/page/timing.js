// Loaded before any subject, so that it has the browser's own methods.
// They are called as methods, since the engine makes that faster than `call`.
const { prototype } = EventTarget;
Object.assign(prototype, {
  nativeAdd: prototype.addEventListener,
  nativeRemove: prototype.removeEventListener,
});

/** A subject is a way to add and remove a listener. */
export const NATIVE = {
  add: (target, type, callback) => target.nativeAdd(type, callback),
  remove: (target, type, callback) => target.nativeRemove(type, callback),
};

const nativeTimeout = setTimeout;
export const nextTask = () => new Promise((resolve) => nativeTimeout(resolve));

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function time(work) {
  const startedAt = performance.now();
  work();
  return performance.now() - startedAt;
}

/** Collects garbage, and lets the finalizers run that this sets off. */
export async function collect() {
  for (let round = 0; round < 2; round++) {
    await nextTask();
    await window.gc({ type: 'major', execution: 'async' });
  }
  await nextTask();
}

/**
 * Runs two measurements in turn, and gives the ratio of their medians. The order swaps at each round, and the
 * first rounds only warm the code up.
 */
export async function ratio(measure, baseline, { rounds = 41, warmUps = 10, between = nextTask } = {}) {
  const sides = [measure, baseline].map((run) => ({ run, times: [] }));
  for (let round = -warmUps; round < rounds; round++) {
    for (const { run, times } of round % 2 ? sides.toReversed() : sides) {
      await between();
      const taken = await run();
      if (round >= 0) times.push(taken);
    }
  }
  return median(sides[0].times) / median(sides[1].times);
}

/** Several kinds, as on a page: code that only ever sees one kind is optimised for it. */
const TAGS = ['div', 'span', 'a', 'button', 'input', 'li', 'p', 'img', 'td', 'label', 'select'];

export const elements = (count) =>
  Array.from({ length: count }, (_, index) => document.createElement(TAGS[index % TAGS.length]));
