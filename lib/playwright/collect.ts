import { inEachFrame } from './frames.js';
import type { DevToolsSession, Frame, Page } from './page.js';

/** Only Chromium gives one, and only for a frame that has a process of its own. */
const sessionFor = (page: Page, frame: Frame): Promise<DevToolsSession | undefined> =>
  page
    .context()
    .newCDPSession(frame)
    .catch(() => undefined);

/** Collects garbage in a frame's process, and tells whether it could. */
async function collectIn(page: Page, frame: Frame): Promise<boolean> {
  const session = await sessionFor(page, frame);
  if (!session) return false;
  try {
    // While a test is connected, the console keeps every node that was logged.
    await session.send('Runtime.discardConsoleEntries');
    await session.send('HeapProfiler.collectGarbage');
    await session.detach();
  } catch (error) {
    if (!frame.isDetached()) throw error;
  }
  return true;
}

/** Collects garbage in all of a page's frames, and tells whether it could. */
export async function collect(page: Page): Promise<boolean> {
  const collected = await inEachFrame(page, (frame) => collectIn(page, frame));
  if (collected.includes(true)) return true;
  if (!page.requestGC) return false;
  await page.requestGC();
  return true;
}
