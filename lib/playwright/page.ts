// As much of Playwright's `Page` as is used. It is taken by shape, so any version and any copy of Playwright will do.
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

export interface DevToolsSession {
  send(method: any): Promise<unknown>;
  detach(): Promise<void>;
}

export interface Page {
  addInitScript(script: { content: string }): Promise<unknown>;
  mainFrame(): Frame;
  frames(): Frame[];
  context(): { newCDPSession(target: any): Promise<DevToolsSession> };
  locator(selector: string): Evaluator;
  on(event: 'framenavigated', listener: (frame: any) => void): unknown;
  off(event: 'framenavigated', listener: (frame: any) => void): unknown;
  requestGC?(): Promise<void>;
}

export const PAGE: Accepted = {
  test: (value) =>
    ['addInitScript', 'mainFrame', 'frames'].every((name) => isFunction(memberOf(value, name))),
  words: "Playwright's Page",
};
