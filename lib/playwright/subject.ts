// Presents all the frames of a page as the one subject of a check for growth.
import { WARM_UP, type Count } from '../inspect/leaks/growth/count.js';
import type { Subject } from '../inspect/leaks/growth/measure.js';
import { scriptFrames } from '../inspect/source/frames.js';
import type { Frame as StackFrame } from '../inspect/source/site.js';
import { collect } from './collect.js';
import { ask, inEachFrame, newJob, notAttached } from './frames.js';
import type { Frame, Page } from './page.js';

const NO_COLLECTOR =
  'Eventador: this browser cannot be made to collect garbage, so listeners on removed nodes are not reported. ' +
  'That takes Chromium, or Playwright 1.48.';

function sum(counts: Count[]): Count {
  const alike = new Map<string, number>();
  for (const [likeness, count] of counts.flatMap((one) => one.alike)) {
    alike.set(likeness, (alike.get(likeness) ?? 0) + count);
  }
  return { survivors: counts.flatMap(({ survivors }) => survivors), alike: [...alike] };
}

export class PageSubject implements Subject {
  readonly #page: Page;
  readonly #feature: string;
  readonly #job = newJob();
  #period = WARM_UP;
  /** A stack is read in the frame that it came from, which may fetch its maps. */
  readonly #frameByStack = new Map<string | undefined, Frame>();

  constructor(page: Page, feature: string) {
    this.#page = page;
    this.#feature = feature;
  }

  async start(): Promise<void> {
    await inEachFrame(this.#page, (frame) => ask(frame, 'startProbe', this.#job, this.#feature, undefined));
    if (!(await this.#isSameDocument())) throw notAttached(this.#feature);
  }

  async #isSameDocument(): Promise<boolean> {
    return (await ask(this.#page.mainFrame(), 'hasProbe', this.#job)) === true;
  }

  /** Does something in each frame, having first begun to follow those that are new. */
  async #everywhere<T>(work: (frame: Frame) => Promise<T | undefined>): Promise<T[]> {
    const results = await inEachFrame(this.#page, async (frame) => {
      const isNew = frame !== this.#page.mainFrame() && !(await ask(frame, 'hasProbe', this.#job));
      if (isNew) await ask(frame, 'startProbe', this.#job, this.#feature, this.#period);
      return work(frame);
    });
    if (await this.#isSameDocument()) return results.filter((result) => result !== undefined);
    throw new Error(
      `Eventador: the cycle of ${this.#feature} loaded a new document, which starts with no listeners, so nothing ` +
        'can be compared. Navigate before the check, and let the cycle stay within one document.',
    );
  }

  async enter(period: number): Promise<void> {
    await this.#everywhere((frame) => ask(frame, 'enter', this.#job, period));
    this.#period = period;
  }

  async countCollectable(): Promise<number> {
    const counts = await this.#everywhere((frame) => ask(frame, 'countCollectable', this.#job));
    return counts.reduce((total, count) => total + count, 0);
  }

  collect(): Promise<boolean> {
    return collect(this.#page);
  }

  regretCollection(): void {
    console.warn(NO_COLLECTOR);
  }

  async count(): Promise<Count> {
    const counts = await this.#everywhere(async (frame) => {
      const count = await ask(frame, 'count', this.#job);
      for (const { stack, miss } of count?.survivors ?? []) {
        this.#frameByStack.set(stack, frame);
        this.#frameByStack.set(miss?.stack, frame);
      }
      return count;
    });
    return sum(counts);
  }

  readonly readStack = async (stack: string): Promise<StackFrame[]> => {
    const read = (frame: Frame | undefined) => frame && ask(frame, 'readStack', stack);
    return (
      (await read(this.#frameByStack.get(stack))) ??
      (await read(this.#page.mainFrame())) ??
      scriptFrames(stack)
    );
  };

  /** The page may have been closed, and then the error that tells of it has come already. */
  async stop(): Promise<void> {
    await inEachFrame(this.#page, (frame) => ask(frame, 'stopProbe', this.#job).catch(() => {}));
  }
}
