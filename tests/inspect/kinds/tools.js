import { expectNoGrowth, findGrowth } from '../../../lib/inspect/index.js';
import { afterSpec } from '../../support/tools.js';
import { failureOf } from '../sites.js';
import { stage } from './stage.js';

/** `'all'` without the warning that the heap is left out. */
export const EVERY_KIND = ['listener', 'timer', 'observer', 'node', 'connection', 'object-url'];

const QUICK = { kinds: EVERY_KIND, settle: 0 };

export const grow = (cycle, options) => findGrowth(cycle, { ...QUICK, ...options });

export const summaryOf = async (cycle, options) =>
  (await grow(cycle, options)).map(({ kind, type, perRun }) => `${kind} ${type} ${perRun}`);

export const messageOf = (cycle, options) => failureOf(expectNoGrowth(cycle, { ...QUICK, ...options }));

/** A stage that ends with this spec. */
export function staged(scenes, isMended) {
  const playing = stage(scenes, isMended);
  afterSpec(playing.end);
  return playing;
}

/** Has an interval or a timeout cleared after this spec, and gives its id. */
export function clearedLater(id) {
  afterSpec(() => clearTimeout(id));
  return id;
}
