// Calls the script in a page's frames, which come and go.
import type { Frame, Page } from './page.js';
import { REMOTE, type Remote } from './protocol.js';

export type Answer<Name extends keyof Remote> = Awaited<ReturnType<Remote[Name]>> | undefined;

type Question = [property: string, method: string, args: unknown[]];
type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Playwright sends this to the page as text. */
const answer = ([property, method, args]: Question): unknown =>
  (window as unknown as Record<string, Methods>)[property]?.[method]?.(...args);

/** Gives undefined if the frame has lost its document meanwhile. */
export async function evaluateIn(frame: Frame, work: unknown, argument?: unknown): Promise<unknown> {
  try {
    return await frame.evaluate(work, argument);
  } catch (error) {
    if (frame.isDetached() || /context was destroyed|has been closed/.test(String(error))) return undefined;
    throw error;
  }
}

/** Gives undefined also if the frame is without the script. */
export const ask = <Name extends keyof Remote>(
  frame: Frame,
  method: Name,
  ...args: Parameters<Remote[Name]>
): Promise<Answer<Name>> => evaluateIn(frame, answer, [REMOTE, method, args]) as Promise<Answer<Name>>;

/** A lazy frame has no URL until it loads, and Playwright would wait for that. */
export const loadedFrames = (page: Page): Frame[] => page.frames().filter((frame) => frame.url() !== '');

export const inEachFrame = <T>(page: Page, work: (frame: Frame) => Promise<T>): Promise<T[]> =>
  Promise.all(loadedFrames(page).map(work));

/** A popup has begun to load before a test can get hold of it. */
export async function notAttached(feature: string, page?: Page): Promise<Error> {
  const remedy = (await page?.opener())
    ? 'It is a popup, so call attach(context) before it opens.'
    : 'Call attach(page) before page.goto().';
  return new Error(`Eventador: ${feature} found no Eventador in the page. ${remedy}`);
}

// It starts anywhere, because two copies of this module may drive one page.
let lastJob = Math.floor(Math.random() * 2 ** 32);

export const newJob = (): number => ++lastJob;
