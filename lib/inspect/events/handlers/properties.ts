// Handlers such as `onclick`, whether they were set as a property or as an attribute.
import { Object } from '../../../core/support/builtins.js';
import { isElement } from '../../../core/support/nodes.js';
import { isFunction, type Fields } from '../../../core/support/values.js';
import { ifReadable } from './if-readable.js';
import type { FoundHandler } from './model.js';
import { isReactsPlaceholder } from './react.js';

/** https://html.spec.whatwg.org/multipage/webappapis.html#window-reflecting-body-element-event-handler-set */
const REFLECTED_BY_BODY = ['blur', 'error', 'focus', 'load', 'resize', 'scroll'];

/** The browser's have a setter. A page's own `function online() {}`, `this.onsave = …` or `get online()` has none. */
function hasSetter(holder: object | null, name: string): boolean {
  if (!holder) return false;
  const descriptor = Object.getOwnPropertyDescriptor(holder, name);
  return descriptor ? isFunction(descriptor.set) : hasSetter(Object.getPrototypeOf(holder), name);
}

/** Some of the body's properties only stand for the window's. */
function standsForWindow(target: EventTarget, type: string): boolean {
  if (!isElement(target) || target.localName !== 'body') return false;
  return REFLECTED_BY_BODY.includes(type) || !(`on${type}` in target.ownerDocument.documentElement);
}

/** The handler that a target has for one type, if any. */
export function propertyOf(target: EventTarget, type: string): EventListener | undefined {
  if (!hasSetter(target, `on${type}`) || standsForWindow(target, type)) return undefined;
  const callback = ifReadable(() => (target as unknown as Fields)[`on${type}`]);
  return isFunction(callback) && !isReactsPlaceholder(target, type, callback) ? callback : undefined;
}

export function propertiesOf(target: EventTarget): FoundHandler[] {
  const found: FoundHandler[] = [];
  for (const name in target) {
    if (!name.startsWith('on') || name !== name.toLowerCase()) continue;
    const type = name.slice('on'.length);
    const callback = propertyOf(target, type);
    if (callback) found.push({ target, type, capture: false, via: 'property', callback });
  }
  return found;
}
