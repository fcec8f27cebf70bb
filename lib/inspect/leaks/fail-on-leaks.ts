import { bare } from '../../core/support/bare.js';
import { Error } from '../../core/support/builtins.js';
import { check, checkFields, FUNCTION } from '../../core/support/check.js';
import { pageState, warnOnce } from '../../core/watching.js';
import { configure, install } from '../../pure.js';
import { knowsOwnFiles } from '../source/frames.js';
import { waitRealTime } from '../source/platform.js';
import { LEAK_OPTIONS, type LeakOptions } from './expect-no-leaks.js';
import { DEFAULT_KINDS } from './kinds/index.js';
import { leftAfterShortTimers, leftIn, reportsOnLeft } from './left-behind.js';
import type { KindName } from './report/finding.js';
import { withoutIgnored, type Ignore } from './report/ignore.js';
import { leftBehindMessage } from './report/message.js';
import { oneTimeFilter } from './tests/one-time.js';
import { aroundEachTest, type Hook, type TestCheck } from './tests/runners.js';
import { prepareForSeries, Tracker } from './tracker.js';
import { namesWithoutHeap } from './without-heap.js';

/** The options of `failOnLeaks`. */
export interface FailOnLeaksOptions extends LeakOptions {
  /** The test runner's own. */
  beforeEach: Hook;
  /** The test runner's own. */
  afterEach: Hook;
}

function leakCheck(kinds: KindName[], ignore: Ignore | undefined): TestCheck {
  const withoutSetUp = oneTimeFilter();
  let running: Tracker | undefined;

  async function conclude(tracker: Tracker): Promise<void> {
    // A framework may have put its clean-up off until the next task.
    if (leftIn(tracker).length > 0) await waitRealTime(0);
    const leaked = withoutSetUp(await leftAfterShortTimers(tracker));
    if (leaked.length === 0) return;
    const ids = leaked.map(({ id }) => id);
    for (const [, found] of tracker.found()) if (ids.includes(found.creation.id)) found.onReported?.();
    const reports = withoutIgnored(await reportsOnLeft(leaked), ignore);
    if (reports.length) throw new Error(leftBehindMessage(reports, 'failOnLeaks'));
  }

  return {
    begin() {
      running?.stop();
      running = undefined;
      running = new Tracker({ feature: 'failOnLeaks', kinds, repeats: false, defersStacks: knowsOwnFiles() });
    },
    async end() {
      const tracker = running;
      running = undefined;
      // Jest runs every `afterEach`, even where a failed `beforeEach` has kept it from ours.
      if (tracker) await conclude(tracker).finally(() => tracker.stop());
    },
  };
}

/**
 * For the set-up file of Vitest, Jest or Mocha. Installs the patch, and fails each test that leaves a listener on a
 * window, a document or a connected node. Unless a mode has been chosen, it chooses `ids: 'never'`.
 * @throws TypeError for a missing hook or an unknown option; then nothing changes.
 * @example failOnLeaks({ beforeEach, afterEach });
 */
export function failOnLeaks(options: FailOnLeaksOptions): void {
  checkFields('options', options, { beforeEach: FUNCTION, afterEach: FUNCTION, ...LEAK_OPTIONS });
  const { beforeEach, afterEach, kinds = DEFAULT_KINDS, ignore } = bare(options);
  check('beforeEach', beforeEach, FUNCTION);
  check('afterEach', afterEach, FUNCTION);
  const names = namesWithoutHeap(kinds, warnOnce);
  install();
  if (!pageState().ids) configure({ ids: 'never' });
  prepareForSeries(names);
  aroundEachTest(beforeEach, afterEach, leakCheck(names, ignore));
}
