// A leak as a suite knows it: one for each site and type, however many tests meet it.
import { JSON } from '../../../core/support/builtins.js';
import { sourceAround } from '../../source/excerpt.js';
import { pathOf } from '../../source/site.js';
import { knownLeakOf, type KnownLeak } from '../baseline.js';
import type { Report } from '../report/finding.js';

/** The same in every worker. */
export function suiteKeyOf({ finding: { kind, type, site, neverUnmounted } }: Report): string {
  return JSON.stringify([site && [pathOf(site.file), site.line, site.column], kind, type, neverUnmounted]);
}

export const codeAt = async ({ frame }: Report): Promise<string | undefined> =>
  frame && (await sourceAround(frame, 0))?.lines[0];

/** Its count is 1, so that one more test of an old leak is not a new leak. */
export const suiteEntryOf = (report: Report, code: string | undefined): KnownLeak => ({
  ...knownLeakOf(report, 1, code),
  ...(report.finding.neverUnmounted && { neverUnmounted: true }),
});
