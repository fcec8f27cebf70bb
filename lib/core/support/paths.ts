// The targets that an event passes: https://dom.spec.whatwg.org/#get-the-parent
import { isWindow } from './globals.js';
import { domMember, hostOf, isDocument, isNode } from './nodes.js';

function parentOf(target: EventTarget): EventTarget | null | undefined {
  if (!isNode(target)) return undefined;
  if (isDocument(target)) return target.defaultView;
  return domMember(target as Element, 'assignedSlot') ?? domMember(target, 'parentNode') ?? hostOf(target);
}

/** What `composedPath()` would give for a composed event: the target first, the window last. */
export function pathFrom(target: EventTarget): EventTarget[] {
  const path = [target];
  for (let parent = parentOf(target); parent; parent = parentOf(parent)) path.push(parent);
  return path;
}

/** Under Vitest, the `window` that code sees is not the one that an event names. Their document leads to it. */
const asCodeSeesIt = (target: EventTarget): EventTarget =>
  (isWindow(target) && target.document.defaultView) || target;

export const pathOf = (event: Event): EventTarget[] => event.composedPath().map(asCodeSeesIt);

export const currentTargetOf = ({ currentTarget }: Event): EventTarget | null =>
  currentTarget && asCodeSeesIt(currentTarget);
