import { hostOf } from '../support/nodes.js';

/** The element that has the focus in a document or shadow root, through open shadow roots. */
export function focusedIn(tree: Node): Element | undefined {
  const focused = (tree as Partial<Document>).activeElement ?? undefined;
  return (focused?.shadowRoot && focusedIn(focused.shadowRoot)) ?? focused;
}

/** The nodes that an event from this one would pass: https://dom.spec.whatwg.org/#get-the-parent */
export function pathFrom(start: Node | undefined): Node[] {
  const path = [];
  for (let node = start; node; node = (node as Element).assignedSlot ?? node.parentNode ?? hostOf(node)) {
    path.push(node);
  }
  return path;
}
