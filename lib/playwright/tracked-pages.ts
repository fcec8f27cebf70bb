// Presents all the frames of a page, or of a context's pages, as the one page of a check for growth.
import { WARM_UP, type Count } from '../inspect/leaks/growth/count.js';
import type { CheckedPage } from '../inspect/leaks/growth/measure.js';
import type { KindName } from '../inspect/leaks/report/finding.js';
import { scriptFrames } from '../inspect/source/frames.js';
import type { Frame as StackFrame } from '../inspect/source/site.js';
import { collectIn, Renderers, type Renderer } from './devtools.js';
import { ask, inEachFrame, loadedFrames, newJob, notAttached } from './frames.js';
import { isPage, pagesOf, type BrowserContext, type Frame, type Page } from './page.js';

/** Each frame numbers its resources from 1, so the frame's own number goes above them. */
const IDS_PER_FRAME = 2 ** 32;

export class TrackedPages implements CheckedPage {
  readonly howToCollect = 'That takes Chromium, or Playwright 1.48.';
  readonly job = newJob();
  readonly warn: (message: string) => void;
  readonly #target: Page | BrowserContext;
  readonly #feature: string;
  readonly #renderers = new Renderers();
  readonly #frameNumbers = new Map<Frame, number>();
  /** A stack is read in the frame that it came from, which may fetch its maps. */
  readonly #frameByStack = new Map<string | undefined, Frame>();
  /** The pages that were there at the start, and must keep their documents. */
  #firstPages: Page[] = [];
  #kinds: KindName[] = [];
  #period = WARM_UP;

  constructor(target: Page | BrowserContext, feature: string, warn: (message: string) => void) {
    this.#target = target;
    this.#feature = feature;
    this.warn = warn;
  }

  get pages(): Page[] {
    return pagesOf(this.#target).filter((page) => !page.isClosed());
  }

  renderers(): Promise<Renderer[]> {
    return this.#renderers.of(this.pages);
  }

  async start(kinds: KindName[]): Promise<void> {
    this.#kinds = kinds;
    await this.#inEachFrame((frame) => ask(frame, 'startTracker', this.job, this.#feature, kinds, undefined));
    for (const page of this.pages) {
      if (await this.#isTracked(page.mainFrame())) this.#firstPages.push(page);
      else if (page.mainFrame().url() !== 'about:blank') throw await notAttached(this.#feature, page);
    }
    if (this.#firstPages.length === 0) throw await notAttached(this.#feature, this.pages[0]);
  }

  async #isTracked(frame: Frame): Promise<boolean> {
    return (await ask(frame, 'hasTracker', this.job)) === true;
  }

  async #inEachFrame<T>(work: (frame: Frame) => Promise<T>): Promise<T[]> {
    return (await Promise.all(this.pages.map((page) => inEachFrame(page, work)))).flat();
  }

  /** Does something in each frame, having first begun to track those that are new. */
  async everywhere<T>(work: (frame: Frame) => Promise<T | undefined>): Promise<T[]> {
    const results = await this.#inEachFrame(async (frame) => {
      const isNew =
        !this.#firstPages.some((page) => page.mainFrame() === frame) && !(await this.#isTracked(frame));
      if (isNew) await ask(frame, 'startTracker', this.job, this.#feature, this.#kinds, this.#period);
      return work(frame);
    });
    await this.assertSameDocuments();
    return results.filter((result) => result !== undefined);
  }

  async assertSameDocuments(): Promise<void> {
    const open = this.#firstPages.filter((page) => !page.isClosed());
    if (open.length === 0) throw new Error(`Eventador: the page was closed during ${this.#feature}.`);
    for (const page of open) {
      if (await this.#isTracked(page.mainFrame())) continue;
      throw new Error(
        `Eventador: the cycle of ${this.#feature} loaded a new document, which starts afresh, so nothing can be ` +
          'compared. Navigate before the check, and let the cycle stay within one document.',
      );
    }
  }

  async enter(period: number, isIdle: boolean): Promise<void> {
    await this.everywhere((frame) => ask(frame, 'enter', this.job, period, isIdle));
    this.#period = period;
  }

  async countCollectable(): Promise<number> {
    const counts = await this.everywhere((frame) => ask(frame, 'countCollectable', this.job));
    return counts.reduce((total, count) => total + count, 0);
  }

  async collect(): Promise<boolean> {
    const renderers = await this.renderers();
    if (renderers.length > 0) await collectIn(renderers);
    else for (const page of this.pages) await page.requestGC?.();
    return renderers.length > 0 || this.pages.every((page) => page.requestGC);
  }

  /** What makes the ids of a frame's resources unique among all frames. */
  idOffsetOf(frame: Frame): number {
    if (!this.#frameNumbers.has(frame)) this.#frameNumbers.set(frame, this.#frameNumbers.size);
    return (this.#frameNumbers.get(frame) as number) * IDS_PER_FRAME;
  }

  async count(kindIds?: string[]): Promise<Count> {
    const survivors: Count['survivors'] = [];
    const alike = new Map<string, number>();
    await this.everywhere(async (frame) => {
      const text = await ask(frame, 'count', this.job, kindIds);
      if (text === undefined) return;
      const count = JSON.parse(text) as Count;
      for (const survivor of count.survivors) {
        for (const { stack } of [survivor, ...(survivor.attempts ?? [])])
          this.#frameByStack.set(stack, frame);
        survivors.push({ ...survivor, id: survivor.id + this.idOffsetOf(frame) });
      }
      for (const [signature, number] of count.alike)
        alike.set(signature, (alike.get(signature) ?? 0) + number);
    });
    return { survivors, alike: [...alike] };
  }

  async assertStillSees(): Promise<void> {
    await this.everywhere((frame) => ask(frame, 'assertStillSees', this.job));
    const covered = this.pages;
    const others = isPage(this.#target) ? this.#target.context().pages() : [];
    for (const other of others) {
      if (!covered.includes((await other.opener()) as Page)) continue;
      return this.warn('the page has a popup, which attach(page) does not cover. Use attach(context).');
    }
  }

  /** The frame that a stack came from, or else one that can fetch the page's scripts. */
  frameFor(stack?: string): Frame | undefined {
    const frame = this.#frameByStack.get(stack);
    return frame && !frame.isDetached() ? frame : this.pages.flatMap(loadedFrames)[0];
  }

  readonly readStack = async (stack: string): Promise<StackFrame[]> => {
    const frame = this.frameFor(stack);
    return (frame && (await ask(frame, 'readStack', stack))) ?? scriptFrames(stack);
  };

  /** A page may have been closed, and then the error that says so has come already. */
  async stop(): Promise<void> {
    await this.#inEachFrame((frame) => ask(frame, 'stopTracker', this.job).catch(() => {}));
    await this.#renderers.close();
  }
}
