// What one run of a function or of a test has left in the page.
import { isNode } from '../../core/support/nodes.js';
import { isGlobal } from '../describe.js';
import { groupBy } from '../group-by.js';
import { scriptFrames, sourceFrames } from '../source/frames.js';
import { Promise } from '../source/platform.js';
import { reportOn, siteKeyOf } from './report/finding.js';
import { isIgnored, type Ignore } from './report/ignore.js';
import type { Leftover, Traced } from './report/leftover.js';
import { leftBehindMessage } from './report/message.js';
import { isToolsOwn } from './report/whose.js';
import { isInPage } from './trail/in-page.js';
import { numberOf } from './trail/misses.js';
import { Trail, type TrailOptions } from './trail/trail.js';

/** With numbers that tell its target and its callback from others. */
export interface LeftInPage extends Leftover {
  capture: boolean;
  targetNumber: number;
  callbackNumber: number;
}

/** Follows the targets that can be in the page. A listener on any other goes when that is dropped. */
export const followPage = (options?: Pick<TrailOptions, 'defersStacks'>): Trail =>
  new Trail({ ...options, isWanted: (target) => isGlobal(target) || isNode(target) });

/** Most of the tools' own listeners can be told without a source map, and are left out here. */
export const leftInPage = (trail: Trail): LeftInPage[] =>
  trail
    .left()
    .filter(({ target }) => isInPage(target))
    .map((left) => ({
      ...trail.describe(left),
      capture: left.capture,
      targetNumber: numberOf(left.target),
      callbackNumber: numberOf(left.callback),
    }))
    .filter((left) => !isToolsOwn({ ...left, frames: scriptFrames(left.stack ?? '') }));

/** The message for those that are not ignored, by site and type, or undefined if there are none. */
export async function complaintAbout(
  left: Traced[],
  feature: string,
  ignore: Ignore | undefined,
): Promise<string | undefined> {
  const groups = groupBy(left, (one) => `${siteKeyOf(one)} ${one.via} ${one.type}`);
  const reports = await Promise.all(
    groups.map((group) => reportOn(group, { kind: group[0].via, perRun: group.length }, sourceFrames)),
  );
  const kept = reports.filter(({ finding }) => !isIgnored(finding, ignore));
  return kept.length ? leftBehindMessage(kept, feature) : undefined;
}
