// Chromium's DevTools protocol, for each process that the pages of a check run in.
import { loadedFrames } from './frames.js';
import type { DevToolsSession, Frame, Page } from './page.js';

/** One JavaScript heap, which several pages and frames may share. */
export interface Renderer {
  id: string;
  session: DevToolsSession;
  /** The outermost frame that was found in it. */
  frame: Frame;
  page: Page;
}

/** What Chromium itself counts, after a garbage collection. */
export interface Sample {
  nodes: number;
  listeners: number;
  heapBytes: number;
}

export class Renderers {
  /** Undefined for a frame that has no process of its own, and in other browsers. */
  readonly #byFrame = new Map<Frame, Promise<Renderer | undefined>>();

  async #connect(page: Page, frame: Frame): Promise<Renderer | undefined> {
    try {
      const session = await page.context().newCDPSession(frame);
      const { id } = await session.send('Runtime.getIsolateId');
      return { id, session, frame, page };
    } catch {
      return undefined;
    }
  }

  async of(pages: Page[]): Promise<Renderer[]> {
    const all = await Promise.all(
      pages.flatMap((page) =>
        loadedFrames(page).map((frame) => {
          if (!this.#byFrame.has(frame)) this.#byFrame.set(frame, this.#connect(page, frame));
          return this.#byFrame.get(frame);
        }),
      ),
    );
    return all.filter((one) => one !== undefined);
  }

  async close(): Promise<void> {
    const all = await Promise.all(this.#byFrame.values());
    this.#byFrame.clear();
    // A page that has crashed may never answer.
    for (const one of all) void one?.session.detach().catch(() => {});
  }
}

export const distinct = (renderers: Renderer[]): Renderer[] =>
  renderers.filter(({ id }, index) => renderers.findIndex((other) => other.id === id) === index);

/** Gives undefined where the frame has gone meanwhile. */
async function sendTo(
  { session, frame, page }: Renderer,
  method: string,
): Promise<Record<string, number> | undefined> {
  try {
    return await session.send(method);
  } catch (error) {
    if (frame.isDetached() || page.isClosed()) return undefined;
    throw error;
  }
}

export async function collectIn(renderers: Renderer[]): Promise<void> {
  // While a test is connected, the console keeps every node that was logged.
  await Promise.all(renderers.map((one) => sendTo(one, 'Runtime.discardConsoleEntries')));
  await Promise.all(distinct(renderers).map((one) => sendTo(one, 'HeapProfiler.collectGarbage')));
}

export async function sampleOf(renderers: Renderer[]): Promise<Sample> {
  await collectIn(renderers);
  const sample = { nodes: 0, listeners: 0, heapBytes: 0 };
  for (const one of distinct(renderers)) {
    const counters = await sendTo(one, 'Memory.getDOMCounters');
    sample.nodes += counters?.nodes ?? 0;
    sample.listeners += counters?.jsEventListeners ?? 0;
    sample.heapBytes += (await sendTo(one, 'Runtime.getHeapUsage'))?.usedSize ?? 0;
  }
  return sample;
}
