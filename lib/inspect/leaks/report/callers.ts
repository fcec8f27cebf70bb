// Which frames a message shows: those that distinguish one leak from the others of the same line.
import { groupBy } from '../../group-by.js';
import { mainFrame, pathOf, type Frame } from '../../source/site.js';
import { NO_FILE } from '../../source/stack.js';
import type { ShownFrame } from './finding.js';
import type { Traced } from './leftover.js';
import { placeOf } from './trace.js';

/** What came from one caller, and the depths in its stack at which it parts from other callers. */
export interface FromCaller<T> {
  leftovers: T[];
  forks: number[];
}

/** Further out than this, stacks differ for reasons that say nothing of who asked. */
const DEEPEST_FORK = 8;

const MOST_FROM_ONE_FILE = 2;

const TEST_FILE = /\.(test|spec)\.\w+$|(^|\/)__tests__\//;

export const isInTestFile = ({ site }: Frame): boolean => TEST_FILE.test(pathOf(site.file));

/** Splits the leftovers of one site where their stacks part into two or more that each leak. */
export function byCaller<T extends Traced>(
  leftovers: T[],
  leaks: (some: T[]) => boolean,
  forks: number[] = [],
): FromCaller<T>[] {
  for (let depth = (forks.at(-1) ?? -1) + 1; depth <= DEEPEST_FORK; depth++) {
    const branches = groupBy(leftovers, ({ asking }) => placeOf(asking[depth]));
    if (branches.length === 1) continue;
    const leaking = branches.filter(leaks);
    if (leaking.length > 1) return leaking.flatMap((branch) => byCaller(branch, leaks, [...forks, depth]));
    // The rest came only once, as from the warm-up, which has a stack of its own.
    if (leaking[0]) return byCaller(leaking[0], leaks, forks);
  }
  return [{ leftovers, forks }];
}

/** The outermost frame of the test's file or, where no file's name says which that is, of the user's. */
function testFrameOf(users: Frame[]): Frame | undefined {
  return users.filter(isInTestFile).at(-1) ?? users.at(-1);
}

/** The library's line that did the work: where it parts from the site's other leaks, or else the innermost. */
export function placeFrames(frames: Frame[], forks: number[]): ShownFrame[] {
  const main = mainFrame(frames);
  if (!main) return [];
  const inLibrary = frames.slice(0, frames.indexOf(main));
  const through = inLibrary[forks.filter((depth) => depth < inLibrary.length).at(-1) ?? 0];
  return [{ word: 'in', frame: main }, ...(through ? [{ word: 'through', frame: through }] : [])];
}

/** As for the code that a test driver or the console evaluates. */
const saysNothing = ({ site }: Frame): boolean => site.file === NO_FILE && site.name === '';

export function callerFrames(frames: Frame[], forks: number[], isInTest: boolean): ShownFrame[] {
  const main = mainFrame(frames);
  if (!main) return [];
  const outer = frames
    .slice(frames.indexOf(main) + 1)
    .filter(
      (frame) => (frame.isUsers || !main.isUsers) && !saysNothing(frame) && placeOf(frame) !== placeOf(main),
    );
  const mostUsefulFirst = [
    isInTest && main.isUsers ? testFrameOf(outer) : undefined,
    outer.find(({ site }) => site.file !== main.site.file),
    ...forks.map((depth) => frames[depth]).reverse(),
    outer[0],
  ];
  const shown = [main];
  for (const frame of mostUsefulFirst) {
    if (!frame || !outer.includes(frame) || shown.includes(frame)) continue;
    if (shown.filter(({ site }) => site.file === frame.site.file).length < MOST_FROM_ONE_FILE)
      shown.push(frame);
  }
  const callers = outer.filter(
    (frame, index) => frame !== main && shown.includes(frame) && outer.indexOf(frame) === index,
  );
  return callers.map((frame) => ({ word: 'called from', frame }));
}
