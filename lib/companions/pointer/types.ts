/** A place in client pixels. */
export interface Position {
  x: number;
  y: number;
}

/** What is known of one pointer. Every number is finite. */
export interface SinglePointerState {
  /** Whether it was pressed on the element and has not been released since. */
  isDown: boolean;
  /** Whether it is over the element. */
  isInside: boolean;
  /** In client pixels. */
  position: Position;
  /** In pixels a second. Zero once the pointer has rested for 100 ms. */
  velocity: { vx: number; vy: number };
  /** In pixels a second squared. Zero once the pointer has rested for 100 ms. */
  acceleration: { ax: number; ay: number };
  /** The length of `velocity`. */
  speed: number;
}

/** What `getState` gives: a copy. */
export interface PointerState {
  /** By `pointerId`. */
  pointers: Map<number, SinglePointerState>;
}

/** The options of a pointer manager. */
export interface PointerEventManagerConfig {
  /** In ms, for each handler that gives none, except of `click`, `dblclick` and `contextmenu`. Default 0. */
  debounceTime?: number;
  /** Where moves are heard. `'window'` and `'document'` follow a pointer outside the element. Default `'element'`. */
  moveEventTarget?: 'element' | 'window' | 'document';
}

/** Gets the event, and a copy of every pointer's state as that event left it. It may be async. */
type PointerHandler = (event: PointerEvent, pointers: PointerState['pointers']) => unknown;

/** Gets the event alone. It may be async. */
type ClickHandler = (event: MouseEvent) => unknown;

/** The handler that each type of event takes. */
export interface PubSubHandlers {
  /** A press on the element. */
  pointerdown?: PointerHandler;
  /** A release on the element, or anywhere if the press began on it. */
  pointerup?: PointerHandler;
  /** The last move of a frame. */
  pointermove?: PointerHandler;
  /** A pointer has come over the element. */
  pointerenter?: PointerHandler;
  /** A pointer has left the element. */
  pointerleave?: PointerHandler;
  /** The browser has taken a pointer over, as it does to scroll. */
  pointercancel?: PointerHandler;
  /** A click on the element. */
  click?: ClickHandler;
  /** A double click on the element. */
  dblclick?: ClickHandler;
  /** A context menu is about to open on the element. */
  contextmenu?: ClickHandler;
}

/** The types of event that `on` and `off` take. */
export type PubSubEventType = keyof PubSubHandlers;

/** Another name for `PubSubEventType`. */
export type PointerEventType = PubSubEventType;
