// React never takes its listeners off a root or a document, and puts a few on media and form elements.
// They are not leaks, but an app's own listeners in the same places may be.
import { Object, Set } from '../core/support/builtins.js';
import { isDocument, isElement, isNode } from '../core/support/nodes.js';
import { isFunction, isString, sourceTextOf } from '../core/support/values.js';
import { isReactRoot, type Listener } from '../core/watching.js';
import { groupBy, type Group } from './group-by.js';

/** Each of React's three dispatchers serves more event types than this on a root, under one name. */
const FEWEST_TYPES = 8;

/** React listens for this on every root, and little other code does. */
const ROOT_EVENT = 'auxclick';

/** The names of its dispatchers where they are not minified. It has a third, whose name an app may use too. */
const DISPATCHERS = ['bound dispatchDiscreteEvent', 'bound dispatchContinuousEvent'];
const PLAIN_DISPATCHER = 'bound dispatchEvent';

function nameOf(callback: unknown): string {
  const name: unknown = isFunction(callback) && Object.getOwnPropertyDescriptor(callback, 'name')?.value;
  return isString(name) ? name : '';
}

export const isBoundFunction = (callback: unknown): boolean => nameOf(callback).startsWith('bound ');

const isBound = ({ callback }: Listener): boolean => isBoundFunction(callback);

/** An element keeps a set of what React listens for there, with entries such as "load__bubble". */
export function reactEventsOf(target: EventTarget): Set<string> | undefined {
  if (!isNode(target)) return undefined;
  const key = Object.keys(target).find((name) => name.startsWith('__reactEvents$'));
  return key ? (target as unknown as Record<string, Set<string>>)[key] : undefined;
}

/** Whether a listener is plainly React's, at the moment that it is added. Its stack can then be spared. */
export function isKnownAsReacts(target: EventTarget, type: string | undefined, callback: unknown): boolean {
  const name = nameOf(callback);
  if (DISPATCHERS.includes(name)) return true;
  if (name === PLAIN_DISPATCHER) return isElement(target) && (isReactRoot(target) || !!reactEventsOf(target));
  // In development, React 16 to 18 call each component and each handler between these two.
  if (name === 'handleWindowError') return sourceTextOf(callback as object).includes('didSetError');
  return name === 'callCallback' && !!type?.startsWith('react-');
}

/** React binds a dispatcher anew for each type. An app that listens for many types mostly does so with one function. */
function servesManyTypes(named: Listener[]): boolean {
  const [types, callbacks] = [
    new Set(named.map(({ type }) => type)),
    new Set(named.map(({ callback }) => callback)),
  ];
  return types.size >= FEWEST_TYPES && callbacks.size >= FEWEST_TYPES;
}

function reactsOwn(listeners: Group<Listener>): Listener[] {
  const [{ target }] = listeners;
  if (!isNode(target)) return [];
  if (!isReactRoot(target)) {
    const types = reactEventsOf(target);
    return listeners.filter((one) => types?.has(`${one.type}__bubble`) && isBound(one));
  }
  // The document of a root is marked too, but gets only `selectionchange` unless it is a root itself.
  const isRoot = !isDocument(target) || listeners.some((one) => one.type === ROOT_EVENT && isBound(one));
  const named = listeners.filter(({ callback }) => isRoot && nameOf(callback));
  const dispatchers = groupBy(named, ({ callback }) => nameOf(callback)).filter(servesManyTypes);
  const selections = listeners.filter((one) => one.type === 'selectionchange' && isBound(one));
  const selection =
    selections.find(({ callback }) => DISPATCHERS.includes(nameOf(callback))) ?? selections[0];
  return [...dispatchers.flat(), ...(selection ? [selection] : [])];
}

export function withoutReactsOwn(listeners: Listener[]): Listener[] {
  const excused = new Set(groupBy(listeners, ({ target }) => target).flatMap(reactsOwn));
  return listeners.filter((listener) => !excused.has(listener));
}
