// One fresh page of the app, in a context of its own, with Eventador loaded before the app's code.
import type { Browser, BrowserContext, CDPSession, Page } from 'playwright-core';
import { loadInto } from '../../playwright/load.js';
import { causeOf, CommandError, withFullStop } from '../error.js';
import { closeSoon } from './browser.js';
import { Requests } from './requests.js';
import type { Settings } from './settings.js';

export interface Visit {
  page: Page;
  session: CDPSession;
  requests: Requests;
  settings: Settings;
  /** For what the user should know of this cycle's result. */
  warnings: Set<string>;
}

/** In seconds. A short --timeout is meant for cycles, and a development server may be slow to answer first. */
const SHORTEST_LOAD_TIMEOUT = 15;

/** In ms. An image that never comes puts the load event off for ever. */
const LONGEST_WAIT_FOR_LOAD = 5000;

const NETWORK_FAULTS: [RegExp, string][] = [
  [/CONNECTION_REFUSED/, 'refuses the connection; is its server running?'],
  [/NAME_NOT_RESOLVED/, 'has a host name that was not found'],
  [/UNSAFE_PORT/, 'has a port that Chrome refuses to connect to'],
  [/ERR_CERT_/, 'has a certificate that Chrome does not trust'],
  [/SSL_PROTOCOL_ERROR/, 'does not speak HTTPS; try http://'],
  [/FILE_NOT_FOUND/, 'does not exist'],
  [/Download is starting/, 'is a download, and not a page'],
];

/** @param status of the last answer, since Chrome puts a page of its own in place of an empty one. */
function whyNotLoaded(error: unknown, status: number, seconds: number): string {
  const text = String(error);
  if (status >= 400) return `answers with status ${status}`;
  if (/Timeout \d+ms exceeded/.test(text)) return `did not load within ${seconds} s`;
  const known = NETWORK_FAULTS.find(([pattern]) => pattern.test(text));
  return known?.[1] ?? `did not load (${/net::\w+/.exec(text)?.[0] ?? causeOf(error)})`;
}

async function load(page: Page, { url, timeout }: Settings): Promise<void> {
  const seconds = Math.max(timeout, SHORTEST_LOAD_TIMEOUT);
  let status = 0;
  page.on('response', (response) => {
    const request = response.request();
    if (request.isNavigationRequest() && request.frame() === page.mainFrame()) status = response.status();
  });
  const fault = (error?: unknown): never => {
    throw new CommandError(withFullStop(`${url} ${whyNotLoaded(error, status, seconds)}`));
  };
  await page.goto(url, { waitUntil: 'domcontentloaded', timeout: seconds * 1000 }).catch(fault);
  if (status >= 400) fault();
  await page.waitForLoadState('load', { timeout: LONGEST_WAIT_FOR_LOAD }).catch(() => {});
}

async function newContext(browser: Browser, settings: Settings): Promise<BrowserContext> {
  const { storageState, scenario, 'storage-state': path } = settings;
  try {
    return await browser.newContext({ storageState, acceptDownloads: scenario !== undefined });
  } catch (error) {
    if (!browser.isConnected()) throw new CommandError('the browser has closed.');
    if (!storageState) throw error;
    throw new CommandError(withFullStop(`the storage state ${path} cannot be used: ${causeOf(error)}`));
  }
}

/** @throws CommandError if the page does not load. */
export async function withVisit<T>(
  browser: Browser,
  settings: Settings,
  work: (visit: Visit) => Promise<T>,
): Promise<T> {
  const context = await newContext(browser, settings);
  try {
    // A little less than a run's own limit, so that the error names the step that waited.
    context.setDefaultTimeout(settings.timeout * 950);
    await loadInto(context, true, settings.kinds);
    const page = await context.newPage();
    const requests = new Requests(page);
    const session = await context.newCDPSession(page);
    await load(page, settings);
    return await work({ page, session, requests, settings, warnings: new Set() });
  } finally {
    await closeSoon(context);
  }
}
