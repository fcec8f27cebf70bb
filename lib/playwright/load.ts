import { HEAP_KIND, namesIn } from '../inspect/leaks/kinds/index.js';
import type { KindName, Kinds } from '../inspect/leaks/report/finding.js';
import { evaluateIn } from './frames.js';
import { pagesOf, type BrowserContext, type Page } from './page.js';
import { REMOTE } from './protocol.js';
import { SCRIPT } from './script.js';

/** The kinds that the page has to track. The heap's needs the timers, since what only a timeout holds is no leak. */
export const trackedFor = (names: KindName[]): KindName[] =>
  names.map((name) => (name === HEAP_KIND ? 'timer' : name));

/** Loads Eventador into each document that a page, or each page of a context, opens from now on. */
export async function loadInto(
  target: Page | BrowserContext,
  trace: boolean | 'calls',
  kinds: Kinds,
): Promise<void> {
  const wrapped = trackedFor(namesIn(kinds));
  const setUp = `window.${REMOTE}.configure(${JSON.stringify(trace)}, ${JSON.stringify(wrapped)});`;
  // The name lets Eventador recognise its own frames in a stack.
  const script = `${SCRIPT}\n${setUp}\n//# sourceURL=eventador.min.js\n`;
  await target.addInitScript({ content: script });
  // `page.setContent` writes into the blank document that a page starts with, and loads no new one.
  for (const page of pagesOf(target)) {
    if (page.mainFrame().url() === 'about:blank') await evaluateIn(page.mainFrame(), script);
  }
}
