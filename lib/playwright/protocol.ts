// What the test's process can ask of the script in a frame. Arguments and results are plain data.
import type { RecordedEvent } from '../inspect/events/record/model.js';
import type { KindName } from '../inspect/leaks/report/finding.js';
import type { Excerpt } from '../inspect/source/excerpt.js';
import type { Frame, Site } from '../inspect/source/site.js';
import type { ContainerWatch } from './held/in-page.js';

/** The property of each window under which the script waits. */
export const REMOTE = '__eventadorRemote';

/** The property of that script under which it points out objects for a snapshot of the heap. */
export const MARKS = 'marks';

/** An event, and when it began on a clock that all frames share. */
export interface TimedEvent {
  time: number;
  event: RecordedEvent;
}

/** A `job` is the number of one check or recording, since several may overlap. A frame that does not know it gives undefined. */
export interface Remote {
  /** Wraps what these kinds need, for good. */
  configure(trace: boolean | 'calls', kinds: KindName[]): void;
  /** @param bornIn for a frame that has come during the check, the period in which it came. */
  startTracker(job: number, feature: string, kinds: KindName[], bornIn: number | undefined): true;
  hasTracker(job: number): boolean;
  enter(job: number, period: number, isIdle: boolean): void;
  countCollectable(job: number): number | undefined;
  /** A `Count` as JSON, which Playwright sends many times faster than objects. */
  count(job: number, kindIds: string[] | undefined): string | undefined;
  assertStillSees(job: number): void;
  stopTracker(job: number): void;
  readStack(stack: string): Promise<Frame[]>;
  sourceAround(frame: Frame, linesAround: number): Promise<Excerpt | undefined>;
  functionFrameAt(file: string, line: number, column: number): Promise<Frame | undefined>;
  variableName(name: string, next: string, places: Site[]): Promise<string>;
  /** Points out the objects of a check's resources, until `unmark`. */
  mark(job: number, idOffset: number): void;
  unmark(): void;
  /** Only the DevTools protocol can call this, since only that has the object. */
  watchContainer(container: object): ContainerWatch;
  /** Does nothing in a frame that is recording already. */
  startRecording(job: number, types: string[] | undefined, within?: Node): true;
  stopRecording(job: number): Promise<TimedEvent[] | undefined>;
}
