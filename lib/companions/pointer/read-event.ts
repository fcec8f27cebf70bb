// Reads pointer events. Any field may be missing: jsdom and hand-made events have few of them.
import { hostOf } from '../../support/nodes.js';
import type { Position } from './types.js';

export const CLICK_TYPES = ['click', 'dblclick', 'contextmenu'];
export const RELEASE_TYPES = ['pointerup', 'pointercancel'];
const CROSSING_TYPES = ['pointerenter', 'pointerleave'];
export const TYPES = ['pointerdown', 'pointermove', ...RELEASE_TYPES, ...CROSSING_TYPES, ...CLICK_TYPES];

/** Where a pointer was, and when, in ms. */
export interface Sample extends Position {
  time: number;
}

export const finite = (value: number, fallback = 0): number => (Number.isFinite(value) ? value : fallback);

export const idOf = (event: PointerEvent): number => finite(event.pointerId);

export function sampleOf({ type, clientX, clientY, timeStamp }: PointerEvent, known: Position): Sample {
  const time = finite(timeStamp);
  // These often come with zeros for "no position", as Chromium's `pointercancel` does.
  const isBlank = !clientX && !clientY && (type === 'pointercancel' || CROSSING_TYPES.includes(type));
  return isBlank ? { ...known, time } : { x: finite(clientX, known.x), y: finite(clientY, known.y), time };
}

/** A context menu or another window can swallow a release. Hand-made moves say "no buttons" by default. */
export const showsLostRelease = (event: PointerEvent): boolean =>
  event.isTrusted && event.pointerType === 'mouse' && !event.buttons;

/** Whether the event happened over the element, or undefined where it cannot tell. */
export function isOver(element: Element, event: PointerEvent): boolean | undefined {
  if (CROSSING_TYPES.includes(event.type)) return event.type === 'pointerenter';
  if (event.type === 'pointerdown') return true;
  if (event.type === 'pointercancel') return undefined;
  const path = event.composedPath() as Partial<Element>[];
  // A closed shadow root hides its part of the path from the window.
  if (!path.includes(element))
    return element.getRootNode && hostOf(element.getRootNode()) ? undefined : false;
  // A captured pointer, as every touch is, keeps its target wherever it goes.
  const box = path[0]?.hasPointerCapture?.(idOf(event)) && element.getBoundingClientRect?.();
  const { clientX: x, clientY: y } = event;
  return !box || (x >= box.left && x < box.right && y >= box.top && y < box.bottom);
}
