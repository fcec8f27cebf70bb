// The half that runs in each frame of the page.
import { current, Map, WeakRef } from '../core/support/builtins.js';
import { Recorder } from '../inspect/events/record/recorder.js';
import { toRecordedEvent } from '../inspect/events/record/report.js';
import { Probe } from '../inspect/leaks/growth/probe.js';
import { isPlaywrights } from '../inspect/leaks/report/whose.js';
import { scriptFrames, sourceFrames } from '../inspect/source/frames.js';
import { Promise } from '../inspect/source/platform.js';
import { configure } from '../pure.js';
import type { Remote, TimedEvent } from './protocol.js';

const probes = new Map<number, Probe>();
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

export const remote: Remote = {
  configure: (trace) => configure({ ids: 'never', trace }),
  startProbe(job, feature, bornIn) {
    const probe = new Probe(feature);
    probes.set(job, probe);
    if (bornIn !== undefined) probe.adoptAll(bornIn);
    return true;
  },
  hasProbe: (job) => probes.has(job),
  enter: (job, period) => probes.get(job)?.enter(period),
  countCollectable: (job) => probes.get(job)?.countCollectable(),
  count: (job) => probes.get(job)?.count(),
  stopProbe(job) {
    probes.get(job)?.stop();
    probes.delete(job);
  },
  readStack: sourceFrames,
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
