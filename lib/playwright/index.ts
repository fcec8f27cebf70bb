// For end-to-end tests of a page that need not include Eventador.
import { bare } from '../core/support/bare.js';
import { check, checkFields, type Accepted } from '../core/support/check.js';
import { isBoolean } from '../core/support/values.js';
import type { RecordedEvent } from '../inspect/events/record/model.js';
import type { Recording } from '../inspect/events/record/record.js';
import { planFor, reportGrowth, type GrowthOptions, type Plan } from '../inspect/leaks/growth/measure.js';
import type { Finding, Report } from '../inspect/leaks/report/finding.js';
import { growthMessage, isRetained } from '../inspect/leaks/report/message.js';
import { optional } from '../inspect/optional.js';
import { evaluateIn } from './frames.js';
import { PAGE, type Page } from './page.js';
import { REMOTE } from './protocol.js';
import { record, type RecordOptions } from './record.js';
import { SCRIPT } from './script.js';
import { PageSubject } from './subject.js';

export type { Finding, GrowthOptions, RecordedEvent, Recording, RecordOptions };

export interface AttachOptions {
  /** Keep each listener's call site from the start; with `'calls'`, also time the calls for `record`. Default: true. */
  trace?: boolean | 'calls';
}

/** The checks of `eventador/inspect`, over all of a page's frames. */
export interface PageListeners {
  /** Gives what grows each time `cycle` is repeated. The cycle runs in the test, and must stay within one document. */
  findGrowth(cycle: () => unknown, options?: GrowthOptions): Promise<Finding[]>;
  /** Rejects if anything grows, with an error that explains each finding. */
  expectNoGrowth(cycle: () => unknown, options?: GrowthOptions): Promise<void>;
  /** Starts to record what happens to events. Await it before using the page. */
  record(options?: RecordOptions): Promise<Recording> & Recording;
}

const TRACE: Accepted = {
  test: (value) => isBoolean(value) || value === 'calls',
  words: 'true, false or "calls"',
};

const ABOUT_HANDLES =
  "The test's own element handles keep nodes alive too. If it takes any, as page.$() and waitForSelector() do, " +
  'dispose of them or use locators.';

/** The name lets Eventador tell its own frames in a stack. */
const scriptWith = (trace: AttachOptions['trace']): string =>
  `${SCRIPT}\nwindow.${REMOTE}.configure(${JSON.stringify(trace)});\n//# sourceURL=eventador.min.js\n`;

async function reportsFor(page: Page, feature: string, plan: Plan): Promise<Report[]> {
  const subject = new PageSubject(page, feature);
  await subject.start().catch(async (error: unknown) => {
    await subject.stop();
    throw error;
  });
  return reportGrowth(plan, subject);
}

/**
 * Loads Eventador into each document that the page opens from now on, with `ids: 'never'`. Call it before navigating.
 * @example
 * const listeners = await attach(page);
 * await page.goto('/');
 * await listeners.expectNoGrowth(async () => { await open.click(); await close.click(); });
 */
export async function attach(page: Page, options: AttachOptions = {}): Promise<PageListeners> {
  check('page', page, PAGE);
  checkFields('options', options, { trace: optional(TRACE) });
  const script = scriptWith(bare(options).trace ?? true);
  await page.addInitScript({ content: script });
  // `page.setContent` writes into the blank document that a page starts with, and loads no new one.
  if (page.mainFrame().url() === 'about:blank') await evaluateIn(page.mainFrame(), script);
  return {
    async findGrowth(cycle, growthOptions) {
      const reports = await reportsFor(page, 'findGrowth', planFor(cycle, growthOptions));
      return reports.map(({ finding }) => finding);
    },
    async expectNoGrowth(cycle, growthOptions) {
      const plan = planFor(cycle, growthOptions);
      const reports = await reportsFor(page, 'expectNoGrowth', plan);
      if (!reports.length) return;
      const message = growthMessage(reports, 'expectNoGrowth', plan.runs);
      throw new Error(reports.some(isRetained) ? `${message}\n${ABOUT_HANDLES}` : message);
    },
    record: (recordOptions) => record(page, recordOptions),
  };
}
