import type { Listener } from '../registry/model.js';
import { collectFrom, tableOf } from '../registry/tables.js';
import { domMember, hostOf, isNode } from '../support/nodes.js';
import { knownRootOf, learnClosedRoots } from './closed-roots.js';

/** Whether a target is this node or a descendant, through shadow roots. */
export function isWithin(target: EventTarget | undefined, ancestor: Node): boolean {
  if (!isNode(target)) return false;
  return (
    domMember(ancestor, 'contains').call(ancestor, target) || isWithin(hostOf(target.getRootNode()), ancestor)
  );
}

function collectWithin(top: Node, listeners: Listener[]): void {
  const page = domMember(top, 'ownerDocument') ?? (top as Document);
  const walker = page.createTreeWalker(top);
  for (let node: Node | null = top; node; node = walker.nextNode()) {
    collectFrom(tableOf(node), listeners);
    const shadowRoot = knownRootOf(node) ?? domMember(node as Element, 'shadowRoot');
    if (shadowRoot && hostOf(shadowRoot) === node) collectWithin(shadowRoot, listeners);
  }
}

/** The listeners on a node and its descendants, at the cost of that subtree. */
export function listenersWithin(top: Node): Listener[] {
  const listeners: Listener[] = [];
  learnClosedRoots();
  collectWithin(top, listeners);
  return listeners;
}
