// The way that an event takes: https://dom.spec.whatwg.org/#concept-event-dispatch
import { homeGlobal } from '../../core/support/globals.js';
import { domMember, hostOf, isNode } from '../../core/support/nodes.js';
import { currentTargetOf } from '../../core/support/paths.js';
import { addUnlisted, select, type Listener } from '../../core/watching.js';

/** A target on an event's path, in one of the two phases. */
export interface Visit {
  target: EventTarget;
  capture: boolean;
}

/** A node's document, its shadow root, or the top of its detached tree. */
export const rootOf = (node: Node): Node => domMember(node, 'getRootNode').call(node);

/** Down from the end of the path, and up again. */
export const visitsAlong = (path: EventTarget[]): Visit[] => [
  ...path.map((target) => ({ target, capture: true })).reverse(),
  ...path.map((target) => ({ target, capture: false })),
];

/** Those on a path that see the event as their own: the first, and each host whose shadow tree it comes out of. */
export function ownTargetsOn(path: EventTarget[]): EventTarget[] {
  const targets: EventTarget[] = [];
  let next: EventTarget | undefined = path[0];
  while (next) {
    targets.push(next);
    next = isNode(next) ? hostOf(rootOf(next)) : undefined;
  }
  return targets;
}

let capturesFirst: boolean | undefined;

/** At a target that is no node, Chromium calls the listeners as they were added, whatever their phase. */
function capturesFirstOutsideTree(): boolean {
  if (capturesFirst === undefined) {
    const { Event, EventTarget } = homeGlobal();
    const probe = new EventTarget();
    addUnlisted(probe, 'probe', () => (capturesFirst ??= false), false);
    addUnlisted(probe, 'probe', () => (capturesFirst ??= true), true);
    probe.dispatchEvent(new Event('probe'));
  }
  return capturesFirst === true;
}

/** Whether the browser calls one of a target's listeners at this visit, or at the other. */
export function isAt(listener: Listener, visit: Visit, path: EventTarget[]): boolean {
  const hasOnePass = !isNode(path[0]) && !capturesFirstOutsideTree();
  // `delegate` may have changed the phase.
  const captures = !hasOnePass && !!(listener.browserOptions?.capture ?? listener.capture);
  return captures === visit.capture;
}

/** A listener's place among those of its target and phase. The browser puts a resumed one at the end. */
export const rankOf = (listener: Listener): number => listener.resumedAt ?? listener.serial;

/** A target's listeners, of one type or of all, in the browser's order. */
export const listenersOn = (target: EventTarget, type?: string): Listener[] =>
  select(type === undefined ? target : { target, type }).sort((a, b) => rankOf(a) - rankOf(b));

/** The browser's own answer. Svelte and Solid hide it behind a property that names the element of their handler. */
export const realCurrentTargetOf = (event: Event): EventTarget | null =>
  currentTargetOf({ currentTarget: domMember(event, 'currentTarget') ?? event.currentTarget } as Event);
