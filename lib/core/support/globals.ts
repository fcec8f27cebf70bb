import { root, type Global } from './builtins.js';
import { isNode } from './nodes.js';
import { isEventTarget } from './values.js';

export type { Global };

/** The window that this code runs for. Some test set-ups keep a jsdom window beside Node's own global. */
export const homeGlobal = (): Global => root.window ?? root;

export const isWindowOrWorker = (global: object): boolean =>
  isEventTarget(global) && ('document' in global || 'WorkerGlobalScope' in global);

/** By `window`, which a page cannot overwrite as it can `self`, and which a window of another origin answers too. */
export const isWindow = (target: unknown): target is Window => (target as Window).window === target;

/** The window whose keyboard and document serve a target, which may be in another frame. */
export function globalOf(target: EventTarget | undefined): Global {
  if (target && isWindow(target)) return target as Window & Global;
  const page = isNode(target) ? (target.ownerDocument ?? (target as Document)) : undefined;
  return page?.defaultView ?? homeGlobal();
}
