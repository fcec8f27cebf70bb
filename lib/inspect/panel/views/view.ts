import type { Finder } from '../actions.js';
import type { Words } from '../filter.js';
import type { Level } from '../list/item.js';
import type { Sites } from '../sites.js';

/** What a view shows just now. */
export interface Shown {
  level: Level;
  whenEmpty: string;
  /** How to learn more, if there is a way. */
  hint: string;
}

export interface View {
  name: string;
  /** Its own controls, above the list. */
  toolbar?: HTMLElement;
  /** Whether Escape has a meaning of its own here just now. */
  readonly takesEscape?: boolean;
  show(words: Words): Shown;
  /** Another view has been chosen. */
  leave?(): void;
  /** The panel has been closed. */
  close?(): void;
}

/** What the panel does for a view. */
export interface Services {
  host: HTMLElement;
  sites: Sites;
  outline(find: Finder | undefined): void;
  /** Shows the view afresh. */
  startOver(): void;
}
