// The requests that a step of a cycle has to wait for.
import type { Page, Request } from 'playwright-core';

const CODE = ['script', 'stylesheet', 'document'];
const DATA = ['fetch', 'xhr'];

/** In ms. A request for data that takes longer is taken for a long poll. */
const LONGEST_FOR_DATA = 5000;
const LONGEST_FOR_CODE = 20_000;

const isForData = (request: Request): boolean => DATA.includes(request.resourceType());

const addressOf = (request: Request): string => request.url().replace(/[?#].*/, '');

/** Kept from one page to the next, so that each long poll is waited for once. */
const longPolls = new Set<string>();

export class Requests {
  readonly #startedAt = new Map<Request, number>();
  readonly #counts = new Map<string, number>();

  constructor(page: Page) {
    page.on('request', (request) => this.#note(request));
    page.on('requestfinished', (request) => this.#startedAt.delete(request));
    page.on('requestfailed', (request) => this.#startedAt.delete(request));
    // A stream never finishes, and neither may a body that nobody reads.
    page.on(
      'response',
      (response) => isForData(response.request()) && this.#startedAt.delete(response.request()),
    );
  }

  #note(request: Request): void {
    const address = addressOf(request);
    if (isForData(request)) {
      const count = (this.#counts.get(address) ?? 0) + 1;
      this.#counts.set(address, count);
      // More than a few to one address in one step are polling, which has no end.
      if (count > 3 || longPolls.has(address)) return;
    } else if (!CODE.includes(request.resourceType())) return;
    this.#startedAt.set(request, performance.now());
  }

  /** Forgets those that are under way. */
  beginStep(): void {
    this.#startedAt.clear();
    this.#counts.clear();
  }

  arePending(): boolean {
    for (const [request, startedAt] of this.#startedAt) {
      if (performance.now() - startedAt < (isForData(request) ? LONGEST_FOR_DATA : LONGEST_FOR_CODE))
        continue;
      if (isForData(request)) longPolls.add(addressOf(request));
      this.#startedAt.delete(request);
    }
    return this.#startedAt.size > 0;
  }
}
