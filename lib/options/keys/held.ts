// What is held in one window, for the events that cannot say so themselves. It keeps no history.
import { Observer, Observers } from '../../core/native/observe.js';
import type { Subscriber } from '../../core/registry/model.js';
import { Map, Object, root, WeakMap } from '../../core/support/builtins.js';
import { clockTime } from '../../core/support/clock.js';
import { flagOf, isComposing, type InputEvent } from './flags.js';
import { pressOf, type Press } from './press.js';

/** By code, since a key may go up under another name than it went down. */
type Held = Map<string, Press>;

type Reaction = (tracker: KeyTracker, event: InputEvent, press: Press) => void;

/** How long after its event a motion still counts, in milliseconds. */
const MOTION_LASTS = 100;

const identityOf = ({ code, key }: Press): string => code || key;

const noteDown: Reaction = ({ held }, event, press) => {
  if (identityOf(press) && !isComposing(event)) held.set(identityOf(press), press);
};

const noteUp: Reaction = ({ held }, _event, press) => held.delete(identityOf(press));

const noteMotion: Reaction = ({ movedAt }, _event, press) => movedAt.set(press.key, clockTime());

/** After this, a release may never be reported. */
const releaseAll: Reaction = ({ held }) => held.clear();

/** An element's blur passes the window too, and does not count. */
const noteBlur: Reaction = ({ held }, event) => {
  if (event.eventPhase === event.AT_TARGET) held.clear();
};

const noteMenu: Reaction = (tracker, event) => {
  tracker.menu = event;
  // So that its element is let go even if no other event comes.
  root.setTimeout(() => tracker.settleMenu());
};

/** For the events that are heard only for their flags. */
const noteNothing: Reaction = () => {};

// A cancelled `pointerdown` suppresses the mouse events, so both kinds are needed.
const REACTIONS: Record<string, Reaction> = {
  keydown: noteDown,
  mousedown: noteDown,
  pointerdown: noteDown,
  keyup: noteUp,
  mouseup: noteUp,
  pointerup: noteUp,
  pointercancel: noteNothing,
  click: noteNothing,
  dragend: noteNothing,
  mousemove: noteMotion,
  wheel: noteMotion,
  contextmenu: noteMenu,
  blur: noteBlur,
  visibilitychange: releaseAll,
};

export class KeyTracker extends Observer {
  readonly types = Object.keys(REACTIONS);
  readonly held: Held = new Map();
  /** When the wheel last turned and the mouse last moved. */
  readonly movedAt = new Map<string, number>();
  /** A `contextmenu` whose outcome is not known yet. */
  menu: InputEvent | undefined;
  /** For the last `keyup`, what was held as it began. That goes with the event. */
  #beforeKeyUp: WeakMap<InputEvent, Held> | undefined;

  handleEvent(event: InputEvent): void {
    this.settleMenu();
    const press = pressOf(event);
    if (event.type === 'keyup') this.#beforeKeyUp = new WeakMap([[event, new Map(this.held)]]);
    this.#releaseByFlags(event, press);
    REACTIONS[event.type as string]?.(this, event, press);
  }

  /** A key counts during the event that releases it. */
  heldDuring(event: InputEvent): Held {
    this.settleMenu();
    return this.#beforeKeyUp?.get(event) ?? this.held;
  }

  isMoving(name: string): boolean {
    const movedAt = this.movedAt.get(name);
    return movedAt !== undefined && clockTime() - movedAt <= MOTION_LASTS;
  }

  /** An open menu swallows releases. Whether one opened is known only once its event's dispatch is over. */
  settleMenu(): void {
    if (!this.menu || this.menu.eventPhase !== this.menu.NONE) return;
    if (!this.menu.defaultPrevented) this.held.clear();
    this.menu = undefined;
  }

  /** Flags only ever release: a pinch is a `wheel` with `ctrlKey`, though Control is not down. */
  #releaseByFlags(event: InputEvent, press: Press): void {
    const metaWasDown = [press, ...this.held.values()].some(({ key }) => key === 'meta');
    // macOS reports no release of a key while Meta is down, so Meta's release stands for them all.
    const metaWentUp = metaWasDown && event.metaKey === false;
    for (const [identity, { key }] of this.held) {
      const isStillDown = flagOf(event, key) ?? !metaWentUp;
      if (!isStillDown) this.held.delete(identity);
    }
  }
}

const trackers = new Observers(() => new KeyTracker());

/** Tracks keys, buttons and motions in a window for as long as the subscriber lives. */
export const trackHeld = (view: EventTarget, subscriber: Subscriber): KeyTracker =>
  trackers.observe(view, subscriber);
