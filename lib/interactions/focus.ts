import { globalOf } from '../core/support/globals.js';
import { isNode } from '../core/support/nodes.js';
import { pathFrom } from '../core/support/paths.js';

/** The element that has the focus in a document or shadow root, through open shadow roots. */
export function focusedIn(tree: Node): Element | undefined {
  const focused = (tree as Partial<Document>).activeElement ?? undefined;
  return (focused?.shadowRoot && focusedIn(focused.shadowRoot)) ?? focused;
}

/** The way that a press would take just now, as far as this target can see it. */
export function focusPathFor(target: EventTarget): EventTarget[] {
  const view = globalOf(target);
  const focused =
    focusedIn(isNode(target) ? target.getRootNode() : view.document) ?? focusedIn(view.document);
  return pathFrom(focused ?? view);
}
