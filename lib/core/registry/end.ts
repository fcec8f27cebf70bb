import { WeakMap, WeakRef } from '../support/builtins.js';
import { withArguments } from '../support/values.js';
import { whenCollected } from './collected.js';
import type { Listener, Subscriber } from './model.js';
import { shared } from './shared.js';
import { extract } from './tables.js';

export const isListener = (subscriber: Subscriber): subscriber is Listener => subscriber.target !== undefined;

/** Whether the browser has a wrapper of ours, and not the callback itself. */
export const isWrapped = (subscriber: Subscriber): boolean => subscriber.pipeline !== undefined;

/** Takes a listener away from the browser. */
export function detach({ route, target, type, handler, browserOptions }: Listener): void {
  try {
    route.remove(target, type, handler, browserOptions);
  } catch {
    // A frame that has gone to another origin refuses, but has dropped the listener already.
  }
}

function cleanUp(subscriber: Subscriber, cleanups: (() => void)[]): void {
  const outlivesItsListener = !isWrapped(subscriber) && subscriber.native.signal?.aborted === false;
  if (outlivesItsListener) (shared().outlived ??= new WeakMap()).set(subscriber.callback, true);
  subscriber.pending = undefined;
  subscriber.stopTimer?.();
  for (const cleanup of cleanups.splice(0)) cleanup();
}

/**
 * The one way in which a listener or a made callback ends.
 * @param browserRemovesIt is true for a plain `once` listener that is about to be called.
 */
export function endWith(subscriber: Subscriber, browserRemovesIt: boolean): void {
  if (!subscriber.live) return;
  subscriber.live = false;
  if (isListener(subscriber)) {
    // It has no table yet if it ends while it is being added.
    if (subscriber.table) extract(subscriber);
    if (!browserRemovesIt) detach(subscriber);
  }
  if (subscriber.cleanups) cleanUp(subscriber, subscriber.cleanups);
}

export const end = (subscriber: Subscriber): void => endWith(subscriber, false);

/** An abort removes a listener before the abort event is dispatched, so whoever finds one checks its signal. */
export function ifLive<T extends Subscriber>(subscriber: T | undefined): T | undefined {
  if (subscriber?.native.signal?.aborted) end(subscriber);
  return subscriber?.live ? subscriber : undefined;
}

/** Calls `cleanup` when the subscriber ends, or at once if it has. */
export function whenEnded(subscriber: Subscriber, cleanup: () => void): void {
  if (subscriber.live) (subscriber.cleanups ??= []).push(cleanup);
  else cleanup();
}

type Members = Set<WeakRef<Subscriber>>;

function leave(members: Members, member: WeakRef<Subscriber>, onEmpty: () => void): void {
  if (members.delete(member) && members.size === 0) onEmpty();
}

/** Keeps a subscriber in a set, weakly, until it ends or is collected along with a dropped element. */
export function addWeakMember(subscriber: Subscriber, members: Members, onEmpty: () => void): void {
  const member = new WeakRef(subscriber);
  members.add(member);
  // A closure might hold the subscriber.
  const cleanup = withArguments(leave, members, member, onEmpty);
  whenEnded(subscriber, cleanup);
  whenCollected(subscriber, cleanup);
}

/** The members of such a set that are still live. */
export function liveMembers(members: Members | undefined): Subscriber[] {
  return [...(members ?? [])].flatMap((member) => ifLive(member.deref()) ?? []);
}
