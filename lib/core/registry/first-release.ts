// What it takes to share the state with a copy of 1.0, which kept its tables in a WeakMap named `tables`.
import { Object } from '../support/builtins.js';
import type { SharedState, TablesByTarget } from './model.js';

/** Adds the fields that only 1.0 uses. It reads `tables` before each add, which is how it is detected. */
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
