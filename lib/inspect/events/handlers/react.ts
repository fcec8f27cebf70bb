// React 17 and later listens on the container of each root and portal, and calls the props along its own tree.
import { Error, Object, Set } from '../../../core/support/builtins.js';
import { isElement, isNode } from '../../../core/support/nodes.js';
import { isFunction, sourceTextOf, type Fields } from '../../../core/support/values.js';
import type { Listener } from '../../../core/watching.js';
import { reactEventsOf, withoutReactsOwn } from '../../react.js';
import { listenersOn, ownTargetsOn, type Visit } from '../path.js';
import type { Dispatcher, FoundHandler } from './model.js';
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

/** React ends its keys in a random text. */
function reactData(target: EventTarget, prefix: string): unknown {
  const key = isNode(target) ? Object.keys(target).find((name) => name.startsWith(prefix)) : undefined;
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
  for (const element of path.filter(isElement)) {
    if (branches.some(({ elements }) => elements.includes(element))) continue;
    const fiber = reactData(element, '__reactFiber$') as Fiber | undefined;
    if (!fiber && reactData(element, '__reactProps$')) throw new Error('An element has no fiber.');
    const branch = fiber && branchFrom(element, fiber);
    const isNewRoot = branches.every(({ rootContainer }) => rootContainer !== branch?.rootContainer);
    if (branch && isNewRoot) branches.push(branch);
  }
  return branches;
}

function propsOn(element: Element, origin: Element): FoundHandler[] {
  const props = reactData(element, '__reactProps$') as Fields;
  return Object.entries(props).flatMap(([name, callback]) => {
    if (!isHandlerProp(name) || !isFunction(callback)) return [];
    const event = eventOf(name, origin);
    if (isWithheld(event, element, !!props.disabled)) return [];
    return [{ ...event, target: element, via: 'react', callback }];
  });
}

/** React makes these bubble no more than the browser does. */
const TARGET_ONLY = ['scroll', 'scrollend', 'mouseenter', 'mouseleave', 'pointerenter', 'pointerleave'];

const isChange = ({ type, alias }: FoundHandler): boolean => (alias ?? type) === 'change';

function placeProps({ elements, container }: Branch, path: EventTarget[]): Placed[] {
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
  // React makes its change event out of another, once that has bubbled.
  return [
    ...inOrder.filter((handler) => !isChange(handler)).flatMap(place),
    ...inOrder.filter(isChange).map((handler) => at(handler, container, false)),
  ];
}

/** Gives React's part in each visit of a path. It throws if React's insides are not as expected. */
export function reactAlong(path: EventTarget[]): (visit: Visit) => Dispatcher[] {
  const placed = branchesOn(path).flatMap((branch) => placeProps(branch, path));
  return ({ target, capture }) => {
    const here = placed.filter(({ visit }) => visit.target === target && visit.capture === capture);
    if (here.length === 0 && !isContainer(target) && !reactEventsOf(target)) return [];
    const others = new Set<Listener>(withoutReactsOwn(listenersOn(target)));
    const handlers = here.map(({ handler }) => handler);
    return [{ library: 'React', owns: (listener) => !others.has(listener), handlers }];
  };
}
