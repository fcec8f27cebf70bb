import type { SharedState } from './model.js';

const KEY = Symbol.for('eventador@1');

let state: SharedState | undefined;

/** The state that all copies on a page share. It is made at first use, so that loading alone does nothing. */
export const shared = (): SharedState =>
  (state ??= (globalThis as { [KEY]?: SharedState })[KEY] ?? createState());

// Not `Math.random`, which pages seed, nor `randomUUID`, which plain http lacks.
const randomDigit = (): string =>
  ((crypto.getRandomValues(new Uint8Array(1))[0] as number) % 16).toString(16);

function finalize(held: number | (() => void)): void {
  const { slots, tables, outlived } = shared();
  if (typeof held === 'number') {
    const table = slots.get(held)?.deref();
    if (table?.listeners.size) table.pending = false;
    else if (slots.delete(held) && table) tables.delete(table.target);
  } else held();
  // V8 shrinks a weak collection on a deletion, but not when the collector empties it.
  const nudge = slots as never;
  tables.set(nudge, nudge).delete(nudge);
  outlived?.add(nudge).delete(nudge);
}

function createState(): SharedState {
  const value: SharedState = {
    page: '-xxxx-xxxx-xxxx-'.replace(/x/g, randomDigit),
    serial: 0,
    tables: new WeakMap(),
    slots: new Map(),
    finalizer: new FinalizationRegistry(finalize),
    target: undefined,
    type: undefined,
    calls: 0,
    patches: new WeakMap(),
    installed: 0,
    rules: [],
    scopes: [],
    warned: new Set(),
  };
  Reflect.defineProperty(globalThis, KEY, { value, configurable: true });
  return value;
}

/** For features that see other code's listeners, and so would pass in silence without the patch. */
export function requirePatch(feature: string): void {
  if (!shared().installed) throw new Error(`Eventador: ${feature} needs the patch. Call install() first.`);
}
