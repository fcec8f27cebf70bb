// React 17 and later listens on the container of each root and portal, and calls the props along its own tree.
import { Error, Map, Object, Set, WeakMap } from '../../../core/support/builtins.js';
import { isElement, isNode } from '../../../core/support/nodes.js';
import {
  isFunction,
  memberOf,
  sourceTextOf,
  type AnyFunction,
  type Fields,
} from '../../../core/support/values.js';
import type { Listener } from '../../../core/watching.js';
import { reactEventsOf, withoutReactsOwn } from '../../react.js';
import { listenersOn, ownTargetsOn, type Visit } from '../path.js';
import { swap, type Replace } from '../swap.js';
import type { FoundHandler, Library, Lookup } from './model.js';
import { eventOf, isHandlerProp, isWithheld } from './react-props.js';

interface Fiber {
  return: Fiber | null;
  /** An element, or for a root or a portal an object that names its container. */
  stateNode: { containerInfo?: EventTarget } | null;
}

/** The part of React's tree that an event passes in one root. */
interface Branch {
  /** Innermost first. */
  elements: [Element, ...Element[]];
  /** That of the nearest portal, or else of the root. */
  container: EventTarget;
  rootContainer: EventTarget;
}

/** A handler, and the visit at which React calls it. */
interface Placed {
  handler: FoundHandler;
  visit: Visit;
}

const PROPS = '__reactProps$';

/** React ends its keys in a random text. */
const keyOf = (target: unknown, prefix: string): string | undefined =>
  isNode(target) ? Object.keys(target).find((name) => name.startsWith(prefix)) : undefined;

function reactData(target: unknown, prefix: string): unknown {
  const key = keyOf(target, prefix);
  return key && (target as unknown as Fields)[key];
}

const isContainer = (target: EventTarget): boolean => !!reactData(target, '_reactListening');

/** React gives what can be clicked an empty `onclick`, for the sake of Safari on a phone. */
export function isReactsPlaceholder(target: EventTarget, type: string, callback: object): boolean {
  const isReacts = isContainer(target) || !!reactData(target, '__react');
  return type === 'click' && isReacts && /^function[^(]*\(\)\s*\{\s*\}$/.test(sourceTextOf(callback));
}

function branchFrom(element: Element, fiber: Fiber): Branch {
  const elements: Branch['elements'] = [element];
  const containers: EventTarget[] = [];
  for (let above = fiber.return; above; above = above.return) {
    if (isElement(above.stateNode)) elements.push(above.stateNode);
    else if (above.stateNode?.containerInfo) containers.push(above.stateNode.containerInfo);
  }
  const [container, rootContainer] = [containers[0], containers.at(-1)];
  if (!container || !rootContainer) throw new Error('A fiber leads to no root.');
  return { elements, container, rootContainer };
}

/** One for each root on the path, since roots can be nested. */
function branchesOn(path: EventTarget[]): Branch[] {
  const branches: Branch[] = [];
  const seen = new Set<Element>();
  for (const element of path.filter(isElement)) {
    if (seen.has(element)) continue;
    const fiber = reactData(element, '__reactFiber$') as Fiber | undefined;
    if (!fiber && reactData(element, PROPS)) throw new Error('An element has no fiber.');
    const branch = fiber && branchFrom(element, fiber);
    for (const above of branch?.elements ?? []) seen.add(above);
    const isNewRoot = branches.every(({ rootContainer }) => rootContainer !== branch?.rootContainer);
    if (branch && isNewRoot) branches.push(branch);
  }
  return branches;
}

/** React reads an element's props as it dispatches. They are frozen in development, so it gets a copy. */
const propReplacer =
  (element: Element, name: string): Replace =>
  (wrap) => {
    const props = reactData(element, PROPS) as Record<string, AnyFunction>;
    return swap(element, keyOf(element, PROPS) as string, {
      ...props,
      [name]: wrap(props[name] as AnyFunction),
    });
  };

function propsOn(element: Element, origin: Element): FoundHandler[] {
  const props = reactData(element, PROPS) as Fields;
  return Object.entries(props).flatMap(([name, callback]) => {
    if (!isHandlerProp(name) || !isFunction(callback)) return [];
    const event = eventOf(name, origin);
    if (isWithheld(event, element, !!props.disabled)) return [];
    return [{ ...event, target: element, via: 'react', callback, replace: propReplacer(element, name) }];
  });
}

/** React makes these bubble no more than the browser does. */
const TARGET_ONLY = ['scroll', 'scrollend', 'mouseenter', 'mouseleave', 'pointerenter', 'pointerleave'];

const isChange = ({ type, alias }: FoundHandler): boolean => (alias ?? type) === 'change';

/**
 * React 19 calls the submitter's `formAction`, or else the form's `action`, unless the event has been cancelled.
 * It is not replaced in a recording, because `useFormStatus` hands it to the app.
 */
function actionOf(elements: Branch['elements'], event: Event | undefined): FoundHandler[] {
  const form = elements.find(({ localName }) => localName === 'form');
  if (!form) return [];
  const submitter = event ? memberOf(event, 'submitter') : elements[0];
  const formAction = memberOf(reactData(submitter, PROPS), 'formAction');
  const callback = formAction ?? memberOf(reactData(form, PROPS), 'action');
  if (!isFunction(callback)) return [];
  const target = formAction ? (submitter as Element) : form;
  const runsFor = ({ defaultPrevented }: Event): boolean => !defaultPrevented;
  return [{ target, type: 'submit', capture: false, via: 'react', callback, runsFor }];
}

/** React makes `mouseleave` and `mouseenter` out of one `mouseout`, or a `mouseover` that comes from outside it. */
function boundaryProps({ elements }: Branch, event: Event | undefined): FoundHandler[] {
  const [type = '', device, direction] = /^(mouse|pointer)(out|over)$/.exec(event?.type ?? '') ?? [];
  if (!device) return [];
  const related = memberOf(event, 'relatedTarget');
  const others: Element[] = (isElement(related) && branchesOn([related])[0]?.elements) || [];
  const crossed = (side: Element[], otherSide: Element[], alias: string): FoundHandler[] => {
    const common = new Set(otherSide);
    return side
      .flatMap((element) => (common.has(element) ? [] : propsOn(element, element)))
      .filter((handler) => handler.type === alias)
      .map((handler) => ({ ...handler, type, alias }));
  };
  if (direction === 'over') return others.length > 0 ? [] : crossed(elements, [], `${device}enter`).reverse();
  return [
    ...crossed(elements, others, `${device}leave`),
    ...crossed(others, elements, `${device}enter`).reverse(),
  ];
}

function placeProps(branch: Branch, { path, event }: Lookup): Placed[] {
  const { elements, container } = branch;
  const [origin] = elements;
  const props = elements.flatMap((element) => propsOn(element, origin));
  const inOrder = [
    ...props.filter(({ capture }) => capture).reverse(),
    ...props.filter(({ capture }) => !capture),
  ];
  const at = (handler: FoundHandler, target: EventTarget, capture: boolean): Placed => ({
    handler,
    visit: { target, capture },
  });
  const place = (handler: FoundHandler): Placed[] => {
    if (handler.capture) return [at(handler, container, true)];
    if (TARGET_ONLY.includes(handler.type)) {
      return ownTargetsOn(path).includes(handler.target) ? [at(handler, handler.target, false)] : [];
    }
    // React 17 keeps such a set for a container too, but that is about the root inside it.
    const isHeardDirectly = !isContainer(origin) && reactEventsOf(origin)?.has(`${handler.type}__bubble`);
    return [at(handler, isHeardDirectly ? origin : container, false)];
  };
  // React makes these out of another event, once that has bubbled.
  const derived = [
    ...boundaryProps(branch, event),
    ...inOrder.filter(isChange),
    ...actionOf(elements, event),
  ];
  return [
    ...inOrder.filter((handler) => !isChange(handler)).flatMap(place),
    ...derived.map((handler) => at(handler, container, false)),
  ];
}

/** A root has well over a hundred listeners, which all ask the same. */
interface Memo {
  placed?: Placed[];
  dispatchers: Map<EventTarget, Set<Listener>>;
}

const memos = new WeakMap<Lookup, Memo>();

function memoOf(lookup: Lookup): Memo {
  if (!memos.has(lookup)) memos.set(lookup, { dispatchers: new Map() });
  return memos.get(lookup) as Memo;
}

function dispatchersOn(target: EventTarget): Set<Listener> {
  const listeners = isContainer(target) || reactEventsOf(target) ? listenersOn(target) : [];
  const dispatchers = new Set(listeners);
  for (const other of withoutReactsOwn(listeners)) dispatchers.delete(other);
  return dispatchers;
}

function handlersAt({ target, capture }: Visit, lookup: Lookup): FoundHandler[] {
  const placed = (memoOf(lookup).placed ??= branchesOn(lookup.path).flatMap((one) =>
    placeProps(one, lookup),
  ));
  return placed
    .filter(({ visit }) => visit.target === target && visit.capture === capture)
    .map(({ handler }) => handler);
}

export const react: Library = {
  via: 'react',
  name: 'React',
  sharesListeners: true,
  handlersAt,
  handlersOf(listener, lookup) {
    if (lookup.path.length === 0) return undefined;
    const { dispatchers } = memoOf(lookup);
    const { target, type } = listener;
    if (!dispatchers.has(target)) dispatchers.set(target, dispatchersOn(target));
    if (!dispatchers.get(target)?.has(listener)) return undefined;
    return handlersAt(listener, lookup).filter((handler) => handler.type === type);
  },
};
