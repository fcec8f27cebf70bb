// Keeps what is done in the panel from the page, whose shortcuts, click-away handlers, focus traps and scroll locks
// would answer to it, and whose capturing listeners could swallow it.
import { homeGlobal } from '../../core/support/globals.js';
import { OwnListeners } from '../events/own-listeners.js';
import { deliver } from './dom.js';

const KEPT_INSIDE = [
  ...['keydown', 'keyup', 'keypress', 'beforeinput', 'input', 'copy', 'cut', 'paste'],
  ...['focus', 'focusin', 'blur', 'focusout'],
  ...['click', 'dblclick', 'auxclick', 'contextmenu', 'mousedown', 'mouseup', 'pointerdown', 'pointerup'],
];

/** A listener for these that is not passive would slow the page's scrolling. */
const SCROLLING = ['touchstart', 'touchmove', 'touchend', 'wheel'];

const LEAVING = ['blur', 'focusout'];

/** Whether the focus is leaving the page for the panel. A focus trap that heard of it would take the focus back. */
export const entersPanel = (event: Event, host: Element): boolean =>
  LEAVING.includes(event.type) && (event as FocusEvent).relatedTarget === host;

/**
 * Stops the panel's events at the window, and hands them to the panel from there. Gives a function that ends this.
 * @param isForPage picks those that go on to the page all the same.
 */
export function isolateEvents(root: ShadowRoot, isForPage: (event: Event) => boolean): () => void {
  function divert(event: Event): void {
    if (entersPanel(event, root.host)) return event.stopPropagation();
    if (!event.composedPath().includes(root) || isForPage(event)) return;
    event.stopPropagation();
    deliver(event);
  }
  const active = new OwnListeners(divert, { capture: true, passive: false });
  const passive = new OwnListeners(divert);
  for (const type of KEPT_INSIDE) active.add(homeGlobal(), type);
  for (const type of SCROLLING) passive.add(homeGlobal(), type);
  return () => {
    active.removeAll();
    passive.removeAll();
  };
}
