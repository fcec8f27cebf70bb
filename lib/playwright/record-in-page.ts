// A recording in one frame of the page.
import { currentPerformance, Map } from '../core/support/builtins.js';
import { Recorder } from '../inspect/events/record/recorder.js';
import { toRecordedEvents } from '../inspect/events/record/report.js';
import { isPlaywrights } from '../inspect/leaks/report/whose.js';
import { scriptFrames, type Frame } from '../inspect/source/index.js';
import type { TimedEvent } from './protocol.js';

/**
 * Like `record`, but without Playwright's own listeners, and with the times by which the events of several frames
 * are put in order. Gives its `stop`.
 */
export function recordWithTimes(
  types: string[] | undefined,
  within: WeakRef<Node> | undefined,
): () => Promise<TimedEvent[]> {
  const times: number[] = [];
  const recorder: Recorder = new Recorder({
    types,
    covers(path) {
      if (within && !path.includes(within.deref() as Node)) return false;
      const clock = currentPerformance();
      // The recorder drops its oldest events, and their times go with them.
      times.splice(0, times.length - recorder.count);
      times.push(clock.timeOrigin + clock.now());
      return true;
    },
  });
  if (within) for (const type of types ?? []) recorder.listenAt(within.deref() as Node, type);
  return async () => {
    const drafts = await recorder.stop();
    const firstFrames = new Map<string, Frame | undefined>();
    const firstFrameOf = (stack: string): Frame | undefined => {
      if (!firstFrames.has(stack)) firstFrames.set(stack, scriptFrames(stack)[0]);
      return firstFrames.get(stack);
    };
    const keptTimes = times.slice(-drafts.length);
    const timed = drafts.flatMap((draft, index) => {
      const calls = draft.calls.filter(({ stack = '' }) => !isPlaywrights(draft.type, firstFrameOf(stack)));
      const isOnlyPlaywrights = !types && calls.length === 0 && draft.calls.length > 0;
      return isOnlyPlaywrights ? [] : [{ draft: { ...draft, calls }, time: keptTimes[index] ?? 0 }];
    });
    const events = await toRecordedEvents(timed.map(({ draft }) => draft));
    return events.map((event, index) => ({ event, time: timed[index]?.time ?? 0 }));
  };
}
