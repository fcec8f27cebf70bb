import { WeakRef } from '../../core/support/builtins.js';
import { Panel } from './panel.js';

let closeLast: (() => void) | undefined;

/**
 * Shows an overlay with three views: the page's listeners, the handlers of one element, and recorded events.
 * It takes the place of one that is open already. Escape closes it.
 * @returns a function that closes it.
 */
export function showPanel(): () => void {
  closeLast?.();
  closeLast = closerOf(new WeakRef(new Panel()));
  return closeLast;
}

/** An open panel is held by the document, and a closed one by nothing. */
const closerOf = (panel: WeakRef<Panel>) => (): void => panel.deref()?.close();
