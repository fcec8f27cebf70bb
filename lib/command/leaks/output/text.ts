// The report in the terminal: the answer, each cause once, and then what could not be checked.
import { groupBy, type Group } from '../../../inspect/group-by.js';
import type { Report } from '../../../inspect/leaks/report/finding.js';
import { unmappedLines } from '../../../inspect/leaks/report/message.js';
import { reportLines } from '../../report-lines.js';
import { indented, styled, type Line } from '../../terminal.js';
import type { Cause } from '../causes.js';
import { codeOfLeak, isChecked, type Result } from '../cycle.js';
import { answerOf, byPlace, VOICE, type Summary } from './summary.js';

const MOST_NAMES = 4;

function listed(names: string[]): string {
  const unique = [...new Set(names)];
  const more = unique.length > MOST_NAMES ? ` and ${unique.length - MOST_NAMES} more` : '';
  return unique.slice(0, MOST_NAMES).join(', ') + more;
}

/** The largest of each cause, with the callers that only other cycles have met. */
function reportOf({ leaks }: Cause): Report {
  const parts = leaks.flatMap(({ report }) => report.parts);
  const [{ report }] = leaks;
  const firstCaller = ({ callers }: (typeof parts)[number]): string => JSON.stringify(callers[0]?.frame.site);
  const others = groupBy(parts, firstCaller)
    .map(([part]) => part)
    .filter((part) => !report.parts.includes(part))
    .map((part) => ({
      ...part,
      heading: report.parts[0]?.heading ?? part.heading,
      perRun: 0,
      callers: part.callers.slice(0, 1),
    }));
  return { ...report, parts: [...report.parts, ...others] };
}

function causeLines(causes: Group<Cause>): Line[] {
  return [
    '',
    ...reportLines(causes.map(reportOf) as Group<Report>, codeOfLeak(causes[0].leaks[0]), VOICE),
    ...indented([styled('dim', `Met in: ${listed(causes.flatMap(({ cycles }) => cycles))}`)]),
  ];
}

function notCheckedLines(results: Result[]): Line[] {
  const having = (status: Result['status']): Result[] => results.filter((one) => one.status === status);
  return [
    ...having('failed').map(({ name, reason }) => [styled('red', 'Failed'), ` ${name}: ${reason}.`]),
    ...groupBy(having('skipped'), ({ reason }) => reason).map((same) => [
      styled('yellow', 'Skipped'),
      ` ${listed(same.map(({ name }) => name))}: ${same[0].reason}.`,
    ]),
  ];
}

function warningLines(results: Result[]): Line[] {
  const all = results.flatMap(({ name, warnings }) => warnings.map((warning) => ({ name, warning })));
  return groupBy(all, ({ warning }) => warning).map((same) => [
    styled('yellow', 'Warning'),
    ` in ${listed(same.map(({ name }) => name))}: ${same[0].warning}`,
  ]);
}

const sizeOf = (causes: Cause[]): number =>
  causes.reduce((sum, { leaks }) => sum + (leaks[0].report.finding.keeps?.bytes ?? 0), 0);

export function textReport(summary: Summary, ofBaseline: Line[]): Line[] {
  const { url, results, newCauses } = summary;
  const isComplete = results.some(isChecked) && results.every(({ status }) => status !== 'failed');
  const style = newCauses.length > 0 ? 'red' : isComplete ? 'green' : 'yellow';
  const rankOf = ([{ leaks }]: Group<Cause>): number => leaks[0].report.rank;
  const places = byPlace(newCauses).sort((a, b) => sizeOf(b) - sizeOf(a) || rankOf(a) - rankOf(b));
  const notes = [
    ...unmappedLines(newCauses.map(({ leaks }) => leaks[0].report)),
    ...ofBaseline,
    ...notCheckedLines(results),
    ...warningLines(results),
  ];
  return [
    [styled(style, answerOf(summary)), ` at ${url}`],
    ...places.flatMap(causeLines),
    ...(notes.length > 0 ? ['', ...notes] : []),
  ];
}
