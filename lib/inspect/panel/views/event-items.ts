// How the Events view draws a recording.
import { Math, Set } from '../../../support/builtins.js';
import type { Draft, RecordedCall, RecordedEvent } from '../../events/record/model.js';
import type { Group } from '../../group-by.js';
import type { Site } from '../../source/index.js';
import { finderById } from '../actions.js';
import { html, span, type Child } from '../dom.js';
import { byIndex, joinLevels, levelOf, levelOfItems, type Item, type Level } from '../list/item.js';
import { counted, describeSite, formatTime } from '../text.js';
import { clipped, line, sitePart, tag } from './parts.js';

/** A bar is full at the slowest call, or at the time of one frame if all were quicker. */
const FRAME = 16;

/** Below this, which call of an event was the slowest is chance. */
const NOTICEABLE = 1;

/** Moving the pointer or scrolling brings these by the dozen. */
const MOTIONS = [
  ...['mouse', 'pointer'].flatMap((device) =>
    ['move', 'over', 'out', 'enter', 'leave'].map((verb) => device + verb),
  ),
  ...['pointerrawupdate', 'touchmove', 'drag', 'dragover', 'wheel', 'scroll', 'scrollend'],
];

/** A recorded event, without the dispatchers that had nothing to call. */
export interface Told extends RecordedEvent {
  key: string;
  preventedBy: string | undefined;
  stoppedBy: string | undefined;
}

/** Its line or, where an option of an untraced listener did it, as much as is known. */
function whoDid(site: Site | undefined, name: string | undefined): string {
  if (site) return `at ${describeSite(site)}`;
  return name ? `by ${name}` : 'by a listener’s option';
}

export function tell(event: RecordedEvent, { calls, preventedBy, stoppedBy }: Draft, index: number): Told {
  const withoutCall = event.defaultPrevented ? 'without a call, as by “return false”' : undefined;
  return {
    ...event,
    key: `${index}`,
    calls: event.calls.filter((_, position) => !calls[position]?.isIdle),
    preventedBy: preventedBy ? whoDid(event.prevented, preventedBy.name) : withoutCall,
    stoppedBy: stoppedBy && whoDid(event.stopped, stoppedBy.name),
  };
}

/** React listens for every move of the pointer, which would soon push all else out of a recording. */
export const isEventful = ({ calls, defaultPrevented, stoppedBy }: Draft): boolean =>
  calls.some(({ isIdle }) => !isIdle) || defaultPrevented || stoppedBy !== undefined;

export function textOf({ type, target, calls, preventedBy, stoppedBy }: Told): string {
  const ofCalls = calls.flatMap((call) => [
    call.target,
    call.name,
    call.outcome,
    call.site && describeSite(call.site),
  ]);
  return [
    type,
    target,
    preventedBy && `cancelled ${preventedBy}`,
    stoppedBy && `stopped ${stoppedBy}`,
    ...ofCalls,
  ].join(' ');
}

const longestOf = (calls: RecordedCall[]): number =>
  calls.reduce((longest, { duration = 0 }) => Math.max(longest, duration), 0);

export const longestIn = (events: Told[]): number => longestOf(events.flatMap(({ calls }) => calls));

function bar(duration: number, longest: number): HTMLElement {
  const filled = span('bar');
  filled.style.width = `${(100 * duration) / Math.max(longest, FRAME)}%`;
  return span('track', filled);
}

function callItem(call: RecordedCall, isSlowest: boolean, longest: number): Item {
  const { id, target, name, site, duration, outcome } = call;
  const hasRun = outcome === 'called' || outcome === 'threw';
  const refusal = ['paused', 'held', 'unreached', 'unknown'].includes(outcome)
    ? outcome
    : `refused by ${outcome}`;
  return {
    look: ['call', ...(isSlowest ? ['slowest'] : []), ...(hasRun ? [] : ['idle'])].join(' '),
    content: [
      line(
        isSlowest && span('badge', 'slowest'),
        outcome === 'threw' && span('badge', outcome),
        !hasRun && tag(refusal),
        clipped('target', target),
        clipped('name', name || 'anonymous'),
      ),
      site && line(sitePart(site)),
      duration !== undefined && span('timing', bar(duration, longest), span('time', formatTime(duration))),
    ],
    findTarget: finderById(id),
  };
}

const verdictItems = (verb: string, who: string | undefined): Item[] =>
  who === undefined
    ? []
    : [{ look: 'verdict', content: [line(html('b', {}, verb), ' ', clipped('who', who))] }];

function detailsOf({ calls, preventedBy, stoppedBy }: Told, longest: number): Level {
  const longestHere = longestOf(calls);
  const timed = calls.filter(({ duration }) => duration !== undefined);
  const isWorthMarking = longestHere === longest || (timed.length > 1 && longestHere >= NOTICEABLE);
  const slowest =
    isWorthMarking && longestHere > 0 ? calls.find(({ duration }) => duration === longestHere) : undefined;
  return joinLevels(
    levelOf(
      calls,
      (_, index) => `call ${index}`,
      (call) => callItem(call, call === slowest, longest),
    ),
    levelOfItems([...verdictItems('Cancelled', preventedBy), ...verdictItems('Stopped', stoppedBy)]),
  );
}

function totalOf(events: Told[]): Child {
  const isTimed = events.some(({ calls }) => calls.some(({ duration }) => duration !== undefined));
  const total = events.reduce((sum, { duration }) => sum + duration, 0);
  return isTimed && span('timing', span('time', formatTime(total)));
}

const tagsOf = (events: Told[]): Child[] => [
  events.some(({ preventedBy }) => preventedBy) && tag('cancelled'),
  events.some(({ stoppedBy }) => stoppedBy) && tag('stopped'),
];

const eventItem = (event: Told, longest: number): Item => ({
  look: 'heading event',
  content: [
    line(html('b', {}, event.type), clipped('target', event.target), ...tagsOf([event])),
    totalOf([event]),
  ],
  children: () => detailsOf(event, longest),
  startsOpen: true,
});

function runItem(events: Told[], longest: number): Item {
  const types = [...new Set(events.map(({ type }) => type))].join(', ');
  return {
    look: 'heading event',
    content: [
      line(html('b', {}, counted(events.length, 'event')), clipped('facts', types), ...tagsOf(events)),
      totalOf(events),
    ],
    children: () => levelOf(events, byIndex, (event) => eventItem(event, longest)),
    startsOpen: longest >= FRAME && longestIn(events) === longest,
  };
}

/** Each event by itself, but for runs of motion, which would bury the others. */
function foldMotions(events: Told[]): Group<Told>[] {
  const runs: Group<Told>[] = [];
  for (const event of events) {
    const run = runs.at(-1);
    if (run && MOTIONS.includes(run[0].type) && MOTIONS.includes(event.type)) run.push(event);
    else runs.push([event]);
  }
  return runs;
}

/** @param longest the time of the recording's slowest call. */
export const eventsLevel = (events: Told[], longest: number): Level =>
  levelOf(
    foldMotions(events),
    (run) => `${run[0].key} ${run.length}`,
    (run) => (run.length === 1 ? eventItem(run[0], longest) : runItem(run, longest)),
  );
