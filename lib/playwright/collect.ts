import { inEachFrame } from './frames.js';
import type { DevToolsSession, Frame, Page } from './page.js';

/** Only Chromium gives one, and only for a frame that has a process of its own. */
const sessionFor = (page: Page, frame: Frame): Promise<DevToolsSession | undefined> =>
  page
    .context()
    .newCDPSession(frame)
    .catch(() => undefined);

async function collectThrough(session: DevToolsSession): Promise<void> {
  // While a test is connected, the console keeps every node that was logged.
  await session.send('Runtime.discardConsoleEntries');
  await session.send('HeapProfiler.collectGarbage');
  await session.detach();
}

/** Collects garbage in all of a page's frames, and tells whether it could. */
export async function collect(page: Page): Promise<boolean> {
  const collected = await inEachFrame(page, async (frame) => {
    const session = await sessionFor(page, frame);
    await (session &&
      collectThrough(session).catch((error: unknown) => frame.isDetached() || Promise.reject(error)));
    return !!session;
  });
  if (collected.includes(true)) return true;
  await page.requestGC?.();
  return !!page.requestGC;
}
