// A callback written inline in a React render is made anew each time. This finds the one it succeeds.
import { sameOptions } from '../listener/same-options.js';
import { end } from '../registry/end.js';
import type { Subscriber } from '../registry/model.js';
import { Math, WeakMap, WeakSet } from '../support/builtins.js';
import { memberOf } from '../support/values.js';

interface ReactEvent extends Event {
  nativeEvent: Event;
  currentTarget: EventTarget;
}

/** The place of one callback on one element. */
interface Seat {
  /** These two stand for the prop. */
  type: string;
  isCapture: boolean;
  subscriber: Subscriber;
  /** An equal callback that comes later in one of these takes the next seat. React 16 reuses its own events. */
  handled: WeakSet<Event>;
  /** The number of its last call, among all calls on the element. */
  lastCall: number;
}

/** Options that change at every render leave a seat behind each time, so the unused have to go. */
const MOST_SEATS = 64;

const CAPTURING_PHASE = 1;

const seatsOf = new WeakMap<EventTarget, Seat[]>();

const optionsOf = ({ native, extended }: Subscriber): object => ({ ...native, ...extended });

export const isReactEvent = (event: unknown): event is ReactEvent =>
  !!memberOf(event, 'nativeEvent') && !!memberOf(event, 'currentTarget');

/** Finds the seat for a callback with these options, or adds one. */
function seatFor(event: ReactEvent, own: Subscriber, seats: Seat[]): Seat {
  const { type, nativeEvent } = event;
  const isCapture = event.eventPhase === CAPTURING_PHASE;
  const found = seats.find((seat) => {
    if (seat.type !== type || seat.isCapture !== isCapture) return false;
    return !seat.handled.has(nativeEvent) && sameOptions(optionsOf(seat.subscriber), optionsOf(own));
  });
  if (found) return found;
  const added: Seat = { type, isCapture, subscriber: own, handled: new WeakSet(), lastCall: 0 };
  seats.push(added);
  return added;
}

/**
 * Gives the state that a callback is to use for this event, and leaves it for the next render's callback.
 * Only one that has never been called takes over another's; after that, its count and timers are its own.
 */
export function takeSeat(event: ReactEvent, own: Subscriber, isNew: boolean): Subscriber {
  const seats = seatsOf.get(event.currentTarget) ?? [];
  const seat = seatFor(event, own, seats);
  seat.handled.add(event.nativeEvent);
  seat.lastCall = Math.max(...seats.map(({ lastCall }) => lastCall)) + 1;
  const isRecent = ({ lastCall }: Seat): boolean => lastCall > seat.lastCall - MOST_SEATS;
  seatsOf.set(event.currentTarget, seats.length > MOST_SEATS ? seats.filter(isRecent) : seats);
  if (!isNew) seat.subscriber = own;
  else if (seat.subscriber !== own) end(own);
  return seat.subscriber;
}
