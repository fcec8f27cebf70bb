// A recording as the Events view shows it: with a row for each of the app's handlers, and without calls that did nothing.
import { Math } from '../../../core/support/builtins.js';
import type { ListenerId } from '../../../core/types/listeners.js';
import { hasRun, type Cause, type Draft, type DraftCall, type Outcome } from '../../events/record/model.js';
import { totalDuration } from '../../events/record/report.js';
import { RecordingSources } from '../../events/record/sources.js';
import { formatSite, type Site } from '../../source/index.js';
import { counted, describeSite, formatTime } from '../text.js';
import { isTestDrivers } from './parts.js';

/** In ms. Below this, which call was the slowest is chance. */
export const NOTICEABLE = 1;

/** In ms. Less time than this outside the handlers may be the recording's own. */
const NOTICEABLE_OUTSIDE = 8;

/** The call of a listener, of a property, or of a library's handler. */
export interface CallRow {
  id: ListenerId | undefined;
  target: string;
  name: string;
  /** A property such as `onclick`, or a library. */
  via: string | undefined;
  /** Where the function is written. */
  site: Site | undefined;
  addedAt: Site | undefined;
  duration: number | undefined;
  outcome: Outcome;
}

export interface EventRow {
  key: string;
  type: string;
  target: string;
  /** Its part of `busy`. The events of one task would otherwise each count the time of those after them. */
  time: number;
  /** How much of that was outside the handlers, if all of them were timed and it is worth a mention. */
  outside: number | undefined;
  calls: CallRow[];
  /** Words to follow "Cancelled" and "Stopped". */
  preventedBy: string | undefined;
  stoppedBy: string | undefined;
}

const isWorthShowing = (type: string, { handlers, stack }: DraftCall): boolean =>
  (handlers?.some(({ outcome }) => outcome !== 'skipped') ?? true) && !isTestDrivers(type, stack);

/** React listens for every move of the pointer, which would soon push all else out of a recording. */
export const isEventful = ({ type, calls, defaultPrevented, stoppedBy }: Draft): boolean =>
  calls.some((call) => isWorthShowing(type, call)) || defaultPrevented || stoppedBy !== undefined;

/** The line, and the listener too where the line is in another function, such as a library's. */
function whoDid(cause: Cause, sources: RecordingSources): string {
  const { call, handler, isByReturn } = cause;
  const site = sources.siteOfCause(cause);
  const name = handler ? sources.ofFunction(handler.callback).name : call && sources.nameOf(call);
  if (isByReturn) {
    const where = call?.property ? `the ${call.property} of ${call.target}` : name || 'a handler';
    return `by “return false” in ${where}${site ? `, at ${formatSite(site)}` : ''}`;
  }
  if (!site) return name ? `by an option of ${name}` : 'by a listener’s option';
  const isElsewhere = name && !(site.name && name.includes(site.name));
  return `at ${describeSite(site)}${isElsewhere ? `, by ${name}` : ''}`;
}

function whoCancelled(
  { preventedBy, defaultPrevented }: Draft,
  sources: RecordingSources,
): string | undefined {
  if (preventedBy) return whoDid(preventedBy, sources);
  return defaultPrevented ? 'by code that was not seen' : undefined;
}

function rowsOfCall(call: DraftCall, sources: RecordingSources): CallRow[] {
  const { id, property, library, handlers } = call;
  const via = property ?? library?.name;
  const addedAt = via === undefined ? sources.siteOf(call) : undefined;
  return (handlers ?? [call])
    .filter(({ outcome }) => outcome !== 'skipped')
    .map(({ callback, target, duration, outcome }) => {
      const { name, site } = sources.ofFunction(callback);
      return { id, target, name, via, site, addedAt, duration, outcome };
    });
}

/** An event that is dispatched inside another has only the time of its own calls. */
function timesOf(drafts: Draft[]): number[] {
  let nextStart = Infinity;
  const times = [...drafts].reverse().map(({ calls, isNested, startedAt, task }) => {
    if (isNested) return totalDuration(calls);
    const endedAt = Math.min(task.endedAt, nextStart);
    nextStart = startedAt;
    return Math.max(totalDuration(calls), endedAt - startedAt);
  });
  return times.reverse();
}

function toEventRow(draft: Draft, time: number, index: number, sources: RecordingSources): EventRow {
  const { type, target, stoppedBy } = draft;
  const calls = draft.calls.flatMap((call) => (isWorthShowing(type, call) ? rowsOfCall(call, sources) : []));
  const areTimed = calls.every(
    (call) => call.duration !== undefined || !(hasRun(call) || call.outcome === 'unknown'),
  );
  const outside = time - totalDuration(calls);
  return {
    key: `${index}`,
    type,
    target,
    time,
    outside: areTimed && outside >= NOTICEABLE_OUTSIDE ? outside : undefined,
    calls,
    preventedBy: whoCancelled(draft, sources),
    stoppedBy: stoppedBy && whoDid(stoppedBy, sources),
  };
}

export async function toEventRows(drafts: Draft[]): Promise<EventRow[]> {
  const sources = await RecordingSources.lookUp(drafts);
  const times = timesOf(drafts);
  return drafts.map((draft, index) => toEventRow(draft, times[index] as number, index, sources));
}

/** What the filter looks through. */
export function textOf({ type, target, calls, preventedBy, stoppedBy }: EventRow): string {
  const ofCalls = calls.flatMap(({ target, name, via, outcome, site, addedAt }) => [
    target,
    name,
    via,
    outcome,
    site && describeSite(site),
    addedAt && describeSite(addedAt),
  ]);
  const verdicts = [preventedBy && `cancelled ${preventedBy}`, stoppedBy && `stopped ${stoppedBy}`];
  return [type, target, ...verdicts, ...ofCalls].join(' ');
}

/** The time of an event's slowest call. */
export const longestCallIn = ({ calls }: EventRow): number =>
  calls.reduce((longest, { duration = 0 }) => Math.max(longest, duration), 0);

/** The time of the longest bar: that of a call, or of the work outside the handlers. */
export const longestBarIn = (events: EventRow[]): number =>
  events.reduce((longest, event) => Math.max(longest, longestCallIn(event), event.outside ?? 0), 0);

/** The event that kept the page busy longest, if that was noticeable. */
export function slowestIn(events: EventRow[]): EventRow | undefined {
  const longest = Math.max(NOTICEABLE, ...events.map(({ time }) => time));
  return events.find(({ time }) => time === longest);
}

function describeSlowest(event: EventRow): string {
  const { type, target, time, outside = 0, calls } = event;
  const longest = longestCallIn(event);
  const call = calls.find(({ duration }) => duration === longest);
  // A call is named only if it accounts for most of the time.
  if (call && outside === 0 && longest >= time / 2)
    return `${formatTime(longest)} in ${call.name || 'anonymous'}`;
  const parts = [
    `${formatTime(time)} for ${type} on ${target}`,
    call && longest >= NOTICEABLE && `${formatTime(longest)} in ${call.name || 'anonymous'}`,
    outside > 0 && `${formatTime(outside)} outside the handlers`,
  ];
  return parts.filter((part) => part).join(', ');
}

export function summaryOf(events: EventRow[]): string {
  const count = counted(events.length, 'event');
  const slowest = slowestIn(events);
  return slowest ? `${count}. Slowest: ${describeSlowest(slowest)}` : count;
}
