/** The element that has the focus in a document or shadow root, through open shadow roots. */
export function focusedIn(tree: Node): Element | undefined {
  const focused = (tree as Partial<Document>).activeElement ?? undefined;
  return (focused?.shadowRoot && focusedIn(focused.shadowRoot)) ?? focused;
}
