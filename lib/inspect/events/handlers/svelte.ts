// Svelte 5 keeps the handlers of common types on their elements, and calls them from a listener on the app's root.
// Any other handler has a listener of its own, which first calls those that are still due below it.
import { Array, Object, Reflect, TypeError } from '../../../core/support/builtins.js';
import { isElement, isDocument, isNode } from '../../../core/support/nodes.js';
import { isFunction, memberOf } from '../../../core/support/values.js';
import type { Listener } from '../../../core/watching.js';
import { textOf } from '../functions.js';
import { listenersOn, rankOf } from '../path.js';
import { replaceAt } from '../swap.js';
import { compactText, functionsCalledBy } from './closures.js';
import type { Library, LibraryHandler } from './model.js';

/** The names of the platform's that `handle_event_propagation` uses, which no minifier changes. */
const ROOT_WORDS = [
  'composedPath',
  'ownerDocument',
  'currentTarget',
  'queueMicrotask',
  '.disabled',
  'cancelBubble',
];

/** `if (!options.capture) propagate.call(dom, event)`, and then `() => handler?.call(this, event)`. */
const OWN_LISTENER = /\.capture(\|\||\)\{?)[\w$]+\.call\([\w$]+,([\w$]+)\).*\(\)=>[^;]*\.call\(this,\2\)/;

const isRoots = ({ callback }: Listener): boolean =>
  ROOT_WORDS.every((word) => textOf(callback).includes(word));

const isHandlers = ({ callback }: Listener): boolean =>
  textOf(callback).includes('.capture') && OWN_LISTENER.test(compactText(callback as EventListener));

const propagates = (listener: Listener): boolean =>
  !listener.capture && !listener.paused && (isRoots(listener) || isHandlers(listener));

/** Early releases of Svelte 5 have `__click`, which may be a list of the handler and its arguments. */
function placeOf(element: Element, type: string): [holder: object, key: PropertyKey] {
  const symbol = Object.getOwnPropertySymbols(element).find(({ description }) => description === 'events');
  if (symbol) return [Reflect.get(element, symbol), type];
  const value = memberOf(element, `__${type}`);
  return Array.isArray(value) ? [value, 0] : [element, `__${type}`];
}

function delegatedOn(element: Element, type: string, isOrigin: boolean): LibraryHandler[] {
  const [holder, key] = placeOf(element, type);
  const callback = memberOf(holder, key as string);
  if (callback == null || (memberOf(element, 'disabled') && !isOrigin)) return [];
  if (!isFunction(callback)) throw new TypeError('A handler is no function.');
  return [{ callback, target: element, replace: replaceAt(holder, key) }];
}

/** The index on the path up to which another listener of Svelte's has called the handlers. */
function handledUpTo(listener: Listener, path: EventTarget[], own: number): number {
  for (let index = own; index > 0; index--) {
    const earlier = listenersOn(path[index] as EventTarget, listener.type).filter(
      (other) => index < own || rankOf(other) < rankOf(listener),
    );
    if (earlier.some(propagates)) return index;
  }
  return 0;
}

function delegatedBelow(listener: Listener, path: EventTarget[]): LibraryHandler[] {
  const { target, type, capture } = listener;
  const end = path.indexOf(target);
  if (capture || end < 0) return [];
  const start = handledUpTo(listener, path, end);
  // The document's listener serves only what lies outside every root.
  if (start > 0 && (isDocument(target) || !isNode(target))) return [];
  return path
    .slice(start, end)
    .filter(isElement)
    .flatMap((element) => delegatedOn(element, type, element === path[0]));
}

export const svelte: Library = {
  via: 'svelte',
  name: 'Svelte',
  marks: ['composedPath', '.capture'],
  sharesListeners: true,
  handlersOf(listener, { path }) {
    if (isRoots(listener)) return delegatedBelow(listener, path);
    if (!isHandlers(listener)) return undefined;
    const callback = functionsCalledBy(listener.callback as EventListener, 0)[listener.capture ? 0 : 1];
    const below = delegatedBelow(listener, path);
    const runsFor = ({ cancelBubble }: Event): boolean => below.length === 0 || !cancelBubble;
    return callback && [...below, { callback, runsFor }];
  },
};
