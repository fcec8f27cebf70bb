// One finding, as the terminal shows it.
import { groupBy } from '../inspect/group-by.js';
import type { Report } from '../inspect/leaks/report/finding.js';
import { adviceLines, frameText, heapLines, type Voice } from '../inspect/leaks/report/message.js';
import { indented, styled, type Line } from './terminal.js';

const MOST_CHARACTERS = 100;

/** A long line has been cut around its column already, so its middle is kept. */
function shortened(code: string): string {
  if (code.length <= MOST_CHARACTERS) return code;
  if (!code.startsWith('…')) return `${code.slice(0, MOST_CHARACTERS)}…`;
  const start = Math.floor((code.length - MOST_CHARACTERS) / 2);
  return `…${code.slice(start, start + MOST_CHARACTERS)}…`;
}

/**
 * What is left, where, the line of source, who called it, and what to do. Headings are not indented, and the rest is.
 * @param reports one report, or several from one line, such as for several event types.
 * @param code the text of that line, if it could be read.
 */
export function reportLines(reports: [Report, ...Report[]], code: string | undefined, voice: Voice): Line[] {
  const unique = (texts: string[]): string[] => [...new Set(texts)];
  const parts = reports.flatMap((report) => report.parts.map((part) => ({ report, ...part })));
  const headings = groupBy(parts, ({ heading }) => heading).map(
    (same) => same[0].heading + voice.howOften(same.reduce((sum, { perRun }) => sum + perRun, 0)),
  );
  const [site = 'in a place that left no stack', ...within] = parts[0]?.place.map(frameText) ?? [];
  const callers = groupBy(parts, (part) => part.callers.map(frameText).join()).flatMap(([part]) =>
    part.callers.map(frameText),
  );
  const line = reports[0].finding.site?.line;
  return [
    ...headings.map((heading) => styled('bold', heading)),
    ...indented([
      styled('cyan', site),
      ...(code?.trim() ? [[styled('dim', `  ${line} | `), shortened(code.trim())]] : []),
      ...[...within, ...callers].map((text) => styled('dim', text)),
      ...unique(reports.flatMap(({ finding }) => heapLines(finding))),
      ...unique(parts.flatMap((part) => adviceLines(part.report, part, voice))),
    ]),
  ];
}
