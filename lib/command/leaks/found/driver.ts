// Looks at a page and waits for it, from a JavaScript world of its own. There the app's globals and patches do not
// apply, and the check does not see the command's timers and listeners.
import { Skip } from '../cycle.js';
import { createDom, type Point } from '../page/dom.js';
import { createRun } from '../page/run.js';
import { createTargets } from '../page/targets.js';
import { createTools, type Attempt, type Glance, type Tools } from '../page/tools.js';
import { within } from '../time-limit.js';
import type { Visit } from '../visit.js';
import { guardRequests, REASONS } from './guard.js';

/** Waits are counted in glances of about 30 ms, so that they stretch with a page or a machine that is busy. */
export const GLANCES_PER_SECOND = 30;

/** A page that changes for longer than this will not stop, and is only given a moment from then on. */
const MOST_GLANCES = 3 * GLANCES_PER_SECOND;
const GLANCES_FOR_RESTLESS = 12;

/** Requests that follow one another without end must not hold a cycle up for ever. */
const MOST_WITH_REQUESTS = 30 * GLANCES_PER_SECOND;

/** In seconds. A short --timeout should not fail a page that is only starting up. */
const SHORTEST_START = 10;

const LOST_WORLD = /Cannot find context|Could not find object|context was destroyed|target navigated/i;

/** How the page's outline had changed when a step came to rest, or that it never did. */
export type Ending = number | 'restless';

export interface Step {
  /** The page's outline before it. */
  from: number;
  /** How it ended the last time. */
  expected?: Ending;
  /** How many glances without a change show that the page is at rest: if it looks as expected, and if not. */
  calm: [expected: number, otherwise: number];
}

const toolsScript = (skipped: string[]): string => `{
  const dom = (${createDom})();
  const targets = (${createTargets})(dom, ${JSON.stringify(skipped)});
  (${createTools})(dom, targets, (${createRun})(dom, targets));
}`;

export class Driver {
  readonly #visit: Visit;
  #toolsId: string | undefined;
  #attempt: Attempt | undefined;
  #isGuarded = false;

  constructor(visit: Visit) {
    this.#visit = visit;
  }

  /** A page that does not answer has hung. */
  #inTime<T>(work: Promise<T>): Promise<T> {
    const { timeout } = this.#visit.settings;
    return within(this.#isGuarded ? timeout : Math.max(timeout, SHORTEST_START), 'the page hung, and', work);
  }

  async #install(): Promise<string | undefined> {
    const { session, settings } = this.#visit;
    const { frameTree } = await session.send('Page.getFrameTree');
    const world = await session.send('Page.createIsolatedWorld', { frameId: frameTree.frame.id });
    const script = { expression: toolsScript(settings.skip), contextId: world.executionContextId };
    return (await session.send('Runtime.evaluate', script)).result.objectId;
  }

  async #send(name: string, args: unknown[]): Promise<unknown> {
    const { result, exceptionDetails } = await this.#visit.session.send('Runtime.callFunctionOn', {
      objectId: (this.#toolsId ??= await this.#install()),
      functionDeclaration: 'function (name, args) { return this[name](...args); }',
      arguments: [{ value: name }, { value: args }],
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    return result.value;
  }

  async ask<Name extends keyof Tools>(
    name: Name,
    ...args: Parameters<Tools[Name]>
  ): Promise<Awaited<ReturnType<Tools[Name]>>> {
    for (let retries = 3; ; retries--) {
      try {
        return (await this.#inTime(this.#send(name, args))) as Awaited<ReturnType<Tools[Name]>>;
      } catch (error) {
        if (!LOST_WORLD.test(String(error))) throw error;
        if (this.#isGuarded) throw new Skip(REASONS['new document']);
        // An app may redirect as it starts, and a development server may reload it.
        if (retries === 0) throw new Error('the page keeps loading new documents', { cause: error });
        this.#toolsId = undefined;
      }
    }
  }

  /** From here on, the page is kept from leaving, submitting and downloading. */
  async guard(): Promise<void> {
    await this.ask('guard');
    await guardRequests(this.#visit, (attempt) => (this.#attempt ??= attempt));
    this.#isGuarded = true;
  }

  /** @throws Skip if the page has tried something that a cycle must not do. */
  async glance(): Promise<Glance> {
    const glance = await this.ask('glance');
    const attempt = glance.attempt ?? this.#attempt;
    if (attempt) throw new Skip(REASONS[attempt]);
    return glance;
  }

  /** Waits until the page is at rest. */
  async rest({ from, expected, calm }: Step): Promise<Ending> {
    let left = expected === 'restless' ? GLANCES_FOR_RESTLESS : MOST_GLANCES;
    let [change, calmFor] = [NaN, 0];
    for (let all = 0; left > 0 && all < MOST_WITH_REQUESTS; all++) {
      const { outline, isAnimating } = await this.glance();
      const isLoading = this.#visit.requests.arePending();
      if (!isLoading) left--;
      calmFor = isLoading || outline - from !== change ? 0 : calmFor + 1;
      change = outline - from;
      if (calmFor >= calm[change === expected ? 0 : 1] && !isAnimating) return change;
    }
    return 'restless';
  }

  /** Gives what `look` gives once that is truthy, or else undefined after so many seconds without a request. */
  async until<T>(seconds: number, look: () => Promise<T>): Promise<T | undefined> {
    let left = seconds * GLANCES_PER_SECOND;
    for (let all = 0; left > 0 && all < MOST_WITH_REQUESTS; all++) {
      const found = await look();
      if (found) return found;
      const { isAnimating } = await this.glance();
      if (!this.#visit.requests.arePending()) left -= isAnimating ? 0.3 : 1;
    }
    return undefined;
  }

  async click({ x, y }: Point): Promise<void> {
    await this.#inTime(this.#visit.page.mouse.click(x, y));
  }

  /** What is under the pointer may show a tooltip, or keep a menu open. */
  async movePointerAway(): Promise<void> {
    await this.#inTime(this.#visit.page.mouse.move(0, 0));
  }

  async pressEscape(): Promise<void> {
    await this.#inTime(this.#visit.page.keyboard.press('Escape'));
  }
}
