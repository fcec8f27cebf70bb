import { bare } from '../../core/support/bare.js';
import { Error } from '../../core/support/builtins.js';
import { check, checkFields, FUNCTION } from '../../core/support/check.js';
import { pageState, assertPatched } from '../../core/watching.js';
import { configure, install } from '../../pure.js';
import { optional } from '../optional.js';
import { knowsOwnFiles, sourceFrames } from '../source/frames.js';
import { waitRealTime } from '../source/platform.js';
import type { LeakOptions } from './expect-no-leaks.js';
import { complaintAbout, followPage, leftInPage, type LeftInPage } from './left-behind.js';
import { IGNORE, type Ignore } from './report/ignore.js';
import { trace } from './report/leftover.js';
import { oneTimeFilter } from './tests/one-time.js';
import { aroundEachTest, type Hook, type TestCheck } from './tests/runners.js';
import { keepTrackOfJQuery } from './trail/jquery-handlers.js';
import type { Trail } from './trail/trail.js';

/** The options of `failOnLeaks`. */
export interface FailOnLeaksOptions extends LeakOptions {
  /** The test runner's own. */
  beforeEach: Hook;
  /** The test runner's own. */
  afterEach: Hook;
}

async function leftAfterTest(trail: Trail): Promise<LeftInPage[]> {
  try {
    if (!leftInPage(trail).length) return [];
    // A framework may have put its clean-up off until the next task.
    await waitRealTime(0);
    return leftInPage(trail);
  } finally {
    trail.stop();
  }
}

function leakCheck(ignore: Ignore | undefined): TestCheck {
  const withoutSetUp = oneTimeFilter();
  let trail: Trail | undefined;
  return {
    begin() {
      trail?.stop();
      trail = undefined;
      assertPatched('failOnLeaks');
      trail = followPage({ defersStacks: knowsOwnFiles() });
    },
    async end() {
      // Jest runs every `afterEach`, even where a failed `beforeEach` has kept it from ours.
      const left = trail ? await leftAfterTest(trail) : [];
      trail = undefined;
      const leaked = withoutSetUp(await trace(left, sourceFrames));
      const complaint = await complaintAbout(leaked, 'failOnLeaks', ignore);
      if (complaint) throw new Error(complaint);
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
  checkFields('options', options, { beforeEach: FUNCTION, afterEach: FUNCTION, ignore: optional(IGNORE) });
  const { beforeEach, afterEach, ignore } = bare(options);
  check('beforeEach', beforeEach, FUNCTION);
  check('afterEach', afterEach, FUNCTION);
  install();
  if (!pageState().ids) configure({ ids: 'never' });
  keepTrackOfJQuery();
  aroundEachTest(beforeEach, afterEach, leakCheck(ignore));
}
