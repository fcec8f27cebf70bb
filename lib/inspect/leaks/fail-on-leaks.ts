import { bare } from '../../core/support/bare.js';
import { check, checkFields, FUNCTION, type Accepted } from '../../core/support/check.js';
import { isString } from '../../core/support/values.js';
import { pageState } from '../../core/watching.js';
import { configure, install } from '../../pure.js';
import { optional } from '../optional.js';
import { LEAK_OPTIONS, type LeakOptions } from './expect-no-leaks.js';
import { DEFAULT_KINDS } from './kinds/index.js';
import { failing } from './tests/failing.js';
import { journalForCommand } from './tests/journal.js';
import { aroundEachTest } from './tests/runners/index.js';
import type { Hook } from './tests/runners/runner.js';
import { SuiteCheck } from './tests/suite-check.js';
import { namesWithoutHeap } from './without-heap.js';

/** The options of `failOnLeaks`. */
export interface FailOnLeaksOptions extends LeakOptions {
  /** The test runner's own. */
  beforeEach: Hook;
  /** The test runner's own. */
  afterEach: Hook;
  /** The path of a file from `eventador tests --update-baseline`. The leaks that it lists fail no test. */
  baseline?: string;
}

const PATH: Accepted = { test: (value) => isString(value) && value !== '', words: 'the path of a file' };

/**
 * For the set-up file of Vitest, Jest, Mocha or `node:test`. Installs the patch, and fails each test that leaves a
 * listener on a window, a document or a connected node, or anything of the other `kinds`. Under `eventador tests`, it
 * passes the leaks on to that command instead. Unless a mode has been chosen, it chooses `ids: 'never'`.
 * @throws TypeError for a missing hook or an unknown option, and Error for a bad baseline; then nothing changes.
 * @example failOnLeaks({ beforeEach, afterEach, kinds: 'all' });
 */
export function failOnLeaks(options: FailOnLeaksOptions): void {
  const fields = { beforeEach: FUNCTION, afterEach: FUNCTION, ...LEAK_OPTIONS, baseline: optional(PATH) };
  checkFields('options', options, fields);
  const { beforeEach, afterEach, kinds = DEFAULT_KINDS, ignore, baseline } = bare(options);
  check('beforeEach', beforeEach, FUNCTION);
  check('afterEach', afterEach, FUNCTION);
  const outlet = journalForCommand() ?? failing(baseline);
  const names = namesWithoutHeap(kinds, outlet.warn);
  install();
  if (!pageState().ids) configure({ ids: 'never' });
  aroundEachTest(beforeEach, afterEach, new SuiteCheck(names, ignore, outlet));
}
