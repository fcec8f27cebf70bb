// How the Events view draws a recording.
import { Math, Set } from '../../../core/support/builtins.js';
import { hasRun } from '../../events/record/model.js';
import type { Group } from '../../group-by.js';
import { finderById } from '../actions.js';
import { html, span, type Child } from '../dom.js';
import { byIndex, joinLevels, levelOf, levelOfItems, type Item, type Level } from '../list/item.js';
import { counted, formatTime } from '../text.js';
import { clipped, line, siteParts, tag } from './parts.js';
import { longestCallIn, NOTICEABLE, type EventRow, type CallRow } from './event-rows.js';

/** A bar is full at the longest of the recording, or at the time of one frame if all were quicker. */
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

/** What an event is compared with. */
export interface Scale {
  /** The time of the recording's longest bar. */
  longest: number;
  /** The event that kept the page busy longest. */
  slowest: EventRow | undefined;
}

const timing = (duration: number, longest: number): HTMLElement =>
  span('timing', bar(duration, longest), span('time', formatTime(duration)));

function callItem(call: CallRow, isSlowest: boolean, longest: number): Item {
  const { id, target, name, via, site, addedAt, duration, outcome } = call;
  const reason = NOT_REFUSALS.includes(outcome) ? outcome : `refused by ${outcome}`;
  return {
    look: ['call', ...(isSlowest ? ['slowest'] : []), ...(hasRun(call) ? [] : ['idle'])].join(' '),
    content: [
      line(
        isSlowest && span('badge', 'slowest'),
        outcome === 'threw' && span('badge', outcome),
        !hasRun(call) && tag(reason),
        via && tag(via),
        clipped('target', target),
        name !== via && clipped('name', name || 'anonymous'),
      ),
      line(...siteParts(site, addedAt)),
      duration !== undefined && timing(duration, longest),
    ],
    ...(id !== undefined && { findTarget: finderById(id) }),
  };
}

const outsideItem = (time: number, isSlowest: boolean, longest: number): Item => ({
  look: isSlowest ? 'outside slowest' : 'outside',
  content: [
    line(isSlowest && span('badge', 'slowest'), clipped('what', 'Outside the handlers')),
    line(clipped('facts', 'such as a re-render')),
    timing(time, longest),
  ],
});

const verdictItems = (verb: string, who: string | undefined): Item[] =>
  who === undefined
    ? []
    : [{ look: 'verdict', content: [line(html('b', {}, verb), ' ', clipped('who', who))] }];

/** The time of the bar to mark: the longest of the whole recording, or one that is noticeably the longest of several. */
function markedTimeOf(event: EventRow, longest: number): number | undefined {
  const longestHere = Math.max(longestCallIn(event), event.outside ?? 0);
  const bars = event.calls.filter(({ duration }) => duration !== undefined).length + (event.outside ? 1 : 0);
  const isWorthMarking = longestHere === longest || (bars > 1 && longestHere >= NOTICEABLE);
  return isWorthMarking && longestHere > 0 ? longestHere : undefined;
}

function detailsOf(event: EventRow, longest: number): Level {
  const { calls, outside } = event;
  const marked = markedTimeOf(event, longest);
  const slowest = marked === undefined ? undefined : calls.find(({ duration }) => duration === marked);
  const verdicts = [
    ...verdictItems('Cancelled', event.preventedBy),
    ...verdictItems('Stopped', event.stoppedBy),
  ];
  return [
    levelOfItems(verdicts),
    levelOf(
      calls,
      (_, index) => `call ${index}`,
      (call) => callItem(call, call === slowest, longest),
    ),
    levelOf(
      outside ? [outside] : [],
      () => 'outside',
      (time) => outsideItem(time, !slowest && time === marked, longest),
    ),
  ].reduce(joinLevels);
}

function totalOf(events: EventRow[]): Child {
  const isTimed = events.some(({ calls }) => calls.some(({ duration }) => duration !== undefined));
  const total = events.reduce((sum, { time }) => sum + time, 0);
  return (isTimed || total >= NOTICEABLE) && span('timing', span('time', formatTime(total)));
}

const tagsOf = (events: EventRow[]): Child[] => [
  events.some(({ preventedBy }) => preventedBy) && tag('cancelled'),
  events.some(({ stoppedBy }) => stoppedBy) && tag('stopped'),
];

function standsOut(event: EventRow, { slowest }: Scale): boolean {
  if (event.preventedBy || event.stoppedBy) return true;
  if (event.time >= FRAME || event === slowest) return true;
  return event.calls.some(({ outcome }) => outcome !== 'called');
}

const eventItem = (event: EventRow, scale: Scale, isOneOfFew = false): Item => ({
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
  children: () => detailsOf(event, scale.longest),
  startsOpen: isOneOfFew || standsOut(event, scale),
});

function runItem(events: EventRow[], scale: Scale): Item {
  const types = [...new Set(events.map(({ type }) => type))].join(', ');
  return {
    look: 'heading event',
    content: [
      line(html('b', {}, counted(events.length, 'event')), clipped('facts', types), ...tagsOf(events)),
      totalOf(events),
    ],
    children: () => levelOf(events, byIndex, (event) => eventItem(event, scale)),
    startsOpen: events.some((event) => event === scale.slowest && event.time >= FRAME),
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

export function eventsLevel(events: EventRow[], scale: Scale): Level {
  const runs = foldMotions(events);
  const areFew = runs.length <= FEW;
  return levelOf(
    runs,
    // A filter that leaves only a few makes them new lines, which start open.
    (run) => `${run[0].key} ${run.length} ${areFew}`,
    (run) => (run.length === 1 ? eventItem(run[0], scale, areFew) : runItem(run, scale)),
  );
}
