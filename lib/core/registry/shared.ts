import { currentCrypto, Map, Math, root, Set, Symbol, Uint8Array, WeakMap } from '../support/builtins.js';
import { define } from '../support/properties.js';
import { createFinalizer } from './finalizer.js';
import { isFirstReleaseState, openToFirstRelease, takeOverFirstRelease } from './first-release.js';
import type { SharedState } from './model.js';
import { SlotList } from './slots.js';
import { TablesInFields } from './table-field.js';

let state: SharedState | undefined;

/** The state that all copies on a page share. It is made at first use, so that loading alone does nothing. */
export const shared = (): SharedState => state ?? (state = joinOrCreate());

// Pages seed `Math.random`, so it serves only where there is no `crypto`, as in jsdom 16. Plain http lacks `randomUUID`.
function randomDigit(): string {
  const crypto: Partial<Crypto> | undefined = currentCrypto();
  const byte = crypto?.getRandomValues?.(new Uint8Array(1))[0] ?? Math.floor(Math.random() * 256);
  return (byte % 16).toString(16);
}

function createState(): SharedState {
  const tablesByTarget = new TablesInFields();
  return {
    page: '-xxxx-xxxx-xxxx-'.replace(/x/g, randomDigit),
    serial: 0,
    tablesByTarget,
    slots: new SlotList(tablesByTarget),
    finalizer: createFinalizer(shared),
    outlived: undefined,
    groups: new Map(),
    hasFirstRelease: false,
    target: undefined,
    type: undefined,
    trialCalls: undefined,
    patches: new WeakMap(),
    revisions: new WeakMap(),
    installed: 0,
    rules: [],
    scopes: [],
    watchers: [],
    warned: new Set(),
    ids: undefined,
    trace: undefined,
  };
}

function joinOrCreate(): SharedState {
  const key = Symbol.for('eventador@1');
  const found = (root as unknown as Record<symbol, SharedState | undefined>)[key];
  if (found && !isFirstReleaseState(found)) return found;
  const created = found ? takeOverFirstRelease(found, createState()) : createState();
  openToFirstRelease(created);
  define(root, key, created);
  return created;
}
