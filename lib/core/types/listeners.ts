import type { ListenerOptions } from './options.js';

/** A listener's handle: a string shaped like a GUID, never reused on a page. */
export type ListenerId = string;

/** A copy of what the registry knows about one listener. */
export interface ListenerInfo {
  /** The id to remove it by. */
  id: ListenerId;
  /** What it listens on. */
  target: EventTarget;
  /** The event type. */
  type: string;
  /** The function or listener object that was given. */
  callback: EventListenerOrEventListenerObject;
  /** Whether it was added for the capture phase. */
  capture: boolean;
  /** The options in force, those from `upgrade` rules included. */
  options: ListenerOptions;
  /** How often the callback has been called. Known only for a listener with extended options. */
  calls: number | undefined;
  /** Whether `pause` holds it. */
  paused: boolean;
  /** Where it was added, nearest frame first. Kept only while tracing is on. */
  stack: string | undefined;
}

/** Picks the listeners for which every given field holds. */
export interface ListenerFilter {
  /** On this target. */
  target?: EventTarget;
  /** On this node or a descendant, through shadow roots. */
  within?: Node;
  /** For this event type, or one of these. */
  type?: string | readonly string[];
  /** Added with this `group`. */
  group?: string;
}

/** An id, also as the patched `addEventListener` returns it, which is declared to return `void`. */
export type ReturnedId = ListenerId | void;

/** Names listeners: an id, a list of ids, their target, or a filter. */
export type Which = ReturnedId | readonly ReturnedId[] | EventTarget | ListenerFilter;

/** `Which` for a parameter that must be given. With a plain `void` in its type, a caller could leave it out. */
export type RequiredWhich<Id extends void> = Exclude<Which, void> | Id;
