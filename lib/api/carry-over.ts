// A callback written inline in a React render is made anew each time. This finds the one it succeeds.
import { sameOptions } from '../listener/same-options.js';
import { end } from '../registry/end.js';
import type { Subscriber } from '../registry/model.js';

export interface ReactEvent extends Event {
  nativeEvent: Event;
  currentTarget: EventTarget;
}

/** The place of one callback on one element. */
interface Seat {
  /** The event type and phase, which stand for the prop. */
  prop: string;
  subscriber: Subscriber;
  /** An equal callback that comes later in one of these events takes the next seat. */
  handled: WeakSet<ReactEvent>;
  /** The number of its last call, among all calls on the element. */
  lastCall: number;
}

/** Options that change at every render leave a seat behind each time, so the unused have to go. */
const MOST_SEATS = 64;

const CAPTURING_PHASE = 1;

const seatsOf = new WeakMap<EventTarget, Seat[]>();

const optionsOf = ({ native, extended }: Subscriber): object => ({ ...native, ...extended });

/**
 * Gives the state that a callback is to use for this event, and leaves it for the next render's callback.
 * Only one that has never been called takes over another's; after that, its count and timers are its own.
 */
export function takeSeat(event: ReactEvent, own: Subscriber, isNew: boolean): Subscriber {
  const seats = seatsOf.get(event.currentTarget) ?? [];
  const prop = event.type + (event.eventPhase === CAPTURING_PHASE);
  const seat = seats.find(
    (other) =>
      other.prop === prop &&
      !other.handled.has(event) &&
      sameOptions(optionsOf(other.subscriber), optionsOf(own)),
  ) ?? { prop, subscriber: own, handled: new WeakSet(), lastCall: 0 };
  const call = (seat.lastCall = Math.max(0, ...seats.map((other) => other.lastCall)) + 1);
  const isWanted = (other: Seat): boolean => !seats[MOST_SEATS] || other.lastCall > call - MOST_SEATS;
  seatsOf.set(event.currentTarget, [...new Set([...seats, seat])].filter(isWanted));
  seat.handled.add(event);
  if (!isNew) seat.subscriber = own;
  else if (seat.subscriber !== own) end(own);
  return seat.subscriber;
}
