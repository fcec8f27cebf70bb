import { findLive } from '../../inner.js';
import { isElement } from '../describe.js';
import { html } from './dom.js';
import type { Row } from './rows.js';

/** A box drawn over the element of a row. The element itself is never touched. */
export function createOutline(): { element: HTMLElement; show(row: Row | undefined): void } {
  const element = html('div', { class: 'outline', hidden: '' });

  function show(row: Row | undefined): void {
    const target = row && findLive(row.ids[0] as string)?.target;
    // An element of another frame has coordinates of its own.
    const isVisible = target && isElement(target) && target.isConnected && target.ownerDocument === document;
    element.hidden = !isVisible;
    if (!isVisible) return;
    const { left, top, width, height } = target.getBoundingClientRect();
    Object.assign(element.style, {
      left: `${left}px`,
      top: `${top}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }

  return { element, show };
}
