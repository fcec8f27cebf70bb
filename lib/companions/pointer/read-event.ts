// Reads pointer events. Any field may be missing: jsdom and hand-made events have few of them.
import { Number } from '../../core/support/builtins.js';
import { hostOf } from '../../core/support/nodes.js';
import type { Position } from './types.js';

export const CLICK_TYPES = ['click', 'dblclick', 'contextmenu'];
export const RELEASE_TYPES = ['pointerup', 'pointercancel'];
const CROSSING_TYPES = ['pointerenter', 'pointerleave'];
/** These often come with zeros for "no position", as Chromium's `pointercancel` does. */
const MAY_LACK_POSITION = ['pointercancel', ...CROSSING_TYPES];
export const TYPES = ['pointerdown', 'pointermove', ...RELEASE_TYPES, ...CROSSING_TYPES, ...CLICK_TYPES];

/** Where a pointer was, and when, in ms. */
export interface Sample extends Position {
  time: number;
}

export const finite = (value: number, fallback = 0): number => (Number.isFinite(value) ? value : fallback);

export const idOf = (event: PointerEvent): number => finite(event.pointerId);

export function sampleOf({ type, clientX, clientY, timeStamp }: PointerEvent, known: Position): Sample {
  const time = finite(timeStamp);
  const isAtOrigin = finite(clientX) === 0 && finite(clientY) === 0;
  if (isAtOrigin && MAY_LACK_POSITION.includes(type)) return { ...known, time };
  return { x: finite(clientX, known.x), y: finite(clientY, known.y), time };
}

/** A context menu or another window can swallow a release. Hand-made moves say "no buttons" by default. */
export function showsLostRelease({ type, pointerType, isTrusted, buttons }: PointerEvent): boolean {
  const isRealMouseMove = isTrusted && type === 'pointermove' && pointerType === 'mouse';
  return isRealMouseMove && buttons === 0;
}

function isInShadowTree(element: Partial<Element>): boolean {
  const top = element.getRootNode?.();
  return top !== undefined && hostOf(top) !== undefined;
}

function isWithinBox(element: Partial<Element>, { clientX: x, clientY: y }: PointerEvent): boolean {
  const box = element.getBoundingClientRect?.();
  // A target that has no box has no outside either.
  if (!box) return true;
  return x >= box.left && x < box.right && y >= box.top && y < box.bottom;
}

/** Whether the event happened over the element, or undefined where it cannot tell. */
export function isOver(element: Element, event: PointerEvent): boolean | undefined {
  if (CROSSING_TYPES.includes(event.type)) return event.type === 'pointerenter';
  if (event.type === 'pointerdown') return true;
  if (event.type === 'pointercancel') return undefined;
  const path = event.composedPath() as Partial<Element>[];
  // A closed shadow root hides its part of the path from the window.
  if (!path.includes(element)) return isInShadowTree(element) ? undefined : false;
  // A captured pointer, as every touch is, keeps its target wherever it goes.
  const isCaptured = path[0]?.hasPointerCapture?.(idOf(event)) ?? false;
  return isCaptured ? isWithinBox(element, event) : true;
}
