import type { ListenerId } from '../../../core/types/listeners.js';
import type { Site } from '../../source/index.js';

/** What became of an event at one listener. Anything but these is the name of the filter that refused it. */
export type Outcome = 'called' | 'threw' | 'paused' | 'held' | 'unreached' | 'unknown' | (string & {});

/** One listener on a recorded event's path. */
export interface RecordedCall {
  id: ListenerId;
  /** A description of what it listens on. */
  target: string;
  /** The callback's name or, for a library's dispatcher, the library's and those of its handlers. */
  name: string;
  /** Where it was added, if that was traced. */
  site?: Site;
  /** In ms. Only a listener with a wrapper is timed: see `trace: 'calls'`. */
  duration?: number;
  outcome: Outcome;
}

/** What happened to one event. It is plain data, fit for JSON. */
export interface RecordedEvent {
  type: string;
  /** A description of where it started. */
  target: string;
  /** The sum of its timed calls, in ms. */
  duration: number;
  /** In order. */
  calls: RecordedCall[];
  defaultPrevented: boolean;
  /** The line that first called `preventDefault()` with effect, or the listener whose option did. */
  prevented?: Site;
  /** The same for `stopPropagation()` and `stopImmediatePropagation()`. */
  stopped?: Site;
}

/** A call whose site has yet to be looked up. */
export interface DraftCall extends Omit<RecordedCall, 'site' | 'duration'> {
  stack: string | undefined;
  duration: number | undefined;
  /** It is a library's dispatcher, and had no handler to call. */
  isIdle: boolean;
}

/** A handler such as `onclick` that the event came to. It has no id, and so only the panel shows it. */
export interface DraftProperty {
  target: string;
  /** The handler's own name. */
  name: string;
  /** How many of the calls are listed before it. */
  position: number;
}

/** Who cancelled or stopped an event. */
export interface Cause {
  /** The name of the listener that was running, if that is known. */
  name: string | undefined;
  /** Where that listener was added. */
  listenerStack: string | undefined;
  /** Where the method was called, unless an option did that. */
  callStack: string | undefined;
}

/** An event whose sites have yet to be looked up. It holds nothing of the page's. */
export interface Draft {
  type: string;
  target: string;
  calls: DraftCall[];
  properties: DraftProperty[];
  defaultPrevented: boolean;
  preventedBy: Cause | undefined;
  stoppedBy: Cause | undefined;
}
