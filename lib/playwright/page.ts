// As much of Playwright's API as is used. It is taken by shape, so any version and any copy of Playwright will do.
import type { Accepted } from '../core/support/check.js';
import { isFunction, memberOf } from '../core/support/values.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- Playwright's own signatures are generic, and must fit these */

/** A frame, a locator or an element handle. */
export interface Evaluator {
  evaluate(work: any, argument?: any): Promise<any>;
}

export interface Frame extends Evaluator {
  url(): string;
  isDetached(): boolean;
}

interface Emitter {
  on(event: any, listener: (value: any) => void): unknown;
  off(event: any, listener: (value: any) => void): unknown;
}

export interface DevToolsSession extends Emitter {
  send(method: any, parameters?: any): Promise<any>;
  detach(): Promise<void>;
}

export interface BrowserContext {
  addInitScript(script: { content: string }): Promise<unknown>;
  pages(): Page[];
  newCDPSession(target: any): Promise<DevToolsSession>;
}

export interface Page extends Emitter {
  addInitScript(script: { content: string }): Promise<unknown>;
  mainFrame(): Frame;
  frames(): Frame[];
  context(): BrowserContext;
  opener(): Promise<unknown>;
  isClosed(): boolean;
  locator(selector: string): Evaluator;
  requestGC?(): Promise<void>;
}

const has = (value: unknown, methods: string[]): boolean =>
  methods.every((name) => isFunction(memberOf(value, name)));

export const isPage = (value: unknown): value is Page => has(value, ['addInitScript', 'mainFrame', 'frames']);

export const PAGE_OR_CONTEXT: Accepted = {
  test: (value) => isPage(value) || has(value, ['addInitScript', 'pages']),
  words: "Playwright's Page or BrowserContext",
};

/** The pages that a check covers just now. */
export const pagesOf = (target: Page | BrowserContext): Page[] =>
  isPage(target) ? [target] : target.pages();
