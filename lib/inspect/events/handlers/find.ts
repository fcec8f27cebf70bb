// Walks an event's path, and gathers the handlers of every kind in the order of their calls.
import { hostOf, isElement, isNode, matches } from '../../../core/support/nodes.js';
import { pathFrom } from '../../../core/support/paths.js';
import type { Listener } from '../../../core/watching.js';
import { isAt, listenersOn, rootOf, visitsAlong, type Visit } from '../path.js';
import { dispatchersAlong } from './libraries.js';
import type { Dispatcher, FoundHandler } from './model.js';
import { propertiesOf } from './properties.js';
import { comesTo } from './reach.js';
import { vueHandlersOf } from './vue.js';

/** What a listener stands for: a library's handlers, or else its own callback. */
export function handlersBehind(listener: Listener, dispatcher: Dispatcher | undefined): FoundHandler[] {
  const { target, type, capture } = listener;
  if (dispatcher)
    return dispatcher.handlers.filter((one) => one.type === type).map((one) => ({ ...one, listener }));
  const place = { target, type, capture, listener };
  const ofVue = vueHandlersOf(listener).map((callback): FoundHandler => ({ ...place, via: 'vue', callback }));
  return ofVue.length > 0
    ? ofVue
    : [{ ...place, via: 'listener', callback: listener.shown ?? listener.callback }];
}

function handlersAt(visit: Visit, path: EventTarget[], dispatchers: Dispatcher[]): FoundHandler[] {
  const listeners = listenersOn(visit.target).filter((listener) => isAt(listener, visit, path));
  const listed = listeners.flatMap((listener) => {
    const dispatcher = dispatchers.find(({ owns }) => owns(listener));
    return handlersBehind(listener, dispatcher);
  });
  // A dispatcher that was added before the patch came is not in the registry.
  const unlisted = dispatchers.flatMap(({ owns, handlers }) =>
    handlers.filter(({ type }) => !listeners.some((listener) => listener.type === type && owns(listener))),
  );
  return [...listed, ...unlisted, ...(visit.capture ? [] : propertiesOf(visit.target))];
}

/** Whether this is a listener with `delegate`, and nothing below it on the path matches. */
export function delegatesElsewhere({ listener }: FoundHandler, path: EventTarget[]): boolean {
  const selector = listener?.extended?.delegate;
  if (!selector) return false;
  const { target } = listener;
  const isInSight = (element: Element): boolean =>
    !hostOf(rootOf(element)) || (isNode(target) && rootOf(element) === rootOf(target));
  const below = path.slice(0, path.indexOf(target)).filter(isElement);
  return !below.some((element) => isInSight(element) && matches(element, selector));
}

/** Every handler that an event at the target would come to, paused or not. */
export function handlersAlong(target: EventTarget): { path: EventTarget[]; handlers: FoundHandler[] } {
  const path = pathFrom(target);
  const dispatchersAt = dispatchersAlong(path);
  const handlers = visitsAlong(path).flatMap((visit) =>
    handlersAt(visit, path, dispatchersAt(visit)).filter(({ type }) => comesTo(visit, type, path)),
  );
  return { path, handlers };
}
