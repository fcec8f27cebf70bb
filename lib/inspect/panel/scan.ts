import { isNode } from '../../core/support/nodes.js';
import { allListeners, pageState, type Listener } from '../../core/watching.js';

export interface Scan {
  listeners: Listener[];
  /** Differs whenever the rows would. */
  signature: string;
}

/** Counts the listeners, which is far cheaper than sorting and grouping them. */
export function scanListeners(): Scan {
  const listeners = allListeners();
  let [paused, detached] = [0, 0];
  for (const { target, serial, paused: isPaused } of listeners) {
    if (isPaused) paused += serial;
    if (isNode(target) && !target.isConnected) detached += serial;
  }
  return {
    listeners,
    signature: [pageState().serial, listeners.length, paused, detached].join(),
  };
}
