import { bare } from '../../core/support/bare.js';
import { Error } from '../../core/support/builtins.js';
import { check, checkFields, FUNCTION } from '../../core/support/check.js';
import { warnOnce } from '../../core/watching.js';
import { optional } from '../optional.js';
import { runOnce } from './growth/measure.js';
import { DEFAULT_KINDS, KINDS_OPTION } from './kinds/index.js';
import { LeftBehind } from './left-behind.js';
import type { Kinds } from './report/finding.js';
import { IGNORE, withoutIgnored, type Ignore } from './report/ignore.js';
import { leftBehindMessage } from './report/message.js';
import { namesWithoutHeap } from './without-heap.js';

/** The options of `expectNoLeaks`. */
export interface LeakOptions {
  /** What to look for: `'all'`, or a list of names. Default: `['listener']`. */
  kinds?: Kinds;
  /** The findings to leave out. */
  ignore?: Ignore;
}

export const LEAK_OPTIONS = { kinds: optional(KINDS_OPTION), ignore: optional(IGNORE) };

/**
 * Awaits `fn`, and rejects if it left a listener on a window, a document or a connected node, or anything of the other
 * `kinds`. The error says where each was made, and what to change. It also rejects if the patch does not see the page.
 * @example await expectNoLeaks(() => render(<Chat />).unmount(), { kinds: 'all' });
 */
export async function expectNoLeaks(fn: () => unknown, options: LeakOptions = {}): Promise<void> {
  check('fn', fn, FUNCTION);
  checkFields('options', options, LEAK_OPTIONS);
  const { kinds = DEFAULT_KINDS, ignore } = bare(options);
  const left = new LeftBehind({ feature: 'expectNoLeaks', kinds: namesWithoutHeap(kinds, warnOnce) });
  try {
    await runOnce(fn);
    const reports = withoutIgnored(await left.reportsOn(await left.afterShortTimers()), ignore);
    if (reports.length) throw new Error(leftBehindMessage(reports, 'expectNoLeaks'));
  } finally {
    left.stop();
  }
}
