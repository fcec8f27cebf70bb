import { bare } from '../../core/support/bare.js';
import { Error } from '../../core/support/builtins.js';
import { check, checkFields, FUNCTION } from '../../core/support/check.js';
import { assertPatched } from '../../core/watching.js';
import { optional } from '../optional.js';
import { sourceFrames } from '../source/frames.js';
import { complaintAbout, followPage, leftInPage, type LeftInPage } from './left-behind.js';
import { IGNORE, type Ignore } from './report/ignore.js';
import { trace } from './report/leftover.js';

/** The options of `expectNoLeaks`. */
export interface LeakOptions {
  /** The findings to leave out. */
  ignore?: Ignore;
}

async function leftBy(fn: () => unknown): Promise<LeftInPage[]> {
  const trail = followPage();
  try {
    await fn();
    return leftInPage(trail);
  } finally {
    trail.stop();
  }
}

/**
 * Awaits `fn`, and rejects if it left a listener or a jQuery handler on a window, a document or a connected node.
 * The error says where each was added, and what to change. It also rejects if the patch does not see the page.
 * @example await expectNoLeaks(() => render(<Chat />).unmount());
 */
export async function expectNoLeaks(fn: () => unknown, options: LeakOptions = {}): Promise<void> {
  check('fn', fn, FUNCTION);
  checkFields('options', options, { ignore: optional(IGNORE) });
  assertPatched('expectNoLeaks');
  const left = await trace(await leftBy(fn), sourceFrames);
  const complaint = await complaintAbout(left, 'expectNoLeaks', bare(options).ignore);
  if (complaint) throw new Error(complaint);
}
