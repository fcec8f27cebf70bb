// What is held in one window, for the events that cannot say so themselves. It keeps no history.
import type { Subscriber } from '../registry/model.js';
import { observe, type Observer } from '../registry/observe.js';
import { clockTime } from '../support/clock.js';
import { flagOf, isComposing, pressOf, type InputEvent, type Press } from './read-event.js';

/** By code, since a key may go up under another name than it went down. */
export type Held = Map<string, Press>;

export interface Tracker extends Observer {
  held: Held;
  /** For the last `keyup`, what was held as it began. That goes with the event. */
  before?: WeakMap<InputEvent, Held>;
  /** A `contextmenu` whose outcome is not known yet. */
  menu?: InputEvent | undefined;
  /** When the wheel last turned and the mouse last moved. */
  movedAt: Map<string, number>;
}

// A cancelled `pointerdown` suppresses the mouse events, so both kinds are needed.
const TRACKED =
  'keydown keyup mousedown mouseup pointerdown pointerup pointercancel click dragend mousemove wheel contextmenu blur visibilitychange';

/** An open menu swallows releases. Whether one opened is known only once its event's dispatch is over. */
function settleMenu(tracker: Tracker): void {
  const { menu } = tracker;
  if (!menu || menu.eventPhase) return;
  if (!menu.defaultPrevented) tracker.held.clear();
  tracker.menu = undefined;
}

/** A key counts during the event that releases it. */
export function heldDuring(event: InputEvent, tracker: Tracker): Held {
  settleMenu(tracker);
  return tracker.before?.get(event) ?? tracker.held;
}

function handleEvent(this: Tracker, event: InputEvent): void {
  settleMenu(this);
  const { held } = this;
  const type = event.type as string;
  const press = pressOf(event);
  const code = press[1] || (press[0] as string);
  if (type === 'keyup') this.before = new WeakMap([[event, new Map(held)]]);
  // Flags only ever release: a pinch is a `wheel` with `ctrlKey`, though Control is not down.
  // And macOS reports no release of a key while Meta is down, so Meta's release stands for them all.
  const metaWentUp = event.metaKey === false && [press, ...held.values()].some(([key]) => key === 'meta');
  for (const [other, [key]] of held) if (!(flagOf(event, key as string) ?? !metaWentUp)) held.delete(other);

  if (/up/.test(type)) held.delete(code);
  else if (/down/.test(type)) {
    if (code && !isComposing(event)) held.set(code, press);
  } else if (type === code) this.movedAt.set(type, clockTime());
  else if (/menu/.test(type)) {
    this.menu = event;
    // So that its element is let go even if no other event comes.
    setTimeout(settleMenu, 0, this);
  }
  // After these a release may never be reported. An element's blur passes the window too, and is not one of them.
  else if (/visib/.test(type) || (type === 'blur' && event.eventPhase === event.AT_TARGET)) held.clear();
}

/** Tracks keys, buttons and motions in a window for as long as the subscriber lives. */
export const trackHeld = (window: EventTarget, subscriber: Subscriber): Tracker =>
  observe(
    window,
    {
      types: TRACKED.split(' '),
      handleEvent,
      users: new Set(),
      held: new Map(),
      movedAt: new Map(),
    } as Tracker,
    subscriber,
  );
