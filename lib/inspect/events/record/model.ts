import type { ListenerId } from '../../../core/types/listeners.js';
import type { Site } from '../../source/index.js';
import type { FunctionInfo } from '../functions.js';
import type { Library } from '../handlers/model.js';

/** What became of an event at one listener. Anything but these is the name of the filter that refused it. */
export type Outcome = 'called' | 'threw' | 'paused' | 'held' | 'unreached' | 'unknown' | (string & {});

/** One of the app's handlers that a library's dispatcher ran. */
export interface RecordedHandler {
  /** Its name in the source, if that can be had. */
  name: string;
  /** Where it is written, if that can be found. */
  site?: Site;
  /** In ms, if its dispatcher is timed. */
  duration?: number;
}

/** One listener on a recorded event's path or, under `trace: 'calls'`, a property such as `onclick`. */
export interface RecordedCall {
  /** A property has none. */
  id?: ListenerId;
  /** A description of what it listens on. */
  target: string;
  /** The callback's name or, for a library's dispatcher, the library's and those of its handlers. */
  name: string;
  /** Where it was added, if that was traced. For a property, where its handler is written. */
  site?: Site;
  /** In ms. Only a listener with a wrapper is timed: see `trace: 'calls'`. */
  duration?: number;
  outcome: Outcome;
  /** Only for a library's dispatcher: the handlers that it ran, in order. */
  handlers?: RecordedHandler[];
}

/** What happened to one event. It is plain data, fit for JSON. */
export interface RecordedEvent {
  type: string;
  /** A description of where it started. */
  target: string;
  /** The sum of its timed calls, in ms. */
  duration: number;
  /** The ms from the start of its dispatch to the end of its task, so with a re-render or the code after an `await`. */
  busy: number;
  /** In order. */
  calls: RecordedCall[];
  defaultPrevented: boolean;
  /** The line that first called `preventDefault()` with effect, the listener whose option did, or the handler that returned `false`. */
  prevented?: Site;
  /** The same for `stopPropagation()` and `stopImmediatePropagation()`. */
  stopped?: Site;
}

/** A handler of a dispatcher's. Its outcome is `'skipped'` if the library had no cause to call it. */
export interface DraftHandler {
  callback: FunctionInfo;
  target: string;
  duration: number | undefined;
  outcome: Outcome;
}

/** A call whose name and site have yet to be looked up. */
export interface DraftCall extends DraftHandler {
  id: ListenerId | undefined;
  /** Such as `onclick`, for a call that is no listener's. */
  property: string | undefined;
  /** These two are only for a dispatcher. */
  library: Library | undefined;
  handlers: DraftHandler[] | undefined;
  stack: string | undefined;
}

/** Who cancelled or stopped an event. */
export interface Cause {
  /** The call that was running, and the handler inside it, as far as they are known. */
  call: DraftCall | undefined;
  handler?: DraftHandler | undefined;
  /** Whether it was done by `return false`. */
  isByReturn?: boolean;
  /** Where the method was called, unless an option did that. */
  stack?: string | undefined;
}

/** The events of one task share this. Times are those of `clockTime`. */
export interface Task {
  endedAt: number;
}

/** An event whose sites have yet to be looked up. It holds nothing of the page's. */
export interface Draft {
  type: string;
  target: string;
  calls: DraftCall[];
  defaultPrevented: boolean;
  preventedBy: Cause | undefined;
  stoppedBy: Cause | undefined;
  startedAt: number;
  task: Task;
  /** Whether it was dispatched during another recorded event. */
  isNested: boolean;
  /** Without `trace: 'calls'`, a property's call is not timed, and only the panel shows it. */
  timesProperties: boolean;
}

export const hasRun = ({ outcome }: { outcome: Outcome }): boolean =>
  outcome === 'called' || outcome === 'threw';
