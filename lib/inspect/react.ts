// React never takes its listeners off a root or a document, and puts a few on media and form elements.
// They are not leaks, but an app's own listeners in the same places may be.
import { isReactRoot, type Listener } from '../inner.js';
import { isFunction } from '../support/values.js';
import { isNode } from './describe.js';
import { groupBy } from './group-by.js';

/** Each of React's three dispatchers serves more event types than this on a root, under one name. */
const FEWEST_TYPES = 8;

const nameOf = ({ callback }: Listener): unknown =>
  isFunction(callback) && Object.getOwnPropertyDescriptor(callback, 'name')?.value;

const isBound = (listener: Listener): boolean => String(nameOf(listener)).startsWith('bound ');

function reactsOwn(listeners: Listener[]): Listener[] {
  const { target } = listeners[0] as Listener;
  if (!isNode(target)) return [];
  if (!isReactRoot(target)) {
    // An element keeps a set of what React listens for there, with entries such as "load__bubble".
    const key = Object.keys(target).find((name) => name.startsWith('__reactEvents$'));
    const types = key && (target as unknown as Record<string, Set<string>>)[key];
    return types ? listeners.filter((one) => isBound(one) && types.has(`${one.type}__bubble`)) : [];
  }
  const dispatchers = groupBy(listeners.filter(nameOf), nameOf).filter(
    (named) => new Set(named.map(({ type }) => type)).size >= FEWEST_TYPES,
  );
  const selection = listeners.find((one) => one.type === 'selectionchange' && isBound(one));
  return [...dispatchers.flat(), ...(selection ? [selection] : [])];
}

export function withoutReactsOwn(listeners: Listener[]): Listener[] {
  const excused = new Set(groupBy(listeners, ({ target }) => target).flatMap(reactsOwn));
  return listeners.filter((listener) => !excused.has(listener));
}
