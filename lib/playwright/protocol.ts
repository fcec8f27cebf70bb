// What the test's process can ask of the script in a frame. Arguments and results are plain data.
import type { RecordedEvent } from '../inspect/events/record/model.js';
import type { Count } from '../inspect/leaks/growth/count.js';
import type { Frame } from '../inspect/source/site.js';

/** The property of each window under which the script waits. */
export const REMOTE = '__eventadorRemote';

/** An event, and when it began on a clock that all frames share. */
export interface TimedEvent {
  time: number;
  event: RecordedEvent;
}

/** A `job` is the number of one check or recording, since several may overlap. A frame that does not know it gives undefined. */
export interface Remote {
  configure(trace: boolean | 'calls'): void;
  /** @param bornIn for a frame that has come during the check, the period in which it came. */
  startProbe(job: number, feature: string, bornIn: number | undefined): true;
  hasProbe(job: number): boolean;
  enter(job: number, period: number): void;
  countCollectable(job: number): number | undefined;
  count(job: number): Count | undefined;
  stopProbe(job: number): void;
  readStack(stack: string): Promise<Frame[]>;
  /** Does nothing in a frame that is recording already. */
  startRecording(job: number, types: string[] | undefined, within?: Node): true;
  stopRecording(job: number): Promise<TimedEvent[] | undefined>;
}
