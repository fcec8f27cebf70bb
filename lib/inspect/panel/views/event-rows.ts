// A recording as the Events view shows it: with handlers such as `onclick`, and without calls that did nothing.
import { Math } from '../../../core/support/builtins.js';
import type { Cause, Draft, DraftCall, RecordedCall, RecordedEvent } from '../../events/record/model.js';
import type { Site } from '../../source/index.js';
import { counted, describeSite, formatTime } from '../text.js';
import { isTestDrivers } from './parts.js';

/** In ms. Below this, which call was the slowest is chance. */
export const NOTICEABLE = 1;

/** A listener's call, or that of a property, which has no id. */
export interface CallRow extends Omit<RecordedCall, 'id'> {
  id?: RecordedCall['id'];
  /** Such as `onclick`. */
  property?: string;
}

export interface EventRow extends Pick<RecordedEvent, 'type' | 'target' | 'duration'> {
  key: string;
  calls: CallRow[];
  /** Words to follow "Cancelled" and "Stopped". */
  preventedBy: string | undefined;
  stoppedBy: string | undefined;
}

const isWorthShowing = (type: string, { isIdle, stack }: DraftCall): boolean =>
  !isIdle && !isTestDrivers(type, stack);

/** React listens for every move of the pointer, which would soon push all else out of a recording. */
export function isEventful({ type, calls, properties, defaultPrevented, stoppedBy }: Draft): boolean {
  const isHandled = properties.length > 0 || calls.some((call) => isWorthShowing(type, call));
  return isHandled || defaultPrevented || stoppedBy !== undefined;
}

/** The line, and the listener too where the line is in another function, such as a library's. */
function whoDid(site: Site | undefined, { name }: Cause): string {
  if (!site) return name ? `by an option of ${name}` : 'by a listener’s option';
  const isElsewhere = name && !(site.name && name.includes(site.name));
  return `at ${describeSite(site)}${isElsewhere ? `, by ${name}` : ''}`;
}

function whoCancelled(event: RecordedEvent, { type, preventedBy, properties }: Draft): string | undefined {
  if (preventedBy) return whoDid(event.prevented, preventedBy);
  if (!event.defaultPrevented) return undefined;
  // Only a property can cancel without a call.
  const targets = properties.map(({ target }) => target).join(' or ');
  return targets ? `by “return false” in the on${type} of ${targets}` : 'by code that was not seen';
}

function callsOf({ calls }: RecordedEvent, { type, calls: drafted, properties }: Draft): CallRow[] {
  const propertiesAt = (wanted: number): CallRow[] =>
    properties
      .filter(({ position }) => position === wanted)
      .map(({ target, name }) => ({ target, name, property: `on${type}`, outcome: 'called' }));
  const rows = calls.flatMap((call, position) => [
    ...propertiesAt(position),
    ...(isWorthShowing(type, drafted[position] as DraftCall) ? [call] : []),
  ]);
  return [...rows, ...propertiesAt(calls.length)];
}

export const toEventRow = (event: RecordedEvent, draft: Draft, index: number): EventRow => ({
  key: `${index}`,
  type: event.type,
  target: event.target,
  duration: event.duration,
  calls: callsOf(event, draft),
  preventedBy: whoCancelled(event, draft),
  stoppedBy: draft.stoppedBy && whoDid(event.stopped, draft.stoppedBy),
});

/** What the filter looks through. */
export function textOf({ type, target, calls, preventedBy, stoppedBy }: EventRow): string {
  const ofCalls = calls.flatMap((call) => [
    call.target,
    call.name,
    call.property,
    call.outcome,
    call.site && describeSite(call.site),
  ]);
  const verdicts = [preventedBy && `cancelled ${preventedBy}`, stoppedBy && `stopped ${stoppedBy}`];
  return [type, target, ...verdicts, ...ofCalls].join(' ');
}

/** The time of the slowest call. */
export const longestIn = (events: EventRow[]): number =>
  events.flatMap(({ calls }) => calls).reduce((longest, { duration = 0 }) => Math.max(longest, duration), 0);

export function summaryOf(events: EventRow[]): string {
  const count = counted(events.length, 'event');
  const longest = longestIn(events);
  const slowest = events.flatMap(({ calls }) => calls).find(({ duration }) => duration === longest);
  if (!slowest || longest < NOTICEABLE) return count;
  return `${count}. Slowest: ${formatTime(longest)} in ${slowest.name || 'anonymous'}`;
}
