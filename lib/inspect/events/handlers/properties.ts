// Handlers such as `onclick`, whether they were set as a property or as an attribute.
import { Object } from '../../../core/support/builtins.js';
import { isElement } from '../../../core/support/nodes.js';
import { isFunction, isNative, type Fields } from '../../../core/support/values.js';
import { ifReadable } from '../if-readable.js';
import { replaceAt, unwrap, type Replace } from '../swap.js';
import type { FoundHandler } from './model.js';
import { isReactsPlaceholder } from './react.js';

/** https://html.spec.whatwg.org/multipage/webappapis.html#window-reflecting-body-element-event-handler-set */
const REFLECTED_BY_BODY = ['blur', 'error', 'focus', 'load', 'resize', 'scroll'];

/** The browser's have a setter. A page's own `function online() {}`, `this.onsave = …` or `get online()` has none. */
function setterOf(holder: object | null, name: string): object | undefined {
  if (!holder) return undefined;
  const descriptor = Object.getOwnPropertyDescriptor(holder, name);
  return descriptor ? descriptor.set : setterOf(Object.getPrototypeOf(holder), name);
}

/** Some of the body's properties only stand for the window's. */
function standsForWindow(target: EventTarget, type: string): boolean {
  if (!isElement(target) || target.localName !== 'body') return false;
  return REFLECTED_BY_BODY.includes(type) || !(`on${type}` in target.ownerDocument.documentElement);
}

/** The handler that a target has for one type, if any. */
export function propertyOf(target: EventTarget, type: string): EventListener | undefined {
  return ifReadable(() => {
    if (!setterOf(target, `on${type}`) || standsForWindow(target, type)) return undefined;
    const value = (target as unknown as Fields)[`on${type}`];
    const callback = isFunction(value) ? unwrap(value) : undefined;
    return callback && !isReactsPlaceholder(target, type, callback) ? callback : undefined;
  });
}

/** Only the browser's own setter is sure to leave the handler in its place among the listeners. */
export function propertyReplacer(target: EventTarget, type: string): Replace | undefined {
  const setter = setterOf(target, `on${type}`);
  return setter && isNative(setter) ? replaceAt(target, `on${type}`) : undefined;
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
