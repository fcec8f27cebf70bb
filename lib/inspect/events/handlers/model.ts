import type { ListenerId } from '../../../core/types/listeners.js';
import type { Callback, Listener } from '../../../core/watching.js';

/** A function that would be called for an event. */
export interface Handler {
  /** What it is on. For a React prop or a delegated jQuery handler, the element that has the prop or matches. */
  target: EventTarget;
  /** The type of the browser's event. */
  type: string;
  /** Whether it runs on the event's way down. */
  capture: boolean;
  /** How it was attached: by `addEventListener`, by a property such as `onclick`, or through a library. */
  via: 'listener' | 'property' | 'jquery' | 'react' | 'vue';
  /** The function, or the listener object. */
  callback: Callback;
  /** Only a `'listener'` has one. */
  id: ListenerId | undefined;
}

/** A handler, with what is known of it besides. */
export interface FoundHandler extends Omit<Handler, 'id'> {
  /** The type that its author wrote, where the library serves that by another: `change` for `input`. */
  alias?: string | undefined;
  /** The listener through which it is called. */
  listener?: Listener | undefined;
}

/** What one library does at one visit of an event's path. */
export interface Dispatcher {
  library: string;
  /** Whether a listener there is the library's own, which only calls the handlers. */
  owns(listener: Listener): boolean;
  /** Of all types, in the order of the calls. */
  handlers: FoundHandler[];
}
