import { WeakRef } from '../../core/support/builtins.js';
import { Panel } from './panel.js';
import type { KeptRecording } from './views/events.js';

/** An open panel is held by the document, and a closed one by nothing. */
let last: WeakRef<Panel> | undefined;

/** A panel that the reader closes leaves its recording here for the next. */
const kept: KeptRecording = { events: undefined };

/**
 * Shows an overlay with three views: the page's listeners, the handlers of one element, and recorded events.
 * It takes the place of one that is open already, unless that has a recording. Escape closes it.
 * @returns a function that closes it, and drops its recording.
 */
export function showPanel(): () => void {
  const open = last?.deref();
  if (last && open?.hasRecording) {
    open.reveal();
    return closerOf(last);
  }
  open?.close();
  last = new WeakRef(new Panel(kept));
  return closerOf(last);
}

const closerOf = (panel: WeakRef<Panel>) => (): void => {
  panel.deref()?.close();
  if (panel === last) kept.events = undefined;
};
