import type { ListenerId } from '../../../core/types/listeners.js';
import type { Callback, Listener } from '../../../core/watching.js';
import type { Visit } from '../path.js';
import type { Replace } from '../swap.js';

/** A function that would be called for an event. */
export interface Handler {
  /** What it is on. For a handler that a library delegates, the element that has it or matches. */
  target: EventTarget;
  /** The type of the browser's event. */
  type: string;
  /** Whether it runs on the event's way down. */
  capture: boolean;
  /** How it was attached: by `addEventListener`, by a property such as `onclick`, or through a library. */
  via:
    'listener' | 'property' | 'jquery' | 'react' | 'vue' | 'preact' | 'svelte' | 'solid' | 'lit' | 'angular';
  /** The function, or the listener object. */
  callback: Callback;
  /** Only a `'listener'` has one. */
  id: ListenerId | undefined;
}

/** Acts on one of the handlers that share a listener. It keeps neither the handler nor its target alive. */
export interface HandlerControl {
  key: string;
  isPaused(): boolean;
  pause(): void;
  resume(): void;
  remove(): void;
}

/** A handler, with what is known of it besides. */
export interface FoundHandler extends Omit<Handler, 'id'> {
  /** The type that its author wrote, where the library serves that by another: `change` for `input`. */
  alias?: string | undefined;
  /** The listener through which it is called. */
  listener?: Listener | undefined;
  library?: Library;
  /** Lets a recording see its call. */
  replace?: Replace;
  /** Whether the library lets this event through to it, where it has a filter of its own. */
  runsFor?: (event: Event) => boolean;
  control?: HandlerControl | undefined;
}

/** A handler as its library gives it. What it leaves out is as the listener has it. */
export type LibraryHandler = Pick<FoundHandler, 'callback'> & Partial<FoundHandler>;

/** One look at the page. A library may keep what it has worked out for as long as this object lives. */
export interface Lookup {
  /** Empty where the question is about a listener alone. */
  path: EventTarget[];
  /** Only in a recording. */
  event?: Event;
}

/** How to read one library. Its functions throw where its insides are not as expected. */
export interface Library {
  via: Handler['via'];
  name: string;
  /** The text of each of its listeners has one of these, which no minifier changes. It is the cheapest test. */
  marks?: string[];
  /** Whether one of its listeners serves handlers that were attached separately. */
  sharesListeners?: boolean;
  /** Whether each of its handlers has a `control`. */
  controlsHandlers?: boolean;
  /** Whether it cancels and stops the event when a handler returns `false`. */
  obeysFalse?: boolean;
  /** The handlers that a listener calls, in order. Undefined if the listener is not the library's. */
  handlersOf(listener: Listener, lookup: Lookup): LibraryHandler[] | undefined;
  /** Those of all types at a visit, if they can be found without a listener, which may have come before the patch. */
  handlersAt?(visit: Visit, lookup: Lookup): (LibraryHandler & { type: string })[];
}
