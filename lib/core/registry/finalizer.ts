import { FinalizationRegistry } from '../support/builtins.js';
import { isFunction } from '../support/values.js';
import { dropFirstReleaseSlots } from './first-release.js';
import type { SharedState } from './model.js';

const FINALIZED_PER_SHRINK = 1000;
const FILLERS = 32;

/**
 * V8 shrinks a WeakMap on a deletion that leaves 16 entries or more, but never when the collector empties it.
 * Without this, the benchmark finds some 20 bytes left for each entry that has gone.
 */
function shrink(map: WeakMap<object, true> | undefined): void {
  const fillers: object[] = [];
  while (fillers.length < FILLERS) fillers.push({});
  for (const filler of fillers) map?.set(filler, true);
  for (const filler of fillers) map?.delete(filler);
}

export function createFinalizer(shared: () => SharedState): SharedState['finalizer'] {
  let finalized = 0;
  return new FinalizationRegistry((held: unknown) => {
    if (isFunction(held)) held();
    else dropFirstReleaseSlots(held);
    finalized++;
    if (finalized % FINALIZED_PER_SHRINK === 0) shrink(shared().outlived);
  });
}
