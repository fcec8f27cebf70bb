// What a test run has left behind, by site.
import { groupBy, type Group } from '../../inspect/group-by.js';
import type { Report } from '../../inspect/leaks/report/finding.js';
import { counted, frameText, unmappedLines, type Voice } from '../../inspect/leaks/report/message.js';
import { placeOf } from '../../inspect/leaks/report/trace.js';
import { shortPathOf } from '../../inspect/source/site.js';
import { reportLines } from '../report-lines.js';
import { indented, styled, type Line } from '../terminal.js';
import { compareText, type SuiteLeak, type TestRecord } from './results.js';

const MOST_CALLERS = 3;

const VOICE: Voice = {
  howOften: () => '',
  howToIgnore: (entry) => `pass ignore: ['${entry}'] to failOnLeaks`,
};

export function testText({ name, file }: TestRecord): string {
  return `${name ? `"${name}"` : 'one without a name'}${file ? ` (${shortPathOf(file)})` : ''}`;
}

function testsLine(leaks: SuiteLeak[]): string {
  const tests = [...new Set(leaks.flatMap((leak) => [...leak.tests]))];
  // A test that ran by itself has surely left it.
  const rankOf = (test: TestRecord): string => `${test.alongside > 0 ? 1 : 0}${test.file} ${test.name}`;
  const [first, ...others] = tests;
  if (!first) return 'In a test that never ended.';
  const example = others.reduce((a, b) => (compareText(rankOf(a), rankOf(b)) <= 0 ? a : b), first);
  const doubt = example.alongside > 0 ? ', or one that ran at the same time' : '';
  return `In ${counted(tests.length, 'test')}${others.length > 0 ? ', such as' : ':'} ${testText(example)}${doubt}.`;
}

/** A shared hook has a caller in each component, so only a few are named. */
function withFewCallers(reports: Group<Report>): { shown: Group<Report>; more: number } {
  const parts = reports.flatMap((report) => report.parts);
  const nearest = groupBy(
    parts.flatMap((part) => part.callers.slice(0, 1)),
    frameText,
  ).map(([caller]) => caller);
  const callers = nearest.slice(0, MOST_CALLERS);
  const shown = reports.map((report) => ({
    ...report,
    parts: report.parts.map((part) => ({ ...part, callers })),
  }));
  return { shown: shown as Group<Report>, more: nearest.length - callers.length };
}

/** Leaks that differ only in their type are one entry. */
const bySite = (leaks: SuiteLeak[]): Group<SuiteLeak>[] =>
  groupBy(leaks, ({ reports: [{ finding, frame }] }) => `${finding.kind} ${placeOf(frame)}`);

/** The advice of the first report stands for the others, which may only lack the removal that missed. */
const withAdviceOfFirst = ({ reports }: SuiteLeak): Report[] =>
  reports.map((report) => ({
    ...report,
    parts: report.parts.map((part) => ({ ...(reports[0].parts[0] ?? part), callers: part.callers })),
  }));

function entryLines(leaks: Group<SuiteLeak>, hasAdvice: boolean): Line[] {
  const reports = leaks.flatMap(withAdviceOfFirst).map((report) => ({
    ...report,
    parts: hasAdvice ? report.parts : report.parts.map((part) => ({ ...part, advice: [] })),
  }));
  const { shown, more } = withFewCallers(reports as Group<Report>);
  const [heading, ...others] = reportLines(shown, leaks[0].code, VOICE);
  const kind = styled('red', `${shown[0].finding.kind}: `);
  const moreCallers = more > 0 ? [`It has ${counted(more, 'more caller')}.`] : [];
  return ['', [kind, heading ?? ''].flat(), ...others, ...indented([...moreCallers, testsLine(leaks)])];
}

/** Each remedy is given once, before the sites that it is for. */
function neverUnmountedLines(leaks: SuiteLeak[]): Line[] {
  const adviceOf = ({ reports: [{ parts }] }: SuiteLeak): string[] => parts[0]?.advice ?? [];
  return groupBy(leaks, (leak) => adviceOf(leak).join()).flatMap((alike) => [
    '',
    styled('bold', `Never unmounted: ${counted(bySite(alike).length, 'site')}. For each of them:`),
    ...indented(adviceOf(alike[0])),
    ...bySite(alike).flatMap((site) => entryLines(site, false)),
  ]);
}

const isNeverUnmounted = ({ reports: [{ finding }] }: SuiteLeak): boolean => finding.neverUnmounted === true;

/** @param noun "leak", or "new leak" where the known ones have been left out. */
export function summaryLines(tests: number, leaks: SuiteLeak[], noun: string): Line[] {
  const checked = `Eventador checked ${counted(tests, 'test')}`;
  if (leaks.length === 0) return [styled('green', `${checked}, and found no ${noun}.`)];
  const sites = bySite(leaks.filter((leak) => !isNeverUnmounted(leak)));
  const neverUnmounted = leaks.filter(isNeverUnmounted);
  const counts = [
    ...(sites.length > 0 ? [counted(sites.length, noun)] : []),
    ...(neverUnmounted.length > 0
      ? [
          `${counted(bySite(neverUnmounted).length, noun.replace('leak', 'site'))} in code that tests never unmount`,
        ]
      : []),
  ];
  const unmapped = unmappedLines(leaks.map(({ reports }) => reports[0]));
  return [
    styled('red', `${checked}, and found ${counts.join(' and ')}.`),
    ...sites.flatMap((site) => entryLines(site, true)),
    ...neverUnmountedLines(neverUnmounted),
    ...(unmapped.length > 0 ? ['', ...unmapped] : []),
  ];
}
