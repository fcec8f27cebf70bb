import type { Watcher } from '../registry/model.js';
import { shared } from '../registry/shared.js';

const INDIFFERENT: Watcher = {
  wantsStack: () => false,
  added() {},
  missed() {},
  around: (_listener, _call, proceed) => proceed(),
};

/** Lets a watcher look on, and gives a function that stops it. */
export function watch(interests: Partial<Watcher>): () => void {
  const state = shared();
  const watcher = { ...INDIFFERENT, ...interests };
  // A new list each time, so that a watcher may stop while the list is being gone through.
  state.watchers = [...state.watchers, watcher];
  return () => {
    state.watchers = state.watchers.filter((other) => other !== watcher);
  };
}
