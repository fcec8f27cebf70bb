// One recording over all of a page's frames.
import { bare } from '../core/support/bare.js';
import { checkFields, STRINGS, type Accepted } from '../core/support/check.js';
import { isFunction, isString, memberOf, toList } from '../core/support/values.js';
import type { RecordedEvent } from '../inspect/events/record/model.js';
import type { Recording } from '../inspect/events/record/record.js';
import { optional } from '../inspect/optional.js';
import { ask, inEachFrame, newJob, notAttached } from './frames.js';
import type { Evaluator, Frame, Page } from './page.js';
import { REMOTE, type Remote } from './protocol.js';

export interface RecordOptions {
  /** The type to record, or a list. Default: each that has a listener. */
  type?: string | readonly string[];
  /** Only the events at this element or inside it: a locator, an element handle or a selector. Default: all. */
  within?: Evaluator | string;
}

const MOST_EVENTS = 1000;

const ELEMENT: Accepted = {
  test: (value) => isString(value) || isFunction(memberOf(value, 'evaluate')),
  words: 'a locator, an element handle or a selector',
};

const NEW_DOCUMENT =
  'Eventador: the page loaded a new document during the recording, and the events went with the old one. ' +
  'Stop the recording before navigating.';

/** Playwright sends this to the page as text. */
const startAt = (node: Node, [property, job, types]: [string, number, string[] | undefined]): unknown =>
  (window as unknown as Record<string, Remote>)[property]?.startRecording(job, types, node);

/** @param types none for all that have a listener. */
async function start(
  page: Page,
  types: string[] | undefined,
  within: Evaluator | undefined,
): Promise<Recording> {
  const job = newJob();
  // The main frame always records, if only nothing, so that a new document there is noticed.
  if (within) await within.evaluate(startAt, [REMOTE, job, types]);
  if (!(await ask(page.mainFrame(), 'startRecording', job, within ? [] : types)))
    throw await notAttached('record', page);

  async function join(frame: Frame): Promise<void> {
    if (!within && frame !== page.mainFrame()) await ask(frame, 'startRecording', job, types);
  }
  const joinLater = (frame: Frame): void => void join(frame).catch(() => {});
  await inEachFrame(page, join);
  page.on('framenavigated', joinLater);

  async function stop(): Promise<RecordedEvent[]> {
    page.off('framenavigated', joinLater);
    const inMainFrame = await ask(page.mainFrame(), 'stopRecording', job);
    const inOthers = await inEachFrame(page, (frame) => ask(frame, 'stopRecording', job));
    if (!inMainFrame) throw new Error(NEW_DOCUMENT);
    const timed = [inMainFrame, ...inOthers]
      .flatMap((events) => events ?? [])
      .sort((a, b) => a.time - b.time);
    return timed.slice(-MOST_EVENTS).map(({ event }) => event);
  }
  let events: Promise<RecordedEvent[]> | undefined;
  return { stop: () => (events ??= stop()) };
}

/** The promise has the recording's `stop` too, so that code written for `eventador/inspect` works unchanged. */
export function record(page: Page, options: RecordOptions = {}): Promise<Recording> & Recording {
  const started = (async () => {
    checkFields('options', options, { type: optional(STRINGS), within: optional(ELEMENT) });
    const { type, within } = bare(options);
    return start(
      page,
      type === undefined ? undefined : toList(type),
      isString(within) ? page.locator(within) : within,
    );
  })();
  return Object.assign(started, { stop: async () => (await started).stop() });
}
