// Walks an event's path, and gathers the handlers of every kind in the order of their calls.
import { Set } from '../../../core/support/builtins.js';
import { hostOf, isElement, isNode, matches } from '../../../core/support/nodes.js';
import { pathFrom } from '../../../core/support/paths.js';
import type { Listener } from '../../../core/watching.js';
import { isAt, listenersOn, rootOf, visitsAlong, type Visit } from '../path.js';
import { dispatcherOf, libraryHandlersAt } from './libraries.js';
import type { FoundHandler, Lookup } from './model.js';
import { propertiesOf } from './properties.js';
import { comesTo } from './reach.js';

function asHandler(listener: Listener): FoundHandler {
  const { target, type, capture, callback, shown } = listener;
  return { target, type, capture, listener, via: 'listener', callback: shown ?? callback };
}

function handlersAt(visit: Visit, lookup: Lookup): FoundHandler[] {
  const served = new Set<string>();
  const listed = listenersOn(visit.target)
    .filter((listener) => isAt(listener, visit, lookup.path))
    .flatMap((listener) => {
      const dispatcher = dispatcherOf(listener, lookup);
      if (dispatcher) served.add(`${dispatcher.library.via} ${listener.type}`);
      return dispatcher?.handlers ?? asHandler(listener);
    });
  // A dispatcher that was added before the patch came is not in the registry.
  const unlisted = libraryHandlersAt(visit, lookup).filter(({ via, type }) => !served.has(`${via} ${type}`));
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
  const lookup = { path };
  const handlers = visitsAlong(path).flatMap((visit) =>
    handlersAt(visit, lookup).filter(({ type }) => comesTo(visit, type, path)),
  );
  return { path, handlers };
}
