import type { Callback, Removal } from '../../../core/watching.js';

/** A listener as it is now. It holds its target, so never keep one across an `await`. */
export interface Attached {
  target: EventTarget;
  callback: Callback;
}

/** A listener that was added during a check. It keeps nothing alive, unless its stack is deferred. */
export interface Entry {
  via: 'listener' | 'jquery';
  type: string;
  capture: boolean;
  /** Where it was added. */
  origin: { readonly stack?: string | undefined };
  /** Undefined once it has been removed, or its target collected. */
  find(): Attached | undefined;
}

/** Is told what happens to the listeners that the registry cannot see. */
export interface Follower {
  added(entry: Entry, attached: Attached): void;
  missed(removal: Removal): void;
}
