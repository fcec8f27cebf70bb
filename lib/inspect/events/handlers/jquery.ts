// jQuery has one native listener for each target and type, and calls its handlers from there.
import { Object, TypeError } from '../../../core/support/builtins.js';
import { globalOf } from '../../../core/support/globals.js';
import { domMember, isDocument, isElement, isNode, matches } from '../../../core/support/nodes.js';
import { isFunction, memberOf } from '../../../core/support/values.js';
import type { Listener } from '../../../core/watching.js';
import { isJQuerysOwn, jqueryDataOf, type JQueryHandler } from '../../jquery.js';
import { textOf } from '../functions.js';
import { rootOf } from '../path.js';
import { unwrap } from '../swap.js';
import { compactText, functionsCalledBy } from './closures.js';
import { bindingReplacer, controlOf } from './jquery-control.js';
import type { Library, LibraryHandler } from './model.js';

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

function answersFor(element: Element, type: string, selector: string, holder: EventTarget): boolean {
  if (type === 'click' && memberOf(element, 'disabled') === true) return false;
  return isSelected(element, selector, holder);
}

/** The functions that `.one` and `jQuery.proxy` put around the app's. */
const WRAPPERS = [
  /^function\(([\w$]+)\)\{(return)?[\w$]+\(\)\.off\(\1\)(,|;return)[\w$]+\.apply\(this,arguments\);?\}$/,
  /^function\(\)\{return[\w$]+\.apply\([\w$]+\|\|this,[\w$]+\.concat\([\w$]+\.call\(arguments\)\)\);?\}$/,
];

function appsFunction(handler: EventListener): EventListener {
  const isWrapper =
    textOf(handler).includes('arguments') && WRAPPERS.some((one) => one.test(compactText(handler)));
  // Without an event, the `off` of `.one` does nothing.
  const [inner] = isWrapper ? functionsCalledBy(handler, 1) : [];
  return inner ? appsFunction(inner) : handler;
}

/** The delegated ones come first, from the innermost match outwards. Without a path, all are given. */
function handlersIn(
  list: JQueryHandler[],
  { target: holder, type }: Pick<Listener, 'target' | 'type'>,
  path: EventTarget[],
  listener?: Listener,
): (LibraryHandler & { type: string })[] {
  if (!list.every(({ handler }) => isFunction(handler))) throw new TypeError('A binding has no handler.');
  const bindings = list.filter((binding) => !isJQuerysOwn(binding));
  const toHandler = (binding: JQueryHandler, target: EventTarget): LibraryHandler & { type: string } => ({
    target,
    type,
    alias: binding.origType === type ? undefined : binding.origType,
    callback: appsFunction(unwrap(binding.handler)),
    replace: bindingReplacer(binding),
    control: listener && controlOf(binding, listener),
  });
  if (path.length === 0) return bindings.map((binding) => toHandler(binding, holder));
  const withSelector = bindings.filter(({ selector }) => selector);
  const delegated = (withSelector.length > 0 ? elementsBelow(holder, path) : []).flatMap((element) =>
    withSelector
      .filter(({ selector }) => answersFor(element, type, selector as string, holder))
      .map((binding) => toHandler(binding, element)),
  );
  const direct = bindings.filter(({ selector }) => !selector).map((binding) => toHandler(binding, holder));
  return [...delegated, ...direct];
}

export const jquery: Library = {
  via: 'jquery',
  name: 'jQuery',
  marks: ['.event.'],
  sharesListeners: true,
  controlsHandlers: true,
  obeysFalse: true,
  handlersOf(listener, { path }) {
    const { target, type, callback } = listener;
    const data = jqueryDataOf(target).find(({ handle }) => handle === callback);
    return data && handlersIn(data.events[type] ?? [], listener, path, listener);
  },
  handlersAt: ({ target, capture }, { path }) =>
    (capture ? [] : jqueryDataOf(target))
      .flatMap(({ events }) => Object.entries(events))
      .flatMap(([type, list]) => handlersIn(list, { target, type }, path)),
};
