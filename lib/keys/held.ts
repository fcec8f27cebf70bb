// What is held in one window, for the events that cannot say so themselves. It keeps no history.
import type { Subscriber } from '../registry/model.js';
import { observe, type Observer } from '../registry/observe.js';
import { flagOf, isComposing, pressOf, type InputEvent, type Press } from './read-event.js';

/** By code, since a key may go up under another name than it went down. */
export type Held = Map<string, Press>;

export interface Tracker extends Observer {
  held: Held;
  /** For the last event that released something, what was held as it began. That goes with the event. */
  before?: WeakMap<InputEvent, Held>;
  /** When the wheel last turned and the mouse last moved. */
  movedAt: Map<string, number>;
}

// A cancelled `pointerdown` suppresses the mouse events, so both kinds are needed.
const TRACKED =
  'keydown keyup mousedown mouseup pointerdown pointerup pointercancel click dragend mousemove wheel contextmenu blur visibilitychange';

/** A key counts during the event that releases it. */
export const heldDuring = (event: InputEvent, tracker: Tracker | undefined): Held | undefined =>
  tracker?.before?.get(event) ?? tracker?.held;

function handleEvent(this: Tracker, event: InputEvent): void {
  const { held } = this;
  const before = [...held];
  const type = event.type as string;
  const press = pressOf(event);
  const code = press[1] || (press[0] as string);
  // Flags only ever release: a pinch is a `wheel` with `ctrlKey`, though Control is not down.
  // And macOS reports no release of a key while Meta is down, so Meta's release stands for them all.
  const metaWentUp = event.metaKey === false && before.some(([, [key]]) => key === 'meta');
  for (const [other, [key]] of before) if (!(flagOf(event, key as string) ?? !metaWentUp)) held.delete(other);

  if (/up/.test(type)) held.delete(code);
  else if (/down/.test(type)) {
    if (code && !isComposing(event)) held.set(code, press);
  } else if (type === code) this.movedAt.set(type, performance.now());
  // After these a release may never be reported. An element's blur passes the window too, and is not one of them.
  else if (/menu|visib/.test(type) || (type === 'blur' && event.eventPhase === event.AT_TARGET)) held.clear();

  if (before.some(([other]) => !held.has(other))) this.before = new WeakMap([[event, new Map(before)]]);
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
