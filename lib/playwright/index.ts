// For end-to-end tests of a page that need not include Eventador.
import { bare } from '../core/support/bare.js';
import { check, checkFields, type Accepted } from '../core/support/check.js';
import { isBoolean } from '../core/support/values.js';
import type { RecordedEvent } from '../inspect/events/record/model.js';
import type { Recording } from '../inspect/events/record/record.js';
import { planFor, type GrowthOptions, type Plan } from '../inspect/leaks/growth/plan.js';
import { DEFAULT_KINDS, KINDS_OPTION } from '../inspect/leaks/kinds/index.js';
import { Tier, type Finding, type Kinds, type Report } from '../inspect/leaks/report/finding.js';
import { growthMessage } from '../inspect/leaks/report/message.js';
import { optional } from '../inspect/optional.js';
import { runCheck } from './check.js';
import { loadInto } from './load.js';
import { PAGE_OR_CONTEXT, pagesOf, type BrowserContext, type Page } from './page.js';
import { record, type RecordOptions } from './record.js';

export type { Finding, GrowthOptions, RecordedEvent, Recording, RecordOptions };

export interface AttachOptions {
  /** Keep each listener's call site from the start; with `'calls'`, also time the calls for `record`. Default: true. */
  trace?: boolean | 'calls';
  /** What its checks look for, unless they say otherwise. These are wrapped from the start. Default: `['listener']`. */
  kinds?: Kinds;
}

/** The checks of `eventador/inspect`, over all the frames of a page, or of a context's pages. */
export interface PageListeners {
  /** Gives what grows each time `cycle` is repeated. The cycle runs in the test, and must stay within one document. */
  findGrowth(cycle: () => unknown, options?: GrowthOptions): Promise<Finding[]>;
  /** Rejects if anything grows, with an error that explains each finding. */
  expectNoGrowth(cycle: () => unknown, options?: GrowthOptions): Promise<void>;
  /** Starts to record what happens to events, in a context's first page. Await it before using the page. */
  record(options?: RecordOptions): Promise<Recording> & Recording;
}

const TRACE: Accepted = {
  test: (value) => isBoolean(value) || value === 'calls',
  words: 'true, false or "calls"',
};

const ABOUT_HANDLES =
  "The test's own element handles keep nodes alive too. If it takes any, as page.$() and waitForSelector() do, " +
  'dispose of them or use locators.';

const warn = (message: string): void => console.warn(`Eventador: ${message}`);

/** Under `'held'`, a finding says itself what holds it. */
const mayBeHeldByTest = ({ finding, rank }: Report): boolean => rank >= Tier.HeldByOthers && !finding.heldBy;

/**
 * Loads Eventador into each document that the page opens from now on, with `ids: 'never'`. Call it before navigating.
 * Given a context, it covers all its pages and popups.
 * @example
 * const listeners = await attach(page, { kinds: 'all' });
 * await page.goto('/');
 * await listeners.expectNoGrowth(async () => { await open.click(); await close.click(); });
 */
export async function attach(
  page: Page | BrowserContext,
  options: AttachOptions = {},
): Promise<PageListeners> {
  check('page', page, PAGE_OR_CONTEXT);
  checkFields('options', options, { trace: optional(TRACE), kinds: optional(KINDS_OPTION) });
  const { trace = true, kinds = DEFAULT_KINDS } = bare(options);
  await loadInto(page, trace, kinds);
  const reportsFor = async (plan: Plan, feature: string): Promise<Report[]> =>
    (await runCheck(page, plan, { feature, warn })).reports;

  return {
    async findGrowth(cycle, growthOptions) {
      const reports = await reportsFor(planFor(cycle, growthOptions, kinds), 'findGrowth');
      return reports.map(({ finding }) => finding);
    },
    async expectNoGrowth(cycle, growthOptions) {
      const plan = planFor(cycle, growthOptions, kinds);
      const reports = await reportsFor(plan, 'expectNoGrowth');
      if (!reports.length) return;
      const message = growthMessage(reports, 'expectNoGrowth', plan.runs);
      throw new Error(reports.some(mayBeHeldByTest) ? `${message}\n${ABOUT_HANDLES}` : message);
    },
    record(recordOptions) {
      const [first] = pagesOf(page);
      if (!first) throw new Error('Eventador: record needs a page, and the context has none.');
      return record(first, recordOptions);
    },
  };
}
