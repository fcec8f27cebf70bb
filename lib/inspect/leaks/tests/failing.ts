// Fails each test that has a leak which the baseline does not know.
import { Error, Map } from '../../../core/support/builtins.js';
import { warnOnce } from '../../../core/watching.js';
import { sourceAround } from '../../source/excerpt.js';
import { compareWithBaseline, readBaseline, type KnownLeak } from '../baseline.js';
import type { Report } from '../report/finding.js';
import { counted, leftBehindMessage } from '../report/message.js';
import type { Outlet } from './outlet.js';
import { codeAt, suiteEntryOf, suiteKeyOf } from './suite-leak.js';

/** Makes a filter that leaves out the known leaks. It sees only a part of the suite, and that test by test. */
export function newLeakFilter(known: KnownLeak[]): (reports: Report[]) => Promise<Report[]> {
  const isKnownByKey = new Map<string, boolean>();
  const accepted: KnownLeak[] = [];

  async function isKnown(report: Report): Promise<boolean> {
    const leak = suiteEntryOf(report, await codeAt(report));
    const file = report.frame && (await sourceAround(report.frame, Infinity));
    const lines = file?.lines.map((line) => line.trim()) ?? [];
    // An entry whose line is still in the file stands for that line, though no test here has met it.
    const isOfOtherLine = ({ code }: KnownLeak): boolean =>
      code !== leak.code && lines.includes(code as string) && !accepted.some((one) => one.code === code);
    const candidates = known.filter((entry) => entry.file !== leak.file || !isOfOtherLine(entry));
    const fits = compareWithBaseline(candidates, [...accepted, leak]).isKnown.every((each) => each);
    if (fits) accepted.push(leak);
    return fits;
  }

  return async (reports) => {
    for (const report of reports) {
      if (!isKnownByKey.has(suiteKeyOf(report))) isKnownByKey.set(suiteKeyOf(report), await isKnown(report));
    }
    return reports.filter((report) => !isKnownByKey.get(suiteKeyOf(report)));
  };
}

/** @throws Error for a baseline that cannot be read. */
export function failing(baseline: string | undefined): Outlet {
  const withoutKnown = baseline === undefined ? undefined : newLeakFilter(readBaseline(baseline));
  return {
    began() {},
    dropped() {},
    warn: warnOnce,
    async checked(_test, { reports, alongside }) {
      const unknown = withoutKnown ? await withoutKnown(reports) : reports;
      if (unknown.length === 0) return;
      const doubt = `\nThis test ran at the same time as ${counted(alongside, 'other')}, and answers for all of them.`;
      throw new Error(leftBehindMessage(unknown, 'failOnLeaks') + (alongside > 0 ? doubt : ''));
    },
  };
}
