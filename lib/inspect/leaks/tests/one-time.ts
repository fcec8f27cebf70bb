// A library may set itself up at its first use, with listeners, timers or nodes that it never removes. That is no leak.
import { Map, Set } from '../../../core/support/builtins.js';
import { groupBy } from '../../group-by.js';
import type { Traced } from '../report/leftover.js';
import { placeOf } from '../report/trace.js';

const lineOf = ({ asking }: Traced): string => placeOf(asking[0]);

const isLibrarys = ({ asking }: Traced): boolean => asking[0]?.isUsers === false;

/** One set-up may make many things from one line, in a loop or through a helper, but not twice the same. */
function actionOf({ asking, hostKey, type, target }: Traced): string {
  const firstUsers = asking.findIndex(({ isUsers }) => isUsers);
  const inLibrary = firstUsers < 0 ? asking : asking.slice(0, firstUsers);
  return [hostKey, type, target, ...inLibrary.map(placeOf)].join();
}

/** Makes a filter for what a test has left, which remembers what the tests before have left. */
export function oneTimeFilter(): (left: Traced[]) => Traced[] {
  const earlierByLine = new Map<string, { types: Set<string>; callbacks: Set<number | undefined> }>();

  /** A library that delegates gives its one callback each type at that type's first use, which is still set-up. */
  function repeatsEarlierTest(left: Traced): boolean {
    const earlier = earlierByLine.get(lineOf(left));
    if (!earlier) return false;
    return (
      earlier.types.has(left.type) || earlier.callbacks.size > 1 || !earlier.callbacks.has(left.callbackKey)
    );
  }

  return (left) => {
    const byLibraries = left.filter(isLibrarys);
    const doneOnce = groupBy(byLibraries, actionOf).flatMap((same) => (same.length === 1 ? same : []));
    const setUp = new Set(doneOnce.filter((one) => !repeatsEarlierTest(one)));
    for (const one of byLibraries) {
      const earlier = earlierByLine.get(lineOf(one)) ?? { types: new Set(), callbacks: new Set() };
      earlier.types.add(one.type);
      earlier.callbacks.add(one.callbackKey);
      earlierByLine.set(lineOf(one), earlier);
    }
    return left.filter((one) => !setUp.has(one));
  };
}
