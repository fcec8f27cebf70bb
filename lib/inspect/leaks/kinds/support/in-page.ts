import { isWindow } from '../../../../core/support/globals.js';
import { domMember, isDocument, isNode } from '../../../../core/support/nodes.js';
import { isGlobal } from '../../../describe.js';

/** A frame that is removed, or loads another page, leaves its document behind with all its nodes connected. */
function isShown(page: Document | null | undefined): boolean {
  const view = page?.defaultView;
  return !!view && !view.closed && view.document === page;
}

/** Whether a target is an open window, its document, or a node connected to that. No collection takes these. */
export function isInPage(target: EventTarget): boolean {
  try {
    if (isWindow(target)) return isShown(target.document);
    if (!isNode(target)) return isGlobal(target);
    return isDocument(target)
      ? isShown(target)
      : target.isConnected && isShown(domMember(target, 'ownerDocument'));
  } catch {
    // The window has gone to another origin.
    return false;
  }
}
