import type { Watcher } from '../registry/model.js';
import { shared } from '../registry/shared.js';

const DEFAULT_HOOKS: Watcher = {
  wantsStack: () => false,
  added() {},
  missed() {},
  around: (_listener, _call, proceed) => proceed(),
};

/** Registers a watcher, and gives a function that removes it. */
export function watch(hooks: Partial<Watcher>): () => void {
  const state = shared();
  const watcher = { ...DEFAULT_HOOKS, ...hooks };
  // A new list each time, so that a watcher may stop while the list is being gone through.
  state.watchers = [...state.watchers, watcher];
  return () => {
    state.watchers = state.watchers.filter((other) => other !== watcher);
  };
}
