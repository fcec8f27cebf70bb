// From a measurement to reports, and to warnings about what it could not decide.
import { Math, Set } from '../../../core/support/builtins.js';
import { formatSite } from '../../source/site.js';
import { kindWithId } from '../kinds/index.js';
import type { Report } from '../report/finding.js';
import type { Leftover, Traced } from '../report/leftover.js';
import { siteFrame } from '../report/trace.js';
import type { Count } from './count.js';
import { grownWhere, judge } from './judge.js';
import type { CheckedPage, Measured } from './measure.js';

/** What is added to a timeout's delay for a `settle` that surely outlasts it, in ms. */
const MARGIN = 200;

function placeText(traced: Traced): string {
  const frame = siteFrame(traced);
  return frame ? ` (${formatSite(frame.site)})` : '';
}

async function warnOfUndecided(measured: Measured, page: CheckedPage): Promise<void> {
  const isUncollected = ({ standing }: Leftover): boolean =>
    standing === 'collectable' && !measured.isCollected;
  const uncollected = await grownWhere(measured, isUncollected, page.readStack);
  for (const [{ kind }] of uncollected) {
    page.warn(
      `the cycle leaves ${kindWithId(kind).noun}s that may be garbage. Only a garbage collection can show ` +
        `whether they leak, so they are not reported. ${page.howToCollect}`,
    );
  }
  for (const [one] of await grownWhere(measured, ({ doubt }) => doubt !== undefined, page.readStack)) {
    page.warn(`each run leaves a ${one.type} pending${placeText(one)}, which is not reported. ${one.doubt}`);
  }
}

/** A toast that a timeout removes later looks like a leak until then. */
async function noteOnTimeouts(measured: Measured, page: CheckedPage): Promise<string[]> {
  const isEnding = ({ lastsFor }: Leftover): boolean => lastsFor !== undefined;
  const pending = await grownWhere({ ...measured, after: measured.atSettle }, isEnding, page.readStack);
  const [longest] = pending.flat().sort((a, b) => (b.lastsFor ?? 0) - (a.lastsFor ?? 0));
  if (!longest?.lastsFor) return [];
  return [
    `Each run also left a timeout of ${longest.lastsFor} ms pending${placeText(longest)}. If that cleans this up, ` +
      `it is no leak: check with settle: ${Math.ceil(longest.lastsFor + MARGIN)}.`,
  ];
}

/** The reports of a measurement, largest first, those that `ignore` matches included. */
export async function conclude(measured: Measured, page: CheckedPage): Promise<Report[]> {
  const isDecided = ({ standing }: Leftover): boolean =>
    standing !== 'ending' && (standing !== 'collectable' || measured.isCollected);
  const keeping = (count: Count, isKept: (leftover: Leftover) => boolean): Count => ({
    ...count,
    survivors: count.survivors.filter(isKept),
  });
  const before = keeping(measured.before, ({ standing }) => standing !== 'ending');
  const after = keeping(measured.after, isDecided);
  const reports = await judge({ ...measured, before, after }, page.readStack);
  await warnOfUndecided(measured, page);
  const loopIds = new Set(
    after.survivors.filter(({ standing }) => standing === 'renewing').map(({ id }) => id),
  );
  const mayEnd = reports.filter(({ ids }) => !ids.some((id) => loopIds.has(id)));
  // A slow loop was a pending timeout too, until it renewed itself.
  const atSettle = keeping(measured.atSettle, ({ id }) => !loopIds.has(id));
  const note = mayEnd.length > 0 ? await noteOnTimeouts({ ...measured, atSettle }, page) : [];
  for (const part of mayEnd.flatMap(({ parts }) => parts)) part.advice.push(...note);
  return reports;
}
