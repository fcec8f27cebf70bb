// The text of a failed check. Its reader may never have heard of Eventador, so for each finding it says
// what is left, where that was added, and what to change.
import { JSON, Math } from '../../../core/support/builtins.js';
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

type HowOften = (perRun: number) => string;

export const isRetained = ({ finding }: Report): boolean => finding.kind === 'retained';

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

/** The package that added the listeners, if it is known. */
function libraryOf({ frames: [adder] }: Report): string | undefined {
  if (!adder || adder.isUsers) return undefined;
  return packageOf(adder.site.file) ?? packageOf(adder.script);
}

function remedyLines(report: Report): string[] {
  const { kind, missed } = report.finding;
  if (missed) {
    const { difference, remedy } = WHY_MISSED[missed.reason];
    const remover = missed.site ? formatSite(missed.site) : 'The code';
    return [`${remover} tried to remove it, but ${difference}.`, remedy];
  }
  const [adder] = report.frames;
  if (!adder || adder.isUsers) return [WHAT_TO_DO[kind]];
  return [
    `${libraryOf(report) ?? 'A library'} added it. Call its teardown, such as destroy(), in the clean-up.`,
  ];
}

function adviceLines(report: Report, feature: string): string[] {
  const lines = remedyLines(report);
  const library = libraryOf(report);
  if (isRetained(report)) lines.unshift(RETAINED);
  if (library) lines.push(`If the fault is in ${library} itself, pass ignore: ['${library}'] to ${feature}.`);
  return lines.map((line) => `  ${line}`);
}

function headingOf({ finding, hasManyTypes, hasManyTargets }: Report, howOften: HowOften): string {
  const types = JSON.stringify(finding.type) + (hasManyTypes ? ' and other types' : '');
  const targets = finding.target + (hasManyTargets ? ' and other targets' : '');
  const means = finding.kind === 'jquery' ? ' with jQuery' : '';
  return `- ${types} on ${targets}, added${means}${howOften(finding.perRun)}`;
}

/** A widget that is not torn down leaves many types from one line. Its frames and the advice are given once. */
function list(reports: Report[], feature: string, howOften: HowOften): string {
  // What is left on a lasting target comes first, since that is most often what keeps the other targets alive.
  const causesFirst = [...reports.filter((report) => !isRetained(report)), ...reports.filter(isRetained)];
  const endingOf = (report: Report): string[] => [
    ...callerLines(report.frames),
    ...adviceLines(report, feature),
  ];
  const blockKeyOf = (report: Report): string =>
    [placeOf(mainFrame(report.frames)), ...endingOf(report)].join();

  const lines: string[] = [];
  for (const block of groupBy(causesFirst.slice(0, MOST_FINDINGS), blockKeyOf)) {
    for (const alike of groupBy(block, ({ frames }) => siteLines(frames).join())) {
      lines.push(...alike.map((report) => headingOf(report, howOften)), ...siteLines(alike[0].frames));
    }
    lines.push(...endingOf(block[0]));
  }
  if (reports.length > MOST_FINDINGS) lines.push(`…and ${reports.length - MOST_FINDINGS} more.`);
  return lines.join('\n');
}

const rounded = (count: number): number => Math.round(count * 10) / 10;

const totalOf = (reports: Report[]): number =>
  rounded(reports.reduce((sum, { finding }) => sum + finding.perRun, 0));

const listenersWere = (count: number): string => (count === 1 ? '1 listener was' : `${count} listeners were`);

/** For one run of a function or of a test. */
export const leftBehindMessage = (reports: Report[], feature: string): string =>
  `Eventador: ${listenersWere(totalOf(reports))} left behind.\n` +
  list(reports, feature, (count) => (count === 1 ? '' : ` ${count} times`));

export const growthMessage = (reports: Report[], feature: string, runs: number): string =>
  `Eventador: ${listenersWere(totalOf(reports))} left behind by each run of the cycle (${runs} measured).\n` +
  list(reports, feature, (count) => ` ${count === 1 ? 'once' : `${rounded(count)} times`} per run`);
