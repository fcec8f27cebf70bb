import { pageWide } from '../core/adding.js';
import { Set } from '../core/support/builtins.js';

interface ReleasedHold {
  swallows(click: MouseEvent): boolean;
}

/** The long presses that wait for their click. `onOutside` has to ask, since its listener may get the click first. */
export const releasedHolds = (): Set<ReleasedHold> => pageWide('releasedHolds', () => new Set());

export const isSwallowed = (click: MouseEvent): boolean =>
  [...releasedHolds()].some((hold) => hold.swallows(click));
