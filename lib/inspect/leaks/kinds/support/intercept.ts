// Wraps a function of the platform while a check looks at its calls. A wrapper is a Proxy, so that the function's
// properties, its prototype and its subclasses work as before.
import { bare } from '../../../../core/support/bare.js';
import { Map, Object, Proxy, Reflect, Set, WeakMap, WeakSet } from '../../../../core/support/builtins.js';
import { descriptorOf } from '../../../../core/support/properties.js';
import { isFunction, isObject, memberOf, type AnyFunction } from '../../../../core/support/values.js';
import { lazyStack } from '../../../source/stack.js';
import type { Origin } from '../kind.js';

export interface Interceptor {
  /**
   * Is called before the function, and may change `args`. What it gives is called after it, unless it throws.
   * For a constructor, `self` is undefined and the result is the new object.
   * `given` has the arguments as the caller gave them, whatever another interceptor has changed.
   */
  onCall(self: unknown, args: unknown[], given: unknown[]): AfterCall | void;
  /** Is called if the function throws. */
  onThrow?(): void;
  /** Whether to see a call that is made during another. Default: false, since a patch may lie between two wrappers. */
  seesNested?: boolean;
  /** Whether to leave this function unwrapped. */
  skips?(present: AnyFunction): boolean;
}

/** `origin` is the stack from the function's caller up. */
export type AfterCall = (result: unknown, origin: Origin) => void;

/** One method, setter or constructor. */
interface Slot {
  holder: object;
  name: string;
  isSetter: boolean;
  interceptors: Set<Interceptor>;
  /** Its wrappers, each with the function that it wraps. */
  wrapped: WeakMap<object, AnyFunction>;
  /** The function that was wrapped last. */
  original: AnyFunction | undefined;
  /** It stays wrapped between checks. */
  isPinned: boolean;
}

const slotsByHolder = /* @__PURE__ */ new WeakMap<object, Map<string, Slot>>();
const slotsInUse = /* @__PURE__ */ new Set<Slot>();
const busy = /* @__PURE__ */ new WeakSet<Interceptor>();
let isPinning = false;
let isUnseen = false;

/** Makes the call, with the interceptors' first steps before it. */
function run(
  slot: Slot,
  self: unknown,
  args: unknown[],
  proceed: () => unknown,
): { result: unknown; afters: AfterCall[] } {
  const due = [...slot.interceptors].filter((one) => one.seesNested || !busy.has(one));
  const given = [...args];
  const afters = due.flatMap((one) => one.onCall(self, args, given) ?? []);
  for (const one of due) busy.add(one);
  try {
    return { result: proceed(), afters };
  } catch (error) {
    for (const one of due) one.onThrow?.();
    throw error;
  } finally {
    for (const one of due) busy.delete(one);
  }
}

function finish(afters: AfterCall[], result: unknown, origin: Origin): void {
  for (const after of afters) after(result, origin);
}

function createWrapper(slot: Slot, original: AnyFunction): AnyFunction {
  const wrapper: AnyFunction = new Proxy(
    original,
    bare<ProxyHandler<AnyFunction>>({
      apply(_target, self, args) {
        if (slot.interceptors.size === 0 || isUnseen) return Reflect.apply(original, self, args);
        const { result, afters } = run(slot, self, args, () => Reflect.apply(original, self, args));
        if (afters.length > 0) finish(afters, result, lazyStack());
        return result;
      },
      construct(_target, args, newTarget) {
        const kind = newTarget === wrapper ? original : newTarget;
        const { result, afters } = run(slot, undefined, args, () => Reflect.construct(original, args, kind));
        if (afters.length > 0) finish(afters, result, lazyStack());
        return result as object;
      },
      // Libraries look in the text for the name of a native function, which a Proxy's lacks.
      get(_target, name, receiver) {
        // A subclass has the wrapper as its prototype, and a text of its own.
        if (receiver !== wrapper) return Reflect.get(original, name, receiver);
        return name === 'toString' ? () => original.toString() : Reflect.get(original, name);
      },
    }),
  );
  slot.wrapped.set(wrapper, original);
  return wrapper;
}

const read = ({ holder, name, isSetter }: Slot): unknown =>
  isSetter ? descriptorOf(holder, name)?.set : Reflect.get(holder, name);

function write({ holder, name, isSetter }: Slot, from: AnyFunction, to: AnyFunction): void {
  if (isSetter) Reflect.defineProperty(holder, name, bare({ set: to }));
  else Reflect.set(holder, name, to);
  // So that `socket.constructor === WebSocket` still holds.
  const prototype = memberOf(from, 'prototype');
  if (isObject(prototype) && prototype.constructor === from) Reflect.set(prototype, 'constructor', to);
}

function wrap(slot: Slot): void {
  const present = read(slot);
  if (!isFunction(present) || slot.wrapped.has(present) || memberOf(present, '_isMockFunction')) return;
  if ([...slot.interceptors].some((one) => one.skips?.(present))) return;
  slot.original = present;
  write(slot, present, createWrapper(slot, present));
}

/** A patch that has come since stays, and the wrapper under it only passes calls on. */
function unwrap(slot: Slot): void {
  const present = read(slot) as AnyFunction;
  const original = slot.wrapped.get(present);
  if (original) write(slot, present, original);
  slot.original = undefined;
}

function slotFor(start: object, name: string, isSetter: boolean): Slot | undefined {
  let holder: object | null = start;
  while (holder && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder) as object | null;
  if (!holder || holder === Object.prototype) return undefined;
  const slots = slotsByHolder.get(holder) ?? new Map<string, Slot>();
  const slot = slots.get(name) ?? {
    ...{ holder, name, isSetter, original: undefined, isPinned: false },
    ...{ interceptors: new Set<Interceptor>(), wrapped: new WeakMap() },
  };
  slotsByHolder.set(holder, slots.set(name, slot));
  return slot;
}

/** The interceptions of one watch, which end together. */
export class Interceptions {
  readonly #all: [Slot, Interceptor][] = [];

  /** Looks at the calls of a method or a constructor, if the holder has it. */
  calls(holder: unknown, name: string, interceptor: Interceptor): void {
    this.#add(holder, name, false, interceptor);
  }

  /** Looks at the assignments to an accessor. */
  assignments(holder: unknown, name: string, interceptor: Interceptor): void {
    this.#add(holder, name, true, interceptor);
  }

  stop(): void {
    for (const [slot, interceptor] of this.#all.splice(0)) {
      const wasLast = slot.interceptors.delete(interceptor) && slot.interceptors.size === 0;
      if (wasLast) slotsInUse.delete(slot);
      if (wasLast && !slot.isPinned) unwrap(slot);
    }
  }

  #add(holder: unknown, name: string, isSetter: boolean, interceptor: Interceptor): void {
    const slot = isObject(holder) ? slotFor(holder, name, isSetter) : undefined;
    if (!slot) return;
    slot.interceptors.add(interceptor);
    slot.isPinned ||= isPinning;
    slotsInUse.add(slot);
    this.#all.push([slot, interceptor]);
    wrap(slot);
  }
}

/** Keeps the wrappers that `work` puts in place there for good, for code that takes a function into a variable. */
export function pinningWrappers(work: () => void): void {
  isPinning = true;
  try {
    work();
  } finally {
    isPinning = false;
  }
}

/** The name of a function whose wrapper the page has replaced with the original, if there is one. */
export const findRestored = (): string | undefined =>
  [...slotsInUse].find((slot) => slot.original !== undefined && read(slot) === slot.original)?.name;

/** Makes calls of a check's own, which no interceptor sees. */
export function unseen(work: () => void): void {
  isUnseen = true;
  try {
    work();
  } finally {
    isUnseen = false;
  }
}
