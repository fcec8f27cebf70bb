// How the Events view draws a recording.
import { Math, Set } from '../../../core/support/builtins.js';
import type { Group } from '../../group-by.js';
import { finderById } from '../actions.js';
import { html, span, type Child } from '../dom.js';
import { byIndex, joinLevels, levelOf, levelOfItems, type Item, type Level } from '../list/item.js';
import { counted, formatTime } from '../text.js';
import { clipped, line, sitePart, tag } from './parts.js';
import { longestIn, NOTICEABLE, type EventRow, type CallRow } from './event-rows.js';

/** A bar is full at the slowest call, or at the time of one frame if all were quicker. */
const FRAME = 16;

/** Of more events than this, only those that stand out start open. */
const FEW = 4;

/** The other outcomes are the names of filters. */
const NOT_REFUSALS = ['paused', 'held', 'unreached', 'unknown'];

/** Moving the pointer or scrolling brings these by the dozen. */
const MOTIONS = [
  ...['mouse', 'pointer'].flatMap((device) =>
    ['move', 'over', 'out', 'enter', 'leave'].map((verb) => device + verb),
  ),
  ...['pointerrawupdate', 'touchmove', 'drag', 'dragover', 'wheel', 'scroll', 'scrollend'],
];

function bar(duration: number, longest: number): HTMLElement {
  const filled = span('bar');
  filled.style.width = `${(100 * duration) / Math.max(longest, FRAME)}%`;
  return span('track', filled);
}

function callItem(call: CallRow, isSlowest: boolean, longest: number): Item {
  const { id, target, name, property, site, duration, outcome } = call;
  const hasRun = outcome === 'called' || outcome === 'threw';
  const reason = NOT_REFUSALS.includes(outcome) ? outcome : `refused by ${outcome}`;
  return {
    look: ['call', ...(isSlowest ? ['slowest'] : []), ...(hasRun ? [] : ['idle'])].join(' '),
    content: [
      line(
        isSlowest && span('badge', 'slowest'),
        outcome === 'threw' && span('badge', outcome),
        !hasRun && tag(reason),
        property && tag(property),
        clipped('target', target),
        name !== property && clipped('name', name || 'anonymous'),
      ),
      site && line(sitePart(site)),
      duration !== undefined && span('timing', bar(duration, longest), span('time', formatTime(duration))),
    ],
    ...(id !== undefined && { findTarget: finderById(id) }),
  };
}

const verdictItems = (verb: string, who: string | undefined): Item[] =>
  who === undefined
    ? []
    : [{ look: 'verdict', content: [line(html('b', {}, verb), ' ', clipped('who', who))] }];

/** The slowest of the whole recording, or one that is noticeably the slowest of several. */
function slowestOf(event: EventRow, longest: number): CallRow | undefined {
  const longestHere = longestIn([event]);
  const timed = event.calls.filter(({ duration }) => duration !== undefined);
  const isWorthMarking = longestHere === longest || (timed.length > 1 && longestHere >= NOTICEABLE);
  return isWorthMarking && longestHere > 0
    ? timed.find(({ duration }) => duration === longestHere)
    : undefined;
}

function detailsOf(event: EventRow, longest: number): Level {
  const slowest = slowestOf(event, longest);
  return joinLevels(
    levelOfItems([
      ...verdictItems('Cancelled', event.preventedBy),
      ...verdictItems('Stopped', event.stoppedBy),
    ]),
    levelOf(
      event.calls,
      (_, index) => `call ${index}`,
      (call) => callItem(call, call === slowest, longest),
    ),
  );
}

function totalOf(events: EventRow[]): Child {
  const isTimed = events.some(({ calls }) => calls.some(({ duration }) => duration !== undefined));
  const total = events.reduce((sum, { duration }) => sum + duration, 0);
  return isTimed && span('timing', span('time', formatTime(total)));
}

const tagsOf = (events: EventRow[]): Child[] => [
  events.some(({ preventedBy }) => preventedBy) && tag('cancelled'),
  events.some(({ stoppedBy }) => stoppedBy) && tag('stopped'),
];

function standsOut(event: EventRow, longest: number): boolean {
  if (event.preventedBy || event.stoppedBy) return true;
  if (event.duration >= FRAME || (longest >= NOTICEABLE && longestIn([event]) === longest)) return true;
  return event.calls.some(({ outcome }) => outcome !== 'called');
}

const eventItem = (event: EventRow, longest: number, isOneOfFew = false): Item => ({
  look: 'heading event',
  content: [
    line(
      html('b', {}, event.type),
      clipped('target', event.target),
      ...tagsOf([event]),
      clipped('facts while-closed', event.calls.map(({ name }) => name || 'anonymous').join(', ')),
    ),
    totalOf([event]),
  ],
  children: () => detailsOf(event, longest),
  startsOpen: isOneOfFew || standsOut(event, longest),
});

function runItem(events: EventRow[], longest: number): Item {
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
function foldMotions(events: EventRow[]): Group<EventRow>[] {
  const runs: Group<EventRow>[] = [];
  for (const event of events) {
    const run = runs.at(-1);
    if (run && MOTIONS.includes(run[0].type) && MOTIONS.includes(event.type)) run.push(event);
    else runs.push([event]);
  }
  return runs;
}

/** @param longest the time of the recording's slowest call. */
export function eventsLevel(events: EventRow[], longest: number): Level {
  const runs = foldMotions(events);
  const areFew = runs.length <= FEW;
  return levelOf(
    runs,
    // A filter that leaves only a few makes them new lines, which start open.
    (run) => `${run[0].key} ${run.length} ${areFew}`,
    (run) => (run.length === 1 ? eventItem(run[0], longest, areFew) : runItem(run, longest)),
  );
}
