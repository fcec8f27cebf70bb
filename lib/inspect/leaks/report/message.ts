// The text of a failed check. Its reader may never have heard of Eventador, so for each finding it says
// what is left, where that was added, and what to change.
import { JSON, Math } from '../../../support/builtins.js';
import { groupBy } from '../../group-by.js';
import { formatSite, mainFrame, packageOf, type Frame } from '../../source/site.js';
import type { Reason } from '../trail/misses.js';
import { placeOf, type Finding, type Report } from './finding.js';

const MOST_FINDINGS = 20;
const MOST_CALLERS = 2;

const WHY_MISSED: Record<Reason, { difference: string; remedy: string }> = {
  callback: {
    difference: 'with a different function',
    remedy:
      'Each .bind() and each arrow makes a new callback: keep it in a variable, and pass that to both calls.',
  },
  capture: {
    difference: 'with a different capture option',
    remedy: 'Pass the same capture value to both calls.',
  },
  target: {
    difference: 'from a different target',
    remedy:
      'Keep the object that it was added to, and remove it from that. (Each matchMedia() makes a new one.)',
  },
};

const WHAT_TO_DO: Record<Finding['kind'], string> = {
  listener: 'Remove it in the clean-up with removeEventListener, or add it with a signal and abort that.',
  retained: 'Remove the listener, close the target, or drop the reference that keeps it.',
  jquery: 'Remove it in the clean-up with .off().',
};

const RETAINED = 'Its target should have gone with the cycle, yet it survived a garbage collection.';

const frameLine = (word: string, { site }: Frame): string =>
  `    ${word} ${site.name ? `${site.name} (${formatSite(site)})` : formatSite(site)}`;

/** The site, and the library code that did the adding for it. */
function siteLines(frames: Frame[]): string[] {
  const [main, adder] = [mainFrame(frames), frames[0]];
  if (!main || !adder) return ['    in a place that left no stack'];
  return [frameLine('in', main), ...(adder === main ? [] : [frameLine('through', adder)])];
}

const callerLines = (frames: Frame[]): string[] =>
  frames
    .filter(({ isUsers }) => isUsers)
    .slice(1, 1 + MOST_CALLERS)
    .map((frame) => frameLine('called from', frame));

function remedyLines({ finding: { kind, missed }, frames: [adder] }: Report): string[] {
  const isLibrarys = adder?.isUsers === false;
  const library = isLibrarys ? (packageOf(adder.site.file) ?? packageOf(adder.script)) : undefined;
  const wayOut = library
    ? [`If the fault is in ${library} itself, pass ignore: ['${library}'] to accept it.`]
    : [];
  if (missed) {
    const { difference, remedy } = WHY_MISSED[missed.reason];
    const remover = missed.site ? formatSite(missed.site) : 'The code';
    return [`${remover} tried to remove it, but ${difference}.`, remedy, ...wayOut];
  }
  if (!isLibrarys) return [WHAT_TO_DO[kind]];
  return [
    `${library ?? 'A library'} added it. Call its teardown, such as destroy(), in the clean-up.`,
    ...wayOut,
  ];
}

const adviceLines = (report: Report): string[] =>
  [...(report.finding.kind === 'retained' ? [RETAINED] : []), ...remedyLines(report)].map(
    (line) => `  ${line}`,
  );

function headingOf({ finding: { kind, type, target }, hasManyTypes }: Report, howOften: string): string {
  const types = JSON.stringify(type) + (hasManyTypes ? ' and other types' : '');
  return `- ${types} on ${target}, added${kind === 'jquery' ? ' with jQuery' : ''}${howOften}`;
}

/** A widget that is not torn down leaves many types from one line. Its callers and the advice are given once. */
function list(reports: Report[], howOften: (perRun: number) => string): string {
  const endingOf = (report: Report): string[] => [...callerLines(report.frames), ...adviceLines(report)];
  const alike = groupBy(reports.slice(0, MOST_FINDINGS), (report) =>
    [placeOf(mainFrame(report.frames)), ...endingOf(report)].join(),
  );
  const lines = alike.flatMap((group) => [
    ...group.flatMap((report) => [
      headingOf(report, howOften(report.finding.perRun)),
      ...siteLines(report.frames),
    ]),
    ...endingOf(group[0]),
  ]);
  if (reports.length > MOST_FINDINGS) lines.push(`…and ${reports.length - MOST_FINDINGS} more.`);
  return lines.join('\n');
}

const rounded = (count: number): number => Math.round(count * 10) / 10;

const totalOf = (reports: Report[]): number =>
  rounded(reports.reduce((sum, { finding }) => sum + finding.perRun, 0));

const listenersWere = (count: number): string => (count === 1 ? '1 listener was' : `${count} listeners were`);

/** For one run of a function or of a test. */
export const leftBehindMessage = (reports: Report[]): string =>
  `Eventador: ${listenersWere(totalOf(reports))} left behind.\n` +
  list(reports, (count) => (count === 1 ? '' : ` ${count} times`));

export const growthMessage = (reports: Report[], runs: number): string =>
  `Eventador: ${listenersWere(totalOf(reports))} left behind by each run of the cycle (${runs} measured).\n` +
  list(reports, (count) => ` ${count === 1 ? 'once' : `${rounded(count)} times`} per run`);
