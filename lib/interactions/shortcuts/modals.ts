// Which modal layer is on top: the newest, unless the page shows that an older one lies over it.
import { Observer, Observers, type Listener } from '../../core/adding.js';
import { Set, WeakRef } from '../../core/support/builtins.js';
import { globalOf } from '../../core/support/globals.js';
import { isElement, matches } from '../../core/support/nodes.js';
import { pathFrom } from '../../core/support/paths.js';
import { focusPathFor } from '../focus.js';
import { isBeneathModal, isOpen, isWithin } from '../top-layer.js';
import type { Layer } from './layer.js';

/** The way that a press takes, as far as this target can see it. */
export type PathFor = (target: EventTarget) => EventTarget[];

export interface TopModal {
  layer: Layer;
  /** The targets of the newer modal layers that it lies over. */
  covered: Set<EventTarget>;
}

/** The modal layer's target that had the focus last. */
let lastFocused: WeakRef<EventTarget> | undefined;

class FocusObserver extends Observer {
  readonly types = ['focusin'];

  handleEvent({ currentTarget }: Event): void {
    if (currentTarget) lastFocused = new WeakRef(currentTarget);
  }
}

const focusObservers = /* @__PURE__ */ new Observers(() => new FocusObserver());

/** No event says where the focus has fallen from, so its arrival in a modal layer's target is noted. */
export function followFocus(listener: Listener): void {
  const { target } = listener;
  if (focusPathFor(target).includes(target)) lastFocused = new WeakRef(target);
  focusObservers.observe(target, listener);
}

/** An element with `display: contents` has no box, though what it holds is drawn. */
const isDrawn = (element: Element): boolean =>
  element.checkVisibility?.() !== false || globalOf(element).getComputedStyle(element).display === 'contents';

/** Whether the target is in a `<dialog>` or a popover that is closed. A test's DOM never opens a popover. */
export const isInClosedDialog = (target: EventTarget): boolean =>
  pathFrom(target).some(
    (node) =>
      matches(node, 'dialog,[popover]') &&
      !isOpen(node) &&
      (matches(node, 'dialog') || !isDrawn(node as Element)),
  );

/** When the focused control is disabled or removed, the focus falls to the body, or to the dialog around it. */
export function hasLostFocus(target: EventTarget, [origin]: EventTarget[]): boolean {
  if (!origin || origin === target || !isElement(target)) return false;
  const isNoControl = !isElement(origin) || matches(origin, 'html,body,dialog');
  return isNoControl && isWithin(target, origin) && isDrawn(target);
}

/** Frameworks mount a child before its parent, so the layer of an inner dialog can be the older one. */
function liesOver(older: Layer, newer: Layer, pathFor: PathFor): boolean {
  const [target, other] = [older.settings.target, newer.settings.target];
  if (!isElement(other) || isWithin(other, target)) return false;
  const path = pathFor(target);
  const hasFocus = path.includes(target);
  if (!hasFocus && !hasLostFocus(target, path)) return false;
  if (isWithin(target, other)) return true;
  // A portal puts an inner dialog beside the outer one. Then only the focus shows which is which.
  if (older.task === newer.task && (hasFocus || lastFocused?.deref() === target)) return true;
  return isBeneathModal(other) && !isBeneathModal(target as Element);
}

/** @param modals are the newest first. */
export function findTopModal(modals: Layer[], pathFor: PathFor): TopModal | undefined {
  const covered = new Set<EventTarget>();
  let top: Layer | undefined;
  for (const layer of modals) {
    if (!layer.hidesOlder) continue;
    // One for the whole page has no place to go by, and hides all that are older.
    if (!isElement(layer.settings.target)) return { layer: top ?? layer, covered };
    if (top && !liesOver(layer, top, pathFor)) continue;
    if (top) covered.add(top.settings.target);
    top = layer;
  }
  return top && { layer: top, covered };
}

export const isHiddenBy = (top: TopModal | undefined, { rank, settings }: Layer): boolean =>
  top !== undefined && (rank < top.layer.rank || top.covered.has(settings.target));
