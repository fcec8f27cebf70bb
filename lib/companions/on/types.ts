// The type names of @thednp/event-listener. Each event is the DOM's own, with its targets narrowed to `T`.
import type { ListenerOptions } from '../../core/types/options.js';

type FormControl = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** The package declares these, but no DOM event has them. They are here so that its programs compile. */
interface DeclaredOnly<E> {
  /** @deprecated Undefined at run time. The event itself is the native one. */
  nativeEvent: E;
  /** @deprecated Undefined at run time. Read `defaultPrevented`. */
  isDefaultPrevented(): boolean;
  /** @deprecated Undefined at run time. */
  isPropagationStopped(): boolean;
  /** @deprecated Undefined at run time. DOM events are never pooled. */
  persist(): void;
}

/** The DOM event `E`, as a listener on a `T` gets it. */
export type NativeEvent<T = Element, E = Event> = Event &
  E &
  DeclaredOnly<E> & { target: T & EventTarget; currentTarget: T | null };

/** An event of the user interface, such as `select`. */
export type UIEvent<T = Element, E = globalThis.UIEvent> = NativeEvent<T, E> &
  globalThis.UIEvent & { view: Window };

/** A click, or a press or move of the mouse. */
export type MouseEvent<T = Element, E = globalThis.MouseEvent> = UIEvent<T, E> & globalThis.MouseEvent;

/** A step of drag and drop. */
export type DragEvent<T = Element> = MouseEvent<T, globalThis.DragEvent> & { dataTransfer: DataTransfer };

/** A press or move of a mouse, a pen or a finger. */
export type PointerEvent<T = Element> = MouseEvent<T, globalThis.PointerEvent> & {
  pointerType: 'mouse' | 'pen' | 'touch';
};

/** A turn of the wheel. */
export type WheelEvent<T = Element> = MouseEvent<T, globalThis.WheelEvent>;

/** A change in the fingers on the screen. */
export type TouchEvent<T = Element> = UIEvent<T, globalThis.TouchEvent>;

/** A press or release of a key. */
export type KeyboardEvent<T = Element> = UIEvent<T, globalThis.KeyboardEvent> & {
  /** @deprecated Undefined at run time. */
  locale: string;
};

/** A step of an input method's composition. */
export type CompositionEvent<T = Element> = NativeEvent<T, globalThis.CompositionEvent>;

/** A move of the focus between a `T` and an `R`. */
export type FocusEvent<T = Element, R = Element> = NativeEvent<T, globalThis.FocusEvent> & {
  relatedTarget: R | null;
};

/** A cut, copy or paste. */
export type ClipboardEvent<T = Element> = NativeEvent<T, globalThis.ClipboardEvent> & {
  clipboardData: DataTransfer;
};

/** An event of a form or of one of its fields. */
export type FormEvent<T = FormControl> = NativeEvent<T>;

/** A change of a field's value. */
export type ChangeEvent<T = FormControl> = NativeEvent<T>;

/** The start, a repeat or the end of a CSS animation. */
export type AnimationEvent<T = Element> = NativeEvent<T, globalThis.AnimationEvent>;

/** The start or the end of a CSS transition. */
export type TransitionEvent<T = Element> = NativeEvent<T, globalThis.TransitionEvent>;

/** A listener for an `AnimationEvent` on a `T`. */
export type AnimationEventHandler<T = Element> = (event: AnimationEvent<T>) => void;

/** A listener for a `ChangeEvent` on a `T`. */
export type ChangeEventHandler<T = Element> = (event: ChangeEvent<T>) => void;

/** A listener for a `ClipboardEvent` on a `T`. */
export type ClipboardEventHandler<T = Element> = (event: ClipboardEvent<T>) => void;

/** A listener for a `CompositionEvent` on a `T`. */
export type CompositionEventHandler<T = Element> = (event: CompositionEvent<T>) => void;

/** A listener for a `DragEvent` on a `T`. */
export type DragEventHandler<T = Element> = (event: DragEvent<T>) => void;

/** A listener for a `FocusEvent` on a `T`. */
export type FocusEventHandler<T = Element> = (event: FocusEvent<T>) => void;

/** A listener for a `FormEvent` on a `T`. */
export type FormEventHandler<T = Element> = (event: FormEvent<T>) => void;

/** A listener for a `KeyboardEvent` on a `T`. */
export type KeyboardEventHandler<T = Element> = (event: KeyboardEvent<T>) => void;

/** A listener for a `MouseEvent` on a `T`. */
export type MouseEventHandler<T = Element> = (event: MouseEvent<T>) => void;

/** A listener for a `NativeEvent` on a `T`. */
export type NativeEventHandler<T = Element> = (event: NativeEvent<T>) => void;

/** A listener for a `PointerEvent` on a `T`. */
export type PointerEventHandler<T = Element> = (event: PointerEvent<T>) => void;

/** A listener for a `TouchEvent` on a `T`. */
export type TouchEventHandler<T = Element> = (event: TouchEvent<T>) => void;

/** A listener for a `TransitionEvent` on a `T`. */
export type TransitionEventHandler<T = Element> = (event: TransitionEvent<T>) => void;

/** A listener for a `UIEvent` on a `T`. */
export type UIEventHandler<T = Element> = (event: UIEvent<T>) => void;

/** A listener for a `WheelEvent` on a `T`. */
export type WheelEventHandler<T = Element> = (event: WheelEvent<T>) => void;

/** What the package listens on. `on` takes any other `EventTarget` too. */
export type PossibleEventTarget = Element | Document | Window | MediaQueryList;

/** The listeners of one target for one type, each with its options as given. */
export type EventRegistryEntry<T = EventTarget, H = NativeEventHandler<T>> = Map<
  H,
  ListenerOptions | boolean | undefined
>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a listener of any kind is looked up, or taken out and called
type AnyEntry = EventRegistryEntry<EventTarget, any>;

/** The listeners for one type, by target. */
interface ByTarget extends Map<PossibleEventTarget, AnyEntry> {
  get(target: EventTarget): AnyEntry | undefined;
  has(target: EventTarget): boolean;
}

/** The type of `registry`. At run time, an event type that has no listener gives undefined. */
export type EventsRegistry = Record<string, ByTarget>;
