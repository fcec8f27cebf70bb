// The browser's own dialogs and popovers: https://html.spec.whatwg.org/multipage/interaction.html#inert
import { hostOf, isDocument, isNode, matches } from '../core/support/nodes.js';
import { pathFrom } from '../core/support/paths.js';
import { focusedIn } from './focus.js';

export type Tree = Document | ShadowRoot;

/** An older browser or a test's DOM may not know the selector, and then has no such state. */
function hasState(target: unknown, selector: string): boolean {
  try {
    return matches(target, selector);
  } catch {
    return false;
  }
}

export const isModal = (target: unknown): target is HTMLDialogElement =>
  matches(target, 'dialog[open]') && hasState(target, ':modal');

export const isOpenPopover = (target: unknown): boolean =>
  matches(target, '[popover]') && hasState(target, ':popover-open');

export const isOpen = (target: unknown): boolean => matches(target, 'dialog[open]') || isOpenPopover(target);

/** Whether the target is the element, or is drawn within it. */
export const isWithin = (target: EventTarget, element: EventTarget): boolean =>
  pathFrom(target).includes(element);

/** The shadow roots and the document on a path. Only thus can a closed root be reached. */
export const treesOn = (path: EventTarget[]): Tree[] =>
  path.filter((target): target is Tree => isDocument(target) || (isNode(target) && !!hostOf(target)));

/** The element at the viewport's corner, through open shadow roots. A DOM without layout has none. */
function cornerOf(tree: Tree): Element | undefined {
  const element = tree.elementFromPoint?.(0, 0) ?? undefined;
  const inner = element?.shadowRoot;
  return (inner && inner !== tree && cornerOf(inner)) || element;
}

/**
 * The modal dialog that is on top. No API gives the order, but all else is inert: so the focus is in that dialog
 * if it is anywhere, and a hit test finds its backdrop.
 */
export function topModalIn(trees: Tree[]): HTMLDialogElement | undefined {
  for (const find of [focusedIn, cornerOf]) {
    for (const tree of trees) {
      const element = find(tree);
      const modal = element && pathFrom(element).find(isModal);
      if (modal) return modal;
    }
  }
  return undefined;
}

/** Whether a modal dialog covers the element, in its own document or in one around its frame. */
export function isBeneathModal(element: Element): boolean {
  const path = pathFrom(element);
  const modal = topModalIn(treesOn(path));
  if (modal && !path.includes(modal)) return true;
  const frame = element.ownerDocument.defaultView?.frameElement;
  return !!frame && isBeneathModal(frame);
}
