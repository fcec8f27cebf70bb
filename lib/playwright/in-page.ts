// The half that runs in each frame of the page.
import { Array, JSON, Map, Reflect, WeakRef } from '../core/support/builtins.js';
import { prepareForSeries, Tracker } from '../inspect/leaks/tracker.js';
import { sourceAround } from '../inspect/source/excerpt.js';
import { sourceFrames } from '../inspect/source/frames.js';
import { functionFrameAt } from '../inspect/source/functions.js';
import { variableName } from '../inspect/source/variables.js';
import { configure } from '../pure.js';
import { ContainerWatch, createMarks } from './held/in-page.js';
import { MARKS, type Remote, type TimedEvent } from './protocol.js';
import { recordWithTimes } from './record-in-page.js';

const trackers = new Map<number, Tracker>();
const recordings = new Map<number, () => Promise<TimedEvent[]>>();

/** Prototype.js gives arrays a `toJSON` that makes them strings, so each is read again from its holder. */
const toJson = (data: unknown): string | undefined =>
  JSON.stringify(data, function (this: Record<string, unknown>, key, value: unknown) {
    return Array.isArray(this[key]) ? this[key] : value;
  });

export const remote: Remote = {
  configure(trace, kinds) {
    configure({ ids: 'never', trace });
    prepareForSeries(kinds);
  },
  startTracker(job, feature, kinds, bornIn) {
    const tracker = new Tracker({ feature, kinds, repeats: true });
    trackers.set(job, tracker);
    if (bornIn !== undefined) tracker.adoptAll(bornIn);
    return true;
  },
  hasTracker: (job) => trackers.has(job),
  enter: (job, period, isIdle) => trackers.get(job)?.enter(period, isIdle),
  countCollectable: (job) => trackers.get(job)?.countCollectable(),
  count: (job, kindIds) => toJson(trackers.get(job)?.count(kindIds)),
  assertStillSees: (job) => trackers.get(job)?.assertStillSees(),
  stopTracker(job) {
    trackers.get(job)?.stop();
    trackers.delete(job);
  },
  readStack: sourceFrames,
  sourceAround,
  functionFrameAt,
  variableName,
  mark(job, idOffset) {
    const tracker = trackers.get(job);
    if (tracker) Reflect.set(remote, MARKS, createMarks(tracker, idOffset));
  },
  unmark: () => void Reflect.deleteProperty(remote, MARKS),
  watchContainer: (container) => new ContainerWatch(container),
  startRecording(job, types, within) {
    if (!recordings.has(job)) recordings.set(job, recordWithTimes(types, within && new WeakRef(within)));
    return true;
  },
  async stopRecording(job) {
    const stop = recordings.get(job);
    recordings.delete(job);
    return stop?.();
  },
};
