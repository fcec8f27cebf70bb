// The browser's life: it is closed however the command ends.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from 'playwright-core';
import { causeOf, CommandError } from '../error.js';
import { ENDING_SIGNALS, exitCodeFor } from '../signals.js';
import { printNote } from '../terminal.js';
import { findBrowser, GET_BROWSER, loadPlaywright } from './find-browser.js';
import type { Settings } from './settings.js';

/** After this many ms, it is left to Playwright, which kills the browser as the process exits. */
const LONGEST_CLOSE = 5000;

export const closeSoon = (what: { close(): Promise<void> }): Promise<void> =>
  Promise.race([what.close().catch(() => {}), sleep(LONGEST_CLOSE)]);

function whyNotStarted(path: string, error: unknown): string {
  if (/X ?server|\$DISPLAY/i.test(String(error))) return '--headed needs a display, and there is none.';
  const missing = /error while loading shared libraries: ([^:]+)/.exec(String(error))?.[1];
  const cause = missing ? `${missing} is missing` : causeOf(error).replace(/\.$/, '');
  return `the browser ${path} did not start (${cause}); name a Chrome or Chromium with --browser PATH, or get one with: ${GET_BROWSER}`;
}

async function launch({ browser, headed }: Settings): Promise<Browser> {
  const chromium = loadPlaywright();
  const executablePath = findBrowser(chromium, browser);
  try {
    return await chromium.launch({
      executablePath,
      headless: !headed,
      // While V8 optimises a function on another thread, it keeps the closures that the function has met.
      args: ['--js-flags=--no-concurrent-recompilation'],
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  } catch (error) {
    throw new CommandError(whyNotStarted(executablePath, error));
  }
}

/** On Ctrl+C it closes the browser and exits. `work` is told through its signal, and its result is never given. */
export async function withBrowser<T>(
  settings: Settings,
  work: (browser: Browser, interruption: AbortSignal) => Promise<T>,
): Promise<T> {
  const interruption = new AbortController();
  let ending: Promise<never> | undefined;
  async function end(signal: NodeJS.Signals): Promise<never> {
    interruption.abort();
    printNote('', 'eventador: interrupted, so nothing is written.');
    await closeSoon({ close: async () => (await launching).close() });
    process.exit(exitCodeFor(signal));
  }
  for (const signal of ENDING_SIGNALS) process.on(signal, () => (ending ??= end(signal)));

  const launching = launch(settings);
  try {
    return await work(await launching, interruption.signal);
  } finally {
    await closeSoon({ close: async () => (await launching).close() });
    await ending;
  }
}
