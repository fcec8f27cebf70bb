// Reports each `preventDefault()` and `stopPropagation()`, by wrapping them while something records.
import { bare } from '../../../core/support/bare.js';
import { Object, Reflect, Set, WeakMap, WeakRef, WeakSet } from '../../../core/support/builtins.js';
import type { AnyFunction } from '../../../core/support/values.js';
import { captureStack, framesOf } from '../../source/index.js';

export type Effect = 'cancels' | 'stops' | 'stopsAtOnce';

export interface Observer {
  /** Comes before the effect. What it gives is notified if there is one. */
  expect(event: Event): EffectReceiver | undefined;
}

export interface EffectReceiver {
  needsStack(effect: Effect): boolean;
  noteEffect(effect: Effect, stack: string | undefined): void;
}

interface Member {
  name: string;
  part: 'value' | 'set';
  effect: Effect;
}

const MEMBERS: Member[] = [
  { name: 'preventDefault', part: 'value', effect: 'cancels' },
  { name: 'returnValue', part: 'set', effect: 'cancels' },
  { name: 'stopPropagation', part: 'value', effect: 'stops' },
  { name: 'cancelBubble', part: 'set', effect: 'stops' },
  { name: 'stopImmediatePropagation', part: 'value', effect: 'stopsAtOnce' },
];

const observers = new Set<Observer>();

/** Held weakly, so that a frame can go during a recording. */
let patched: WeakRef<Event>[] = [];
let isPatched = new WeakSet<Event>();
const originals = new WeakMap<object, AnyFunction>();

function wrapMethod(original: AnyFunction, { name, effect }: Member): AnyFunction {
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const event = this as Event;
    const receivers = [...observers].flatMap((observer) => observer.expect(event) ?? []);
    if (receivers.length === 0) return Reflect.apply(original, this, args);
    const wasCancelled = event.defaultPrevented;
    const result = Reflect.apply(original, this, args);
    const hasEffect = effect === 'cancels' ? event.defaultPrevented && !wasCancelled : event.cancelBubble;
    if (hasEffect) {
      const stack = receivers.some((one) => one.needsStack(effect)) ? captureStack() : undefined;
      for (const receiver of receivers) receiver.noteEffect(effect, stack);
    }
    return result;
  }
  originals.set(wrapper, original);
  return Object.defineProperty(wrapper, 'name', { value: name });
}

/** Gives each member the function that `replace` makes of its present one, if any. */
function replaceMembers(
  prototype: Event,
  replace: (present: AnyFunction, member: Member) => AnyFunction | undefined,
): void {
  for (const member of MEMBERS) {
    const present = Object.getOwnPropertyDescriptor(prototype, member.name)?.[member.part];
    const replacement = present && replace(present, member);
    if (replacement) Reflect.defineProperty(prototype, member.name, bare({ [member.part]: replacement }));
  }
}

/** Adds an observer, and wraps the methods of this prototype if they are not wrapped yet. */
export function observe(observer: Observer, prototype: Event): void {
  observers.add(observer);
  if (isPatched.has(prototype)) return;
  isPatched.add(prototype);
  patched.push(new WeakRef(prototype));
  replaceMembers(prototype, wrapMethod);
}

/** The last to leave puts the methods back. One that other code has wrapped since stays, and only passes calls on. */
export function stopObserving(observer: Observer): void {
  observers.delete(observer);
  if (observers.size > 0) return;
  for (const reference of patched) {
    const prototype = reference.deref();
    if (prototype) replaceMembers(prototype, (present) => originals.get(present));
  }
  patched = [];
  isPatched = new WeakSet();
}

function isRelay(line: string): boolean {
  const [frame] = framesOf(line);
  return MEMBERS.some(({ name }) => name === frame?.name);
}

/** jQuery's and React's events have methods of the same names, which pass the call on. Their caller is the one to name. */
export function withoutRelays(stack: string): string {
  const lines = stack.split('\n');
  while (lines[0] !== undefined && isRelay(lines[0])) lines.shift();
  return lines.join('\n');
}
