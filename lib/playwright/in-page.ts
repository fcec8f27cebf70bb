// The half that runs in each frame of the page.
import { Array, current, JSON, Map, Reflect, WeakRef } from '../core/support/builtins.js';
import { Recorder } from '../inspect/events/record/recorder.js';
import { toRecordedEvent } from '../inspect/events/record/report.js';
import { isPlaywrights } from '../inspect/leaks/report/whose.js';
import { prepareForSeries, Tracker } from '../inspect/leaks/tracker.js';
import { sourceAround } from '../inspect/source/excerpt.js';
import { scriptFrames, sourceFrames } from '../inspect/source/frames.js';
import { functionFrameAt } from '../inspect/source/functions.js';
import { Promise } from '../inspect/source/platform.js';
import { variableName } from '../inspect/source/variables.js';
import { configure } from '../pure.js';
import { ContainerWatch, createMarks } from './held/in-page.js';
import { MARKS, type Remote, type TimedEvent } from './protocol.js';

const trackers = new Map<number, Tracker>();
const recordings = new Map<number, () => Promise<TimedEvent[]>>();

/**
 * Like `record`, but without Playwright's own listeners, and with the times by which the events of several frames
 * are put in order. Gives its `stop`.
 */
function recordWithTimes(
  types: string[] | undefined,
  within: WeakRef<Node> | undefined,
): () => Promise<TimedEvent[]> {
  const times: number[] = [];
  const recorder: Recorder = new Recorder({
    types,
    covers(path) {
      if (within && !path.includes(within.deref() as Node)) return false;
      const clock = current('performance', 'now');
      // The recorder drops its oldest events, and their times go with them.
      times.splice(0, times.length - recorder.count);
      times.push(clock.timeOrigin + clock.now());
      return true;
    },
  });
  if (within) for (const type of types ?? []) recorder.listenAt(within.deref() as Node, type);
  return async () => {
    const drafts = recorder.stop();
    const keptTimes = times.slice(-drafts.length);
    const timed = drafts.flatMap((draft, index) => {
      const calls = draft.calls.filter(
        ({ stack = '' }) => !isPlaywrights(draft.type, scriptFrames(stack)[0]),
      );
      const isOnlyPlaywrights = !types && calls.length === 0 && draft.calls.length > 0;
      return isOnlyPlaywrights ? [] : [{ draft: { ...draft, calls }, time: keptTimes[index] ?? 0 }];
    });
    return Promise.all(timed.map(async ({ draft, time }) => ({ event: await toRecordedEvent(draft), time })));
  };
}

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
