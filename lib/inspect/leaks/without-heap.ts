import { TypeError } from '../../core/support/builtins.js';
import { HEAP_KIND, namesIn } from './kinds/index.js';
import type { KindName, Kinds } from './report/finding.js';

const NEEDS =
  'needs snapshots of the heap, which only eventador/playwright and `eventador leaks` can take, in Chromium';

export const HEAP_LEFT_OUT = `kinds: 'all' leaves out '${HEAP_KIND}' (stores and caches) here. It ${NEEDS}.`;

/**
 * The names in a `kinds` option, for a check that cannot look at the heap.
 * @throws TypeError if that kind is asked for by name.
 */
export function namesWithoutHeap(kinds: Kinds, warn: (message: string) => void): KindName[] {
  if (kinds === 'all') warn(HEAP_LEFT_OUT);
  else if (kinds.includes(HEAP_KIND)) throw new TypeError(`Eventador: the kind '${HEAP_KIND}' ${NEEDS}.`);
  return namesIn(kinds).filter((name) => name !== HEAP_KIND);
}
