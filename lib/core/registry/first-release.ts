// All that is here only so that a page can load a copy of 1.0 beside this one.
import { Array, Object } from '../support/builtins.js';
import { define } from '../support/properties.js';
import type { Listener, Replacement, SharedState, TablesByTarget } from './model.js';

/** 1.0 keeps its tables in a WeakMap named `tables`, and does not know this field. */
export const isFirstReleaseState = (state: SharedState): boolean => !Object.hasOwn(state, 'tablesByTarget');

/** Whether 1.0 has made this `Eventador` global. */
export const isFirstReleaseGlobal = (published: object): boolean => !Object.hasOwn(published, 'listen');

/** Adds the members that only 1.0 uses. It reads `tables` before each add, which is how it is detected. */
export function openToFirstRelease(state: SharedState): void {
  const { tablesByTarget } = state;
  const tables: TablesByTarget = {
    get(target) {
      state.hasFirstRelease = true;
      return tablesByTarget.get(target);
    },
    set: (target, table) => tablesByTarget.set(target, table),
    delete: (target) => tablesByTarget.delete(target),
  };
  Object.assign(state, { tables, emptied: [], calls: 0 });
  // It deletes one slot at a time. Our sweep does that for all at once.
  define(state.slots, 'delete', () => false);
}

/** Moves the tables of a state that 1.0 has made into our structures, and gives it the fields that it lacks. */
export function takeOverFirstRelease(older: SharedState, fresh: SharedState): SharedState {
  const { tablesByTarget, slots } = fresh;
  older.slots.forEach((reference) => {
    const table = reference.deref();
    if (!table) return;
    tablesByTarget.set(table.target, table);
    slots.set(table.slot, reference);
  });
  return Object.assign(older, { ...fresh, ...older, slots, hasFirstRelease: true });
}

/** 1.0 gives the finalizer slots to look at, alone or in a list that it goes on filling. Our sweep sees to those. */
export function dropFirstReleaseSlots(held: unknown): void {
  if (Array.isArray(held)) held.length = 0;
}

/** The link before a listener in its chain, if that is known. 1.0 unlinks without mending `previous`. */
export const knownPreviousOf = (listener: Listener): Listener | undefined =>
  listener.previous?.live && listener.previous.next === listener ? listener.previous : undefined;

/**
 * 1.0 leaves a method alone whose name it finds among the replacements by `===`, but it has to go on top of a slim
 * patch. As a String object the name is not found, and still works as a property key.
 */
export function hideFromFirstRelease(replacement: Replacement): void {
  replacement[1] = Object(replacement[1]) as string;
}

export const isHiddenFromFirstRelease = ([, name]: Replacement): boolean => typeof name === 'object';
