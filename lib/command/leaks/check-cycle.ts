// Checks one cycle on a fresh page. Whatever goes wrong there is that cycle's result, and the others go on.
import { stripVTControlCharacters } from 'node:util';
import type { Browser } from 'playwright-core';
import { planFor } from '../../inspect/leaks/growth/plan.js';
import type { Report } from '../../inspect/leaks/report/finding.js';
import { runCheck } from '../../playwright/check.js';
import { ask } from '../../playwright/frames.js';
import { causeOf } from '../error.js';
import { Skip, type Cycle, type Leak, type Result } from './cycle.js';
import { inCommandWords, longerSettleFor } from './settle.js';
import type { Settings } from './settings.js';
import { whileAnswering } from './time-limit.js';
import { withVisit, type Visit } from './visit.js';

const LINES_AROUND = 4;

async function withSource(report: Report, { page }: Visit): Promise<Leak> {
  // An inline script can be read only in its own frame.
  for (const frame of page.frames().filter((one) => one.url() !== '')) {
    const excerpt = report.frame && (await ask(frame, 'sourceAround', report.frame, LINES_AROUND));
    if (excerpt) return { report, excerpt };
  }
  return { report, excerpt: undefined };
}

/** @param fail ends the check at once. Its own tidying up would first wait for a page that may have hung. */
async function checkIn(
  visit: Visit,
  cycle: Cycle,
  settle: number | undefined,
  fail: (error: unknown) => void,
): Promise<Result> {
  const { kinds, runs, ignore, html } = visit.settings;
  const run = await cycle.prepare(visit);
  const failed = (error: unknown): never => {
    fail(error);
    throw error;
  };
  const plan = planFor(() => run().catch(failed), { kinds, runs, ignore, settle });
  const { reports, samples } = await runCheck(visit.page.context(), plan, {
    feature: 'eventador leaks',
    warn: (message) => visit.warnings.add(message),
    samplesEachRun: html !== undefined,
  });
  const leaks = await Promise.all(reports.map((report) => withSource(report, visit)));
  const status = leaks.length > 0 ? 'leaks' : 'clean';
  return { name: cycle.name, status, leaks, samples, warnings: [...visit.warnings] };
}

function untilFailure(work: (fail: (error: unknown) => void) => Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    // A scenario that forgets an `await` would otherwise end the process when that call fails.
    process.removeAllListeners('unhandledRejection');
    // Calls that an earlier cycle left waiting fail as its page is closed.
    process.on('unhandledRejection', (error) => /has been closed/.test(String(error)) || reject(error));
    work(reject).then(resolve, reject);
  });
}

/** Playwright says what it was waiting for only in the log below its message. */
function reasonOf(error: unknown): string {
  const cause = causeOf(error).replace(/\.$/, '') || 'it threw an error with no message';
  const step = /^Call log:\s+- (waiting for .*)/m.exec(stripVTControlCharacters(String(error)))?.[1];
  return step ? `${cause}, ${step}` : cause;
}

/** @param onWait is told the ms, when the cycle has to be checked again with a longer wait. */
export async function checkCycle(
  browser: Browser,
  settings: Settings,
  cycle: Cycle,
  onWait: (time: number) => void,
): Promise<Result> {
  const checkWith = (settle?: number): Promise<Result> =>
    withVisit(browser, settings, (visit) =>
      whileAnswering(
        visit.session,
        settings.timeout,
        untilFailure((fail) => checkIn(visit, cycle, settle, fail)),
      ),
    );
  try {
    if (cycle.refusal) throw new Skip(cycle.refusal);
    const first = await checkWith();
    const settle = longerSettleFor(first);
    if (settle) onWait(settle);
    return inCommandWords(settle ? await checkWith(settle) : first);
  } catch (error) {
    const status = error instanceof Skip ? 'skipped' : 'failed';
    return { name: cycle.name, status, reason: reasonOf(error), leaks: [], samples: [], warnings: [] };
  }
}
