import { type Listener } from '../inner.js';

export const isNode = (target: EventTarget): target is Node => typeof (target as Node).nodeType === 'number';

export const isElement = (target: EventTarget): target is Element => (target as Node).nodeType === 1;

export const isGlobal = (target: EventTarget): boolean => (target as Window).self === target;

/** A short name for a target, such as `window` or `button#save.primary`. */
export function describeTarget(target: EventTarget): string {
  if (isGlobal(target)) return 'window';
  if (!isElement(target))
    return (target as Node).nodeType === 9 ? 'document' : (target.constructor?.name ?? 'object');
  // Attributes, since a form's `id` property may be one of its fields and an SVG's `className` is no string.
  const id = target.getAttribute('id');
  return [target.localName + (id ? `#${id}` : ''), ...target.classList].join('.');
}

/** The frame that added a listener, if it was traced. After a tail call, WebKit may begin with one of its own. */
export const firstFrame = ({ stack }: Pick<Listener, 'stack'>): string | undefined =>
  stack?.match(/^(?!.*\[native code\]).+/m)?.[0].trim();
