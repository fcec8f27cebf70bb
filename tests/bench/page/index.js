// Everything that runs in the page, as `window.bench`.
import { measureCompanions, measureGrowth } from './growth.js';
import { addLive, LIFETIMES } from './memory.js';
import { measureOptions } from './options.js';
import { PLAIN_CASES } from './plain.js';
import { measureQueries } from './queries.js';
import { collect, elements, NATIVE, ratio } from './timing.js';

/** Whatever is on the prototype, unless the subject's script has set `window.subject`. */
const PATCHED = {
  add: (target, type, callback) => target.addEventListener(type, callback),
  remove: (target, type, callback) => target.removeEventListener(type, callback),
};

async function measurePlain() {
  const subject = window.subject ?? { ...PATCHED, removeById: window.Eventador?.removeListener };
  const ratios = {};
  for (const [name, run] of Object.entries(PLAIN_CASES)) {
    if (name.endsWith('by id') && !subject.removeById) continue;
    await collect();
    ratios[name] = await ratio(
      () => run(subject),
      () => run(NATIVE),
    );
  }
  return ratios;
}

window.bench = {
  measurePlain,
  measureOptions,
  measureQueries,
  measureGrowth: (count) => measureGrowth(PATCHED, count),
  measureCompanions,
  elements,
  addLive,
  LIFETIMES,
};
