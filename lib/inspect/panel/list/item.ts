// What a view hands to the list. None of it may hold a target, other than weakly.
import type { Child } from '../dom.js';

export interface Action {
  name: string;
  /** Absent where it cannot be done. */
  run?: () => unknown;
  whyNot?: string;
}

export interface Item {
  /** Class names. */
  look: string;
  content: Child[];
  actions?: Action[];
  /** What the actions act on, to complete the names of their buttons. */
  subject?: string;
  /** What to outline. */
  findTarget?: () => EventTarget | undefined;
  /** What it opens into. */
  children?: (() => Level) | undefined;
  startsOpen?: boolean;
}

/** Siblings. There may be many thousands, so only those that are drawn are made. */
export interface Level {
  keys: string[];
  itemAt(index: number): Item | undefined;
}

export const levelOf = <T>(
  things: readonly T[],
  keyOf: (thing: T, index: number) => string,
  toItem: (thing: T) => Item | undefined,
): Level => ({ keys: things.map(keyOf), itemAt: (index) => toItem(things[index] as T) });

export const byIndex = (_: unknown, index: number): string => `${index}`;

export const levelOfItems = (items: Item[]): Level => levelOf(items, byIndex, (item) => item);

export const joinLevels = (first: Level, second: Level): Level => ({
  keys: [...first.keys, ...second.keys],
  itemAt: (index) =>
    index < first.keys.length ? first.itemAt(index) : second.itemAt(index - first.keys.length),
});

export const NOTHING: Level = { keys: [], itemAt: () => undefined };
