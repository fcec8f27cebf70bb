// jQuery has one native listener for each target and type, and calls its handlers from there.
import { Object, TypeError } from '../../../core/support/builtins.js';
import { globalOf } from '../../../core/support/globals.js';
import { domMember, isDocument, isElement, isNode, matches } from '../../../core/support/nodes.js';
import { isFunction, memberOf } from '../../../core/support/values.js';
import { isJQuerysOwn, jqueryDataOf, type JQueryData, type JQueryHandler } from '../../jquery.js';
import { rootOf, type Visit } from '../path.js';
import type { Dispatcher, FoundHandler } from './model.js';

/** What jQuery keeps of one call of `.on`, with the type of the native listener that serves it. */
type Binding = JQueryHandler & { type: string };

type Find = (selector: string, context: EventTarget) => ArrayLike<Element>;

/** Throws for a selector that neither the browser nor a global jQuery understands, such as `:visible`. */
function isSelected(element: Element, selector: string, holder: EventTarget): boolean {
  const isRelative = /^\s*[>+~]/.test(selector);
  try {
    if (!isRelative) return matches(element, selector);
    const found = domMember(holder as Element, 'querySelectorAll').call(holder, `:scope ${selector}`);
    return [...found].includes(element);
  } catch {
    const find = memberOf(globalOf(holder), 'jQuery') as Find;
    return [].includes.call(find(selector, holder), element as never);
  }
}

/** The elements between the event's target and a holder. jQuery does not look into a shadow tree from outside. */
function elementsBelow(holder: EventTarget, path: EventTarget[]): Element[] {
  const isInSight = (element: Element): boolean =>
    isNode(holder) ? rootOf(element) === rootOf(holder) : isDocument(rootOf(element));
  return path.slice(0, path.indexOf(holder)).filter(isElement).filter(isInSight);
}

function answersFor(element: Element, { type, selector }: Binding, holder: EventTarget): boolean {
  if (!selector) return false;
  if (type === 'click' && memberOf(element, 'disabled') === true) return false;
  return isSelected(element, selector, holder);
}

const toHandler = ({ type, origType, handler }: Binding, target: EventTarget): FoundHandler => ({
  target,
  type,
  alias: origType === type ? undefined : origType,
  capture: false,
  via: 'jquery',
  callback: handler,
});

/** The delegated ones come first, from the innermost match outwards. */
function handlersIn({ events }: JQueryData, holder: EventTarget, path: EventTarget[]): FoundHandler[] {
  const bindings = Object.entries(events).flatMap(([type, list]) =>
    list.filter((one) => !isJQuerysOwn(one)).map((one) => ({ ...one, type })),
  );
  if (!bindings.every(({ handler }) => isFunction(handler))) throw new TypeError('A binding has no handler.');
  const delegated = elementsBelow(holder, path).flatMap((element) =>
    bindings.filter((one) => answersFor(element, one, holder)).map((one) => toHandler(one, element)),
  );
  const direct = bindings.filter(({ selector }) => !selector).map((one) => toHandler(one, holder));
  return [...delegated, ...direct];
}

/** The part of each copy of jQuery in a visit. It throws if jQuery's insides are not as expected. */
export function jqueryAt({ target, capture }: Visit, path: EventTarget[]): Dispatcher[] {
  if (capture) return [];
  return jqueryDataOf(target).map((data) => ({
    library: 'jQuery',
    owns: ({ callback }) => callback === data.handle,
    handlers: handlersIn(data, target, path),
  }));
}
