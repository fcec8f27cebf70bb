import { Number } from '../core/support/builtins.js';
import { globalOf } from '../core/support/globals.js';
import { isElement } from '../core/support/nodes.js';

/** A press on the page's scrollbar goes to the root element, beyond the part of it that is shown. */
export function isOnPageScrollbar({ target, clientX, clientY }: MouseEvent): boolean {
  if (!isElement(target) || target !== target.ownerDocument.documentElement) return false;
  // In quirks mode the body has the viewport's size. A DOM without layout has no size at all.
  const { clientWidth, clientHeight } = target.ownerDocument.scrollingElement ?? target;
  return clientWidth > 0 && (clientX >= clientWidth || clientY >= clientHeight);
}

/** An element's scrollbars lie between its border and its client area, on whichever side. */
export function isOnElementScrollbar(event: MouseEvent): boolean {
  const box = event.composedPath()[0] as HTMLElement;
  if (!isElement(box) || !box.clientWidth || box === box.ownerDocument.documentElement) return false;
  const style = globalOf(box).getComputedStyle(box);
  if (!/auto|scroll/.test(style.overflow)) return false;
  const border = (side: string): number => Number.parseFloat(style.getPropertyValue(`border-${side}-width`));
  const { clientLeft, clientTop, clientWidth, clientHeight, offsetWidth, offsetHeight } = box;
  const { left, top, width, height } = box.getBoundingClientRect();
  // In the element's own pixels, since a transform may have scaled it.
  const x = ((event.clientX - left) * offsetWidth) / width;
  const y = ((event.clientY - top) * offsetHeight) / height;
  const isWithinBorder =
    isBetween(x, border('left'), offsetWidth - border('right')) &&
    isBetween(y, border('top'), offsetHeight - border('bottom'));
  const isInClientArea =
    isBetween(x, clientLeft, clientLeft + clientWidth) && isBetween(y, clientTop, clientTop + clientHeight);
  return isWithinBorder && !isInClientArea;
}

const isBetween = (value: number, start: number, end: number): boolean => value >= start && value < end;
