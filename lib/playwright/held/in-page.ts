// The half of the kind 'held' that runs in the page.
import { bare } from '../../core/support/bare.js';
import { Array, Map, Object, Proxy, Reflect, Set, WeakRef } from '../../core/support/builtins.js';
import { isNode } from '../../core/support/nodes.js';
import { captureStack } from '../../core/support/stacks.js';
import { isFunction, isObject, type AnyFunction, type Fields } from '../../core/support/values.js';
import { allListeners } from '../../core/watching.js';
import type { Tracker } from '../../inspect/leaks/tracker.js';

const weakly = (objects: object[]): WeakRef<object>[] => objects.map((object) => new WeakRef(object));

/**
 * Points out objects to the reader of the next snapshot. A WeakRef shows there, and keeps nothing alive.
 * @param idOffset is added to each resource's id.
 */
export function createMarks(tracker: Tracker, idOffset: number): Fields {
  const found = tracker.found().map(([, one]) => one);
  const wrapped = allListeners().filter(
    ({ handler, callback, target }) => handler !== callback && (!isNode(target) || target.isConnected),
  );
  const ofLoops = found.flatMap(({ standing, holds = [] }) => (standing === 'renewing' ? holds : []));
  const marks = bare<Fields>({ roots: weakly([...wrapped.map(({ callback }) => callback), ...ofLoops]) });
  for (const { creation, holds = [], host } of found) {
    marks[`holds ${creation.id + idOffset}`] = weakly(holds);
    marks[`hosts ${creation.id + idOffset}`] = weakly(host ? [host] : []);
  }
  return marks;
}

/** What a container's lines have added in one run, and have not taken out since. */
export type Additions = { stack: string; count: number }[];

/** More than this many additions in one run name no further line. */
const MOST_ADDITIONS = 2000;

/** What a container is to those who look at it. */
interface Access {
  /** The number of its entries whose values are not null or undefined. */
  size(): number;
  has(entry: unknown): boolean;
}

function isOf(Kind: { prototype: { has(key: unknown): boolean } }, value: object): boolean {
  try {
    Kind.prototype.has.call(value, 0);
    return true;
  } catch {
    return false;
  }
}

const countPresent = (values: Iterable<unknown>): number =>
  [...values].filter((value) => value != null).length;

function accessTo(container: object): Access {
  if (isOf(Map, container)) {
    const map = container as Map<unknown, unknown>;
    return {
      size: () => countPresent(Map.prototype.values.call(map)),
      has: (key) => Map.prototype.get.call(map, key) != null,
    };
  }
  if (isOf(Set, container)) {
    return {
      size: () => countPresent(Set.prototype.values.call(container)),
      has: (value) => Set.prototype.has.call(container, value),
    };
  }
  if (Array.isArray(container))
    return { size: () => countPresent(Object.values(container)), has: (value) => container.includes(value) };
  // By descriptors, so that no getter runs.
  const valueOf = (key: unknown): unknown => {
    const descriptor = Reflect.getOwnPropertyDescriptor(container, key as PropertyKey);
    return descriptor?.get ?? descriptor?.value;
  };
  return {
    size: () => countPresent(Reflect.ownKeys(container).map(valueOf)),
    has: (key) => valueOf(key) != null,
  };
}

/** Follows a container that has grown, and finds the lines that add to it. */
export class ContainerWatch {
  readonly #container: object;
  readonly #access: Access;
  readonly #added: { stack: string; entry: unknown }[] = [];
  #restore: (() => void) | undefined;

  constructor(container: object) {
    this.#container = container;
    this.#access = accessTo(container);
  }

  size(): number {
    return this.#access.size();
  }

  /** A new key or index, and the methods `set` and `add`, are all looked up in the prototype. So a Proxy there sees them. */
  trap(): void {
    const container = this.#container;
    const prototype = Object.getPrototypeOf(container) as object | null;
    const isCollection = isOf(Map, container) || isOf(Set, container);
    const note = (entry: unknown, stack: string): void => {
      if (this.#added.length < MOST_ADDITIONS)
        this.#added.push({ stack, entry: isObject(entry) ? new WeakRef(entry) : entry });
    };
    const has = this.#access.has;
    const noting = (method: AnyFunction): AnyFunction =>
      function (this: unknown, ...args) {
        if (this === container && !has(args[0])) note(args[0], captureStack());
        return Reflect.apply(method, this, args);
      };
    const proxy = new Proxy(
      Object.create(prototype) as object,
      bare<ProxyHandler<object>>({
        get(target, key, receiver) {
          const member: unknown = Reflect.get(target, key, receiver);
          return isCollection && (key === 'set' || key === 'add') && isFunction(member)
            ? noting(member)
            : member;
        },
        set(target, key, value, receiver) {
          if (receiver === container) note(Array.isArray(container) ? value : key, captureStack());
          return Reflect.set(target, key, value, receiver);
        },
      }),
    );
    if (!Reflect.setPrototypeOf(container, proxy)) return;
    this.#restore = () =>
      Object.getPrototypeOf(container) === proxy && Reflect.setPrototypeOf(container, prototype);
  }

  untrap(): void {
    this.#restore?.();
    this.#restore = undefined;
  }

  additions(): Additions {
    const counts = new Map<string, number>();
    for (const { stack, entry } of this.#added) {
      const value = isObject(entry) ? (entry as WeakRef<object>).deref() : entry;
      if (value != null && this.#access.has(value)) counts.set(stack, (counts.get(stack) ?? 0) + 1);
    }
    return [...counts].map(([stack, count]) => ({ stack, count }));
  }
}
