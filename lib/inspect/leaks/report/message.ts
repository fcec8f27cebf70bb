// The text of a failed check. Its reader may never have heard of Eventador, so for each finding it says
// what is left, where that was made, and what to change.
import { Math, Set } from '../../../core/support/builtins.js';
import { groupBy } from '../../group-by.js';
import { formatSite, shortPathOf } from '../../source/site.js';
import type { Finding, Part, Report, ShownFrame } from './finding.js';
import { entryFor } from './ignore.js';

const MOST_PARTS = 20;

/** How a message speaks to the user of one check. */
export interface Voice {
  /** What follows a heading, for so many. */
  howOften(count: number): string;
  /** What to do to leave out the findings that match this entry of `ignore`. */
  howToIgnore(entry: string): string;
}

interface Item {
  report: Report;
  part: Part;
}

export const rounded = (count: number): number => Math.round(count * 10) / 10;

export const counted = (count: number, noun: string): string =>
  count === 1 ? `1 ${noun}` : `${count} ${noun.replace(/y$/, 'ie')}s`;

export function sizeText(bytes: number): string {
  if (bytes < 1000) return `${Math.round(bytes)} B`;
  return bytes < 1e6 ? `${rounded(bytes / 1e3)} kB` : `${rounded(bytes / 1e6)} MB`;
}

export const frameText = ({ word, frame: { site } }: ShownFrame): string =>
  `${word} ${site.name ? `${site.name} (${formatSite(site)})` : formatSite(site)}`;

const frameLine = (shown: ShownFrame): string => `    ${frameText(shown)}`;

const placeLines = ({ place }: Part): string[] =>
  place.length > 0 ? place.map(frameLine) : ['    in a place that left no stack'];

/** What the heap has shown of a finding. */
export function heapLines({ kind, heldBy, keeps }: Finding): string[] {
  const nodes = keeps?.nodes ? ` and ${counted(rounded(keeps.nodes), 'node')}` : '';
  return [
    ...(heldBy && kind !== 'held' ? [`It is held by ${heldBy}.`] : []),
    ...(keeps ? [`Each run leaves ${sizeText(keeps.bytes)}${nodes} alive through it.`] : []),
  ];
}

/** The advice for one caller, with the way to accept the leak where the fault may be a library's. */
export function adviceLines(
  { finding: { site } }: Report,
  { advice, library }: Part,
  voice: Voice,
): string[] {
  if (!library || !site) return advice;
  return [...advice, `If the fault is in ${library} itself, ${voice.howToIgnore(entryFor(site))}.`];
}

/** Why sites are in generated code, once for each reason. */
export function unmappedLines(reports: Report[]): string[] {
  const frames = reports.flatMap(({ parts }) =>
    parts.flatMap(({ place, callers }) => [...place, ...callers]),
  );
  const unmapped = frames.map(({ frame }) => frame).filter((frame) => frame.unmapped);
  return groupBy(unmapped, (frame) => frame.unmapped).map((same) => {
    const [file, ...others] = new Set(same.map(({ site }) => shortPathOf(site.file)));
    const more = others.length > 0 ? ` The same holds for ${counted(others.length, 'other file')}.` : '';
    return `${file} is not mapped: ${same[0].unmapped}.${more}`;
  });
}

/** Those with a measured size stay in their order, which is by size. */
export const causesFirst = (reports: Report[]): Report[] =>
  reports.some(({ finding }) => finding.keeps) ? reports : [...reports].sort((a, b) => a.rank - b.rank);

/** A widget that is not torn down leaves many types from one line. Its frames and the advice are given once. */
function paragraph(items: [Item, ...Item[]], voice: Voice): string[] {
  const lines: string[] = [];
  for (const ofCaller of groupBy(items, ({ part }) => part.callers.map(frameLine).join())) {
    for (const alike of groupBy(ofCaller, ({ part }) => placeLines(part).join())) {
      lines.push(
        ...alike.map(({ part }) => `- ${part.heading}${voice.howOften(part.perRun)}`),
        ...placeLines(alike[0].part),
      );
    }
    lines.push(...ofCaller[0].part.callers.map(frameLine));
  }
  const [{ report, part }] = items;
  const ofHeap = [...new Set(items.map((item) => item.report))].flatMap(({ finding }) => heapLines(finding));
  return [...lines, ...[...ofHeap, ...adviceLines(report, part, voice)].map((line) => `  ${line}`)];
}

function list(reports: Report[], voice: Voice): string {
  const items = causesFirst(reports).flatMap((report) =>
    report.parts.map((part): Item => ({ report, part })),
  );
  const keyOf = ({ report, part }: Item): string =>
    [placeLines(part)[0], ...adviceLines(report, part, voice)].join();
  // The first of each paragraph, then the second, so that one widget's many listeners do not hide another's.
  const inTurns = groupBy(items, keyOf)
    .flatMap((same) => same.map((item, turn) => ({ item, turn })))
    .sort((a, b) => a.turn - b.turn);
  const shown = inTurns.slice(0, MOST_PARTS).map(({ item }) => item);
  return [
    ...groupBy(shown, keyOf).flatMap((same) => paragraph(same, voice)),
    ...(items.length > MOST_PARTS ? [`…and ${items.length - MOST_PARTS} more.`] : []),
    ...unmappedLines(reports),
  ].join('\n');
}

/** Such as "2 listeners and 1 timer were". */
function whatWas(reports: Report[]): string {
  const totalOf = (some: Report[]): number =>
    rounded(some.reduce((sum, { finding }) => sum + finding.perRun, 0));
  const counts = groupBy(reports, ({ noun }) => noun).map((same) => counted(totalOf(same), same[0].noun));
  const last = counts.pop();
  return `${counts.length > 0 ? `${counts.join(', ')} and ` : ''}${last} ${totalOf(reports) === 1 ? 'was' : 'were'}`;
}

const passingTo =
  (feature: string): Voice['howToIgnore'] =>
  (entry) =>
    `pass ignore: ['${entry}'] to ${feature}`;

export const timesInOneRun: Voice['howOften'] = (count) => (count === 1 ? '' : ` ${count} times`);

export const timesPerRun: Voice['howOften'] = (count) =>
  ` ${count === 1 ? 'once' : `${rounded(count)} times`} per run`;

/** For one run of a function or of a test. */
export const leftBehindMessage = (reports: Report[], feature: string): string =>
  `Eventador: ${whatWas(reports)} left behind.\n` +
  list(reports, { howOften: timesInOneRun, howToIgnore: passingTo(feature) });

export const growthMessage = (reports: Report[], feature: string, runs: number): string =>
  `Eventador: ${whatWas(reports)} left behind by each run of the cycle (${runs} measured).\n` +
  list(reports, { howOften: timesPerRun, howToIgnore: passingTo(feature) });
