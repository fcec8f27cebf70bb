import type { ListenerOptions } from '../core/types/options.js';

/** The options of `onOutside` and `onHold`. They mean what they do for a listener, and count calls. */
export type InteractionOptions<E = Event> = Pick<
  ListenerOptions<E>,
  'signal' | 'once' | 'max' | 'when' | 'group'
>;

/** The click, or the window's `blur` where the focus has gone into a frame. */
export type OutsideEvent = MouseEvent | FocusEvent;

type MaybeElement = Element | null | undefined | false;

/** What a function may give `onOutside`. An element that is not there yet is left out. */
export type OutsideElements = MaybeElement | Iterable<MaybeElement> | NodeListOf<Element> | HTMLCollection;

/** The options of `onOutside`. */
export interface OutsideOptions extends InteractionOptions<OutsideEvent> {
  /** Count every mouse button, and not only the main one. Default: false. */
  anyButton?: boolean | null | undefined;
}

/** The options of `onHold`. */
export interface HoldOptions<E = PointerEvent | KeyboardEvent> extends InteractionOptions<E> {
  /** How long to hold, in milliseconds. Default: 500. */
  after?: number | string | null | undefined;
  /** The key or chord to hold, or a list of which any will do. Default: the primary pointer. */
  keys?: string | readonly string[] | null | undefined;
}

/** What a shortcut does. It returns `false` to pass the press on to the next layer. */
export type ShortcutCallback = (event: KeyboardEvent) => unknown;

/** The long form of a binding. */
export interface Shortcut {
  /** What it does. It returns `false` to pass the press on to the next layer. */
  run: ShortcutCallback;
  /** Plain text for `listShortcuts`. */
  description?: string | null | undefined;
  /** Whether it runs in a field. Default: only Escape, function keys and chords with Control or Meta do. */
  inFields?: boolean | null | undefined;
  /** Whether it runs again at each auto-repeat. Default: false. */
  repeat?: boolean | null | undefined;
}

/** The options of `shortcuts`. */
export interface ShortcutsOptions extends Pick<ListenerOptions, 'signal' | 'group'> {
  /** The layer gets only the presses made in this, and if modal those with the focus on the body. Default: the window. */
  target?: EventTarget | undefined;
  /** Hide all older layers. Default: false. */
  modal?: boolean | null | undefined;
  /** The longest pause between the steps of a sequence, in milliseconds. Default: 1000. */
  sequenceTimeout?: number | string | null | undefined;
}

/** One line of a help sheet. */
export interface ListedShortcut {
  /** The entry, as it was written. */
  keys: string;
  /** The same for people, as `formatKeys` gives it. */
  label: string;
  /** The binding's description, if it has one. */
  description: string | undefined;
}
