// A library may set itself up at its first use, with listeners that it never removes. That is no leak.
import { Map } from '../../../core/support/builtins.js';
import { groupBy } from '../../group-by.js';
import type { LeftInPage } from '../left-behind.js';
import { placeOf } from '../report/finding.js';
import type { Traced } from '../report/leftover.js';
import { askingFrames } from '../report/whose.js';

type Left = Traced<LeftInPage>;

const lineOf = (left: Left): string => placeOf(askingFrames(left)[0]);

const isLibrarys = (left: Left): boolean => askingFrames(left)[0]?.isUsers === false;

/** One set-up may add many listeners from one line, in a loop or through a helper, but not twice the same. */
function deedOf(left: Left): string {
  const frames = askingFrames(left);
  const firstUsers = frames.findIndex(({ isUsers }) => isUsers);
  const inLibrary = firstUsers < 0 ? frames : frames.slice(0, firstUsers);
  return [left.targetNumber, left.type, left.capture, ...inLibrary.map(placeOf)].join();
}

/** Makes a filter for the listeners that a test has left, which remembers those of the tests before. */
export function oneTimeFilter(): (left: Left[]) => Left[] {
  const earlierByLine = new Map<string, Pick<Left, 'type' | 'callbackNumber'>[]>();

  /** A library that delegates gives its one callback each type at that type's first use, which is still set-up. */
  const repeatsEarlierTest = (left: Left): boolean =>
    (earlierByLine.get(lineOf(left)) ?? []).some(
      ({ type, callbackNumber }) => type === left.type || callbackNumber !== left.callbackNumber,
    );

  return (left) => {
    const byLibraries = left.filter(isLibrarys);
    const doneOnce = groupBy(byLibraries, deedOf)
      .filter((same) => same.length === 1)
      .flat();
    const setUp = doneOnce.filter((one) => !repeatsEarlierTest(one));
    for (const group of groupBy(byLibraries, lineOf)) {
      const line = lineOf(group[0]);
      const now = group.map(({ type, callbackNumber }) => ({ type, callbackNumber }));
      earlierByLine.set(line, [...(earlierByLine.get(line) ?? []), ...now]);
    }
    return left.filter((one) => !setUp.includes(one));
  };
}
