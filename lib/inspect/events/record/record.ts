import { WeakRef } from '../../../core/support/builtins.js';
import { checkFields, STRINGS, type Accepted } from '../../../core/support/check.js';
import { isNode } from '../../../core/support/nodes.js';
import { memberOf, toList } from '../../../core/support/values.js';
import { optional } from '../../optional.js';
import type { RecordedEvent } from './model.js';
import { Recorder, type Scope } from './recorder.js';
import { toRecordedEvents } from './report.js';

/** The options of `record`. */
export interface RecordOptions {
  /** The type to record, or a list. Default: each that has a listener. */
  type?: string | readonly string[] | undefined;
  /** Only the events at this node or inside it. Default: all. */
  within?: Node | undefined;
}

/** A recording that is under way. */
export interface Recording {
  /** Ends the recording, and gives its last 1,000 events, oldest first. */
  stop(): Promise<RecordedEvent[]>;
}

const NODE: Accepted = { test: isNode, words: 'a node' };

// These are functions of their own, so that their closures do not hold the node.

function passing(reference: WeakRef<Node> | undefined): Scope['covers'] {
  return (path) => !reference || path.includes(reference.deref() as Node);
}

function recordingOf(recorder: Recorder): Recording {
  let events: Promise<RecordedEvent[]> | undefined;
  return { stop: () => (events ??= recorder.stop().then(toRecordedEvents)) };
}

/**
 * Records what happens to events: which listeners they come to, how long those take, and who cancels or stops them.
 * @example
 * const recording = record({ type: 'click' });
 * // Use the page.
 * console.log(await recording.stop());
 */
export function record(options: RecordOptions = {}): Recording {
  checkFields('options', options, { type: optional(STRINGS), within: optional(NODE) });
  const type = memberOf(options, 'type') as RecordOptions['type'];
  const within = memberOf(options, 'within') as Node | undefined;
  const types = type === undefined ? undefined : toList(type);
  const recorder = new Recorder({ types, covers: passing(within && new WeakRef(within)) });
  if (within) for (const one of types ?? []) recorder.listenAt(within, one);
  return recordingOf(recorder);
}
