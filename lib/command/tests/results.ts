// Joins what the workers of a test run have written.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../../inspect/leaks/report/finding.js';
import type { JournalLeak, JournalLine } from '../../inspect/leaks/tests/journal.js';

export interface TestRecord {
  name: string;
  file: string | undefined;
  state: 'running' | 'checked' | 'dropped';
  /** How many others ran at the same time. */
  alongside: number;
}

/** The leaks of one site and type. */
export interface SuiteLeak extends Omit<JournalLeak, 'report'> {
  /** They differ in their callers or their advice. The first stands for all. */
  reports: [Report, ...Report[]];
  tests: Set<TestRecord>;
}

export interface Results {
  tests: TestRecord[];
  /** Those of the most tests first. */
  leaks: SuiteLeak[];
  warnings: string[];
  /** Whether a worker has left a line half written. */
  isCutShort: boolean;
}

function parse(text: string): JournalLine | undefined {
  try {
    return JSON.parse(text) as JournalLine;
  } catch {
    return undefined;
  }
}

export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** So that the summary does not depend on which worker ran what. One that knows the reason comes first. */
function inFixedOrder(reports: SuiteLeak['reports']): SuiteLeak['reports'] {
  const keyed = reports.map((report) => ({
    report,
    key: `${report.finding.missed ? 0 : 1}${report.finding.frames.map(({ file, line }) => `${file}:${line}`)}`,
  }));
  return keyed.sort((a, b) => compareText(a.key, b.key)).map(({ report }) => report) as SuiteLeak['reports'];
}

export function readResults(folder: string): Results {
  const tests: TestRecord[] = [];
  const leaks = new Map<string, SuiteLeak>();
  const warnings = new Set<string>();
  let isCutShort = false;

  function take(line: JournalLine, byNumber: Map<number, TestRecord>): void {
    if ('warning' in line) {
      warnings.add(line.warning);
    } else if ('leak' in line) {
      const { report, ...leak } = line.leak;
      if (!leaks.get(leak.key)?.reports.push(report))
        leaks.set(leak.key, { ...leak, reports: [report], tests: new Set() });
    } else if ('began' in line) {
      const test = byNumber.get(line.began) ?? { name: line.name, file: line.file, alongside: 0 };
      byNumber.set(line.began, Object.assign(test, { state: 'running' as const }));
    } else if ('dropped' in line) {
      Object.assign(byNumber.get(line.dropped) ?? {}, { state: 'dropped' });
    } else {
      const test = byNumber.get(line.checked);
      if (!test) return;
      Object.assign(test, { state: 'checked', alongside: line.alongside });
      for (const key of line.leaks) leaks.get(key)?.tests.add(test);
    }
  }

  for (const name of readdirSync(folder)) {
    const byNumber = new Map<number, TestRecord>();
    for (const text of readFileSync(join(folder, name), 'utf8').split('\n')) {
      const line = text === '' ? undefined : parse(text);
      if (line) take(line, byNumber);
      else if (text !== '') isCutShort = true;
    }
    for (const test of byNumber.values()) tests.push(test);
  }
  const sorted = [...leaks.values()]
    .map((leak) => ({ ...leak, reports: inFixedOrder(leak.reports) }))
    .sort((a, b) => b.tests.size - a.tests.size || compareText(a.key, b.key));
  return { tests, leaks: sorted, warnings: [...warnings], isCutShort };
}
