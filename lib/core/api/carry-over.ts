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

/** The count and timers of one callback in one prop of one element. */
interface PropState {
  /** These two stand for the prop. */
  type: string;
  isCapture: boolean;
  subscriber: Subscriber;
  /** An equal callback that comes later in one of these gets a state of its own. React 16 reuses its own events. */
  handled: WeakSet<Event>;
  /** The number of its last call, among all calls on the element. */
  lastCall: number;
}

/** Options that change at every render leave a state behind each time, so the unused have to go. */
const MOST_STATES = 64;

const CAPTURING_PHASE = 1;

const statesOf = new WeakMap<EventTarget, PropState[]>();

const optionsOf = ({ native, extended }: Subscriber): object => ({ ...native, ...extended });

const isReactEvent = (event: unknown): event is ReactEvent =>
  !!memberOf(event, 'nativeEvent') && !!memberOf(event, 'currentTarget');

/** Finds the state for a callback with these options, or adds one. */
function stateFor(event: ReactEvent, own: Subscriber, states: PropState[]): PropState {
  const { type, nativeEvent } = event;
  const isCapture = event.eventPhase === CAPTURING_PHASE;
  const found = states.find((state) => {
    if (state.type !== type || state.isCapture !== isCapture) return false;
    return !state.handled.has(nativeEvent) && sameOptions(optionsOf(state.subscriber), optionsOf(own));
  });
  if (found) return found;
  const added: PropState = { type, isCapture, subscriber: own, handled: new WeakSet(), lastCall: 0 };
  states.push(added);
  return added;
}

/**
 * Gives the state that a callback is to use for this event, and leaves it for the next render's callback.
 * Only one that has never been called takes over another's; after that, its count and timers are its own.
 */
export function carryOver(event: unknown, own: Subscriber, isNew: boolean): Subscriber {
  if (!isReactEvent(event)) return own;
  const states = statesOf.get(event.currentTarget) ?? [];
  const state = stateFor(event, own, states);
  state.handled.add(event.nativeEvent);
  state.lastCall = Math.max(...states.map(({ lastCall }) => lastCall)) + 1;
  const isRecent = ({ lastCall }: PropState): boolean => lastCall > state.lastCall - MOST_STATES;
  statesOf.set(event.currentTarget, states.length > MOST_STATES ? states.filter(isRecent) : states);
  if (!isNew) state.subscriber = own;
  else if (state.subscriber !== own) end(own);
  return state.subscriber;
}
