import { root } from '../core/support/builtins.js';
import { isWindow } from '../core/support/globals.js';
import { domMember, isDocument, isElement } from '../core/support/nodes.js';
import type { Listener } from '../core/watching.js';

/** A window, or the global object of this worker. */
export const isGlobal = (target: EventTarget): boolean => isWindow(target) || target === root;

/** A short name for a target, such as `window` or `button#save.primary`. */
export function describeTarget(target: EventTarget): string {
  if (isGlobal(target)) return 'window';
  if (isDocument(target)) return 'document';
  if (!isElement(target)) return target.constructor?.name || 'object';
  // A form's fields hide its members of the same name, and an SVG's `className` is no string.
  const getAttribute = domMember(target, 'getAttribute');
  const id = getAttribute.call(target, 'id');
  // Not by `classList`, which takes several times as long, and the panel describes every listener's target.
  const classes = getAttribute.call(target, 'class')?.trim().replace(/\s+/g, '.');
  return domMember(target, 'localName') + (id ? `#${id}` : '') + (classes ? `.${classes}` : '');
}

/** The frame that added a listener, if it was traced. After a tail call, WebKit may begin with one of its own. */
export const firstFrame = ({ stack }: Pick<Listener, 'stack'>): string | undefined =>
  stack?.match(/^(?!.*\[native code\]).+/m)?.[0].trim();
