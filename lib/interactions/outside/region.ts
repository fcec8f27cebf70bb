import { hostOf, matches } from '../../core/support/nodes.js';
import { pathFrom } from '../../core/support/paths.js';
import { isBeneathModal } from '../top-layer.js';

/** A key press and a scripted click have no place on the screen. */
const hasPoint = (event: Event): event is MouseEvent =>
  event.type === 'click' ? (event as MouseEvent).detail > 0 : 'clientX' in event;

/** A press on a modal dialog's backdrop has the dialog as its target. */
function isOnBackdropOf(element: Element, event: Event): boolean {
  if (!matches(element, 'dialog') || event.composedPath()[0] !== element || !hasPoint(event)) return false;
  const { left, right, top, bottom } = element.getBoundingClientRect();
  // A DOM without layout has no backdrop.
  if (left === right) return false;
  return event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom;
}

/** The hosts of the closed shadow roots around a node. */
function closedHostsOf(node: Node): Element[] {
  const tree = node.getRootNode();
  const host = hostOf(tree);
  if (!host) return [];
  return (tree as ShadowRoot).mode === 'closed' ? [host, ...closedHostsOf(host)] : closedHostsOf(host);
}

/** The elements that together are "inside". */
export class Region {
  readonly #getElements: () => Element[];

  constructor(getElements: () => Element[]) {
    this.#getElements = getElements;
  }

  /** As they are now. */
  get elements(): Element[] {
    return this.#getElements();
  }

  /** Whether all of it lies beneath a modal dialog. A press then belongs to that dialog, and is not outside. */
  get isInert(): boolean {
    const { elements } = this;
    return elements.length > 0 && elements.every(isBeneathModal);
  }

  /** By the event's path, which stays as it was even if the target has been removed since. */
  has(event: Event): boolean {
    const path = event.composedPath();
    return this.elements.some((element) => path.includes(element) && !isOnBackdropOf(element, event));
  }

  /** Whether the event goes into a closed shadow root, where it may be inside without the window seeing that. */
  entersClosedRoot(event: Event): boolean {
    const path = event.composedPath();
    return this.elements.flatMap(closedHostsOf).some((host) => path.includes(host));
  }

  hasFrame(frame: HTMLIFrameElement): boolean {
    const path = pathFrom(frame);
    return this.elements.some(
      (element) => path.includes(element) || element.ownerDocument === frame.contentDocument,
    );
  }
}
