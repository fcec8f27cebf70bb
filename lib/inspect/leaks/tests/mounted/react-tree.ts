// React's roots and fibers, from 16.13 on. Its DevTools hook would have to be there before react-dom is loaded.
import { Object, Reflect, Set, WeakRef } from '../../../../core/support/builtins.js';
import { homeGlobal } from '../../../../core/support/globals.js';
import { isNode } from '../../../../core/support/nodes.js';
import { isFunction, memberOf } from '../../../../core/support/values.js';
import { watch } from '../../../../core/watching.js';

/** React 19 keeps an effect's clean-up on its `inst`, and the others on the effect. */
export interface Effect {
  create: unknown;
  destroy?: unknown;
  inst?: { destroy?: unknown };
  next: Effect;
}

export interface Fiber {
  type: unknown;
  stateNode: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  /** The same component in the other of React's two trees. */
  alternate: Fiber | null;
  memoizedProps: object | null;
  updateQueue: { lastEffect?: Effect | null } | null;
  /** In development: the component that has rendered it. */
  _debugOwner?: Fiber | null;
}

export interface Root {
  current: Fiber;
}

/** A suite that never unmounts has thousands of older roots, so only the latest are looked at. */
const MOST_OLDER_ROOTS = 10;

/** React 17 and later listen for this on each container, but only at its first use. */
const ROOT_EVENT = 'auxclick';

let olderContainers: WeakRef<object>[] = [];

/** React adds a random text to the names of its properties. */
export function fiberUnder(prefix: RegExp, node: object): Fiber | undefined {
  const key = Object.keys(node).find((name) => prefix.test(name));
  return (key && (Reflect.get(node, key) as Fiber | null)) || undefined;
}

const rootIn = (container: object | undefined): Root[] => {
  // React 16 spells it with an "e" at the end.
  const fiber = container && fiberUnder(/^__reactContainere?\$/, container);
  return fiber ? [fiber.stateNode as Root] : [];
};

/** The body and its last children, for React 16 and for a root from before the first check. */
function usualContainers(): object[] {
  const body = homeGlobal().document?.body;
  const found: Element[] = body ? [body] : [];
  for (let child = body?.lastElementChild; child; child = child.previousElementSibling)
    if (found.push(child) > MOST_OLDER_ROOTS) break;
  return found;
}

/** Finds the roots through one check. */
export class Roots {
  readonly #containers = new Set<object>();
  readonly stop = watch({
    added: ({ target, type }) => {
      if (type !== ROOT_EVENT || !isNode(target) || this.#containers.has(target)) return;
      this.#containers.add(target);
      olderContainers = [...olderContainers.slice(1 - MOST_OLDER_ROOTS), new WeakRef(target)];
    },
  });

  /** Those that have been made during the check or, where there are none, some older ones. */
  now(): Root[] {
    const made = [...this.#containers].flatMap(rootIn);
    if (made.length > 0) return made;
    return [...new Set([...olderContainers.map((one) => one.deref()), ...usualContainers()])].flatMap(rootIn);
  }
}

/** These fibers and all below them. */
export function fibersFrom(tops: (Fiber | null)[]): Set<Fiber> {
  const fibers = new Set(tops.filter((top) => top !== null));
  for (const fiber of fibers) {
    // The older tree still leads to what has been deleted since, which has lost its way back.
    for (let child = fiber.child; child; child = child.sibling) if (child.return) fibers.add(child);
  }
  return fibers;
}

/** The function or class, also behind `forwardRef`. */
export function codeOf({ type }: Fiber): unknown {
  const code = isFunction(type) ? type : memberOf(type, 'render');
  return isFunction(code) ? code : undefined;
}

export function effectsOf(fiber: Fiber): Effect[] {
  const last = fiber.updateQueue?.lastEffect;
  const effects = last?.create ? [last] : [];
  for (let effect = effects[0]?.next; effect && effect !== last; effect = effect.next) effects.push(effect);
  return effects;
}
