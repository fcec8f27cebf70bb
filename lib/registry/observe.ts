// Eventador's own listeners, on a signal or a window. They are passive, unlisted, and there only while needed.
import { putOn, takeOff } from './hand-down.js';
import type { Subscriber } from './model.js';
import { shared } from './shared.js';

/** All who need a target share one observer, so that nothing piles up on a long-lived one. */
export interface Observer {
  types: string[];
  handleEvent(event: Event): void;
  /** Weak, because a window or a signal must not keep an element alive. */
  users: Set<WeakRef<Subscriber>>;
}

const observers = new WeakMap<EventTarget, Observer>();

const OPTIONS = { capture: true, passive: true };

function leave(reference: WeakRef<EventTarget>, observer: Observer, user: WeakRef<Subscriber>): void {
  const target = reference.deref();
  if (observer.users.delete(user) && !observer.users.size && target) {
    observers.delete(target);
    for (const type of observer.types) takeOff(target, type, observer, OPTIONS);
  }
}

/**
 * Keeps an observer on the target until the subscriber ends, or is collected along with a dropped element.
 * Gives the one that was there already, or else `fresh`.
 */
export function observe<T extends Observer>(target: EventTarget, fresh: T, subscriber: Subscriber): T {
  const observer = (observers.get(target) ?? fresh) as T;
  const user = new WeakRef(subscriber);
  // Bound, since a closure might hold this function's target and subscriber.
  const cleanup = leave.bind(undefined, new WeakRef(target), observer, user);
  observers.set(target, observer);
  observer.users.add(user);
  // Adding again is harmless, and repairs a window that has navigated or been cleared by `document.open()`.
  for (const type of observer.types) putOn(target, type, observer, OPTIONS);
  (subscriber.cleanups ??= []).push(cleanup);
  shared().finalizer.register(subscriber, cleanup);
  return observer;
}
