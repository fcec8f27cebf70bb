// The findings and the words of the kind 'held', and what the heap adds to the findings of other kinds.
import { groupBy, type Group } from '../../inspect/group-by.js';
import { undoThrough } from '../../inspect/leaks/kinds/support/advice.js';
import { callerFrames, placeFrames } from '../../inspect/leaks/report/callers.js';
import { Tier, type Finding, type Part, type Report } from '../../inspect/leaks/report/finding.js';

import { locationOf, mainFrame, type Frame, type Site } from '../../inspect/source/site.js';
import type { Known, Verdict } from './judge.js';

/** What one line adds to one container, or one pile. */
export interface Held {
  verdict: Verdict;
  perRun: number;
  /** The stack of the line that adds, where that has been caught. */
  frames: Frame[];
}

/** What each run leaves alive through these verdicts. */
export type Weigh = (verdicts: Verdict[]) => NonNullable<Finding['keeps']>;

const MOST_HOLDERS = 5;

/** The line that adds is named if it is the user's, or if no function of the user's piles up. */
function isNamedByAdding({ frames, verdict: { written } }: Held): boolean {
  const main = mainFrame(frames);
  return !!main && (main.isUsers || !written?.isUsers);
}

const framesOf = (held: Held): Frame[] =>
  isNamedByAdding(held) ? held.frames : held.verdict.written ? [held.verdict.written] : [];

const lineOf = (site: Site | undefined): string | undefined => site && `${site.file}:${site.line}`;

function adviceOn(held: Held, library: string | undefined, allRuns: number): string[] {
  const limit = `It still grew after ${allRuns} runs. If it is a cache with a higher limit, check with more runs.`;
  if (library) return [undoThrough(library), limit];
  if (isNamedByAdding(held))
    return [
      'Take the entry out in the clean-up, by unsubscribing or deleting it, or give the cache a limit.',
      limit,
    ];
  const where = held.verdict.written
    ? `That is where the ${held.verdict.type === 'function' ? 'function' : 'code'} that piles up is written. `
    : '';
  return [`${where}Find the line that hands it to its holder, and undo that in the clean-up.`, limit];
}

function partOf(held: Held, allRuns: number): Part {
  const frames = framesOf(held);
  const [adder] = frames;
  const library = adder && !adder.isUsers ? (adder.package ?? 'a library') : undefined;
  const { container, heldBy = 'an unknown holder', type } = held.verdict;
  return {
    heading: container ? `An entry in ${heldBy}, added` : `One more ${type} held by ${heldBy}, added`,
    perRun: held.perRun,
    place: placeFrames(frames, []),
    callers: callerFrames(frames, [], false),
    advice: adviceOn(held, library, allRuns),
    library,
  };
}

const holdersOf = (all: Held[]): string =>
  [...new Set(all.flatMap(({ verdict }) => verdict.heldBy ?? []))].slice(0, MOST_HOLDERS).join(' and ');

/** Where several lines add to one container, each gets its share of what that keeps. */
function keepsOf(ofSite: Held[], weigh: Weigh): NonNullable<Finding['keeps']> {
  const verdicts = [...new Set(ofSite.map(({ verdict }) => verdict))];
  const sum = (some: { perRun: number }[]): number => some.reduce((total, { perRun }) => total + perRun, 0);
  const share = Math.min(1, sum(ofSite) / sum(verdicts));
  const { bytes, nodes } = weigh(verdicts);
  return { bytes: Math.round(bytes * share), nodes: Math.round(nodes * share) };
}

function reportOn(ofSite: Group<Held>, weigh: Weigh, allRuns: number): Report {
  const [first] = ofSite;
  const frames = framesOf(first);
  const heldBy = holdersOf(ofSite);
  // One subscription may enter several containers, and one container may be entered from several callers.
  const perRun = Math.max(
    ...groupBy(ofSite, ({ verdict }) => verdict).map((same) =>
      same.reduce((sum, one) => sum + one.perRun, 0),
    ),
  );
  return {
    finding: {
      ...{
        kind: 'held',
        type: first.verdict.type,
        target: heldBy.replace(/ \(an? [^()]* in a closure\)/g, ''),
        perRun,
      },
      ...locationOf(frames),
      heldBy,
      keeps: keepsOf(ofSite, weigh),
    },
    frame: mainFrame(frames),
    noun: 'held entry',
    rank: Tier.Lasting,
    parts: groupBy(
      ofSite.map((held) => partOf(held, allRuns)),
      (part) => JSON.stringify(part),
    ).map(([part]) => part),
    ids: [],
  };
}

/** Whether one call made both, as when jQuery puts a handler into an array of its own. */
function isSameLeak({ frame, finding }: Report, { frames }: Held): boolean {
  const hasSameInnermost = frames.length > 0 && lineOf(finding.frames[0]) === lineOf(frames[0]?.site);
  return (
    hasSameInnermost && finding.kind !== 'retained' && lineOf(frame?.site) === lineOf(mainFrame(frames)?.site)
  );
}

function withHeap(report: Report, verdicts: Verdict[], weigh: Weigh): Report {
  const { bytes, nodes } = weigh(verdicts);
  const heldBy = verdicts.find(({ known }) => known?.wantsHolder)?.heldBy;
  const keeps = { bytes: Math.round(bytes), nodes: Math.round(nodes) };
  return { ...report, finding: { ...report.finding, ...(heldBy && { heldBy }), keeps } };
}

/**
 * One report for each cause, the largest first.
 * @param others the reports of other kinds, each with what the judging knows it as.
 */
export function reportsWithHeap(
  others: Map<Report, Known>,
  verdicts: Verdict[],
  allHeld: Held[],
  weigh: Weigh,
  allRuns: number,
): Report[] {
  const explained = new Set<Held>();
  const ofOthers = [...others].flatMap(([report, known]) => {
    const same = allHeld.filter((held) => isSameLeak(report, held));
    const own = [
      ...verdicts.filter((verdict) => verdict.known === known),
      ...same.map(({ verdict }) => verdict),
    ];
    for (const held of same) explained.add(held);
    return own.length > 0 ? [withHeap(report, own, weigh)] : [];
  });
  const bySite = groupBy(
    allHeld.filter((held) => !explained.has(held)),
    (held) => lineOf(mainFrame(framesOf(held))?.site) ?? held,
  );
  const bytesOf = ({ finding }: Report): number => finding.keeps?.bytes ?? 0;
  return [...ofOthers, ...bySite.map((ofSite) => reportOn(ofSite, weigh, allRuns))].sort(
    (a, b) => bytesOf(b) - bytesOf(a),
  );
}
