import type { SharedState } from './model.js';

const KEY = Symbol.for('eventador@1');

let state: SharedState | undefined;

/** The state that all copies on a page share. It is made at first use, so that loading alone does nothing. */
export const shared = (): SharedState =>
  (state ??= (globalThis as { [KEY]?: SharedState })[KEY] ?? createState());

// Not `Math.random`, which pages seed, nor `randomUUID`, which plain http lacks.
const randomDigit = (): string =>
  ((crypto.getRandomValues(new Uint8Array(1))[0] as number) % 16).toString(16);

/** V8 shrinks a WeakMap on a deletion that leaves 16 entries or more, but never when the collector empties it. */
function shrink(map: WeakMap<object, unknown> | undefined): void {
  const fillers = Array.from({ length: 32 }, Object);
  for (const filler of fillers) map?.set(filler, 0);
  for (const filler of fillers) map?.delete(filler);
}

const FINALIZED_PER_SHRINK = 1000;
let finalized = 0;

function finalize(held: number | number[] | (() => void)): void {
  const { slots, tables, outlived } = shared();
  if (typeof held === 'number') {
    const table = slots.get(held)?.deref();
    if (table?.size) table.emptied = false;
    else if (slots.delete(held) && table) tables.delete(table.target);
  } else if (Array.isArray(held)) held.splice(0).forEach(finalize);
  else held();
  if (!(++finalized % FINALIZED_PER_SHRINK)) [tables, outlived].forEach(shrink);
}

function createState(): SharedState {
  const value: SharedState = {
    page: '-xxxx-xxxx-xxxx-'.replace(/x/g, randomDigit),
    serial: 0,
    tables: new WeakMap(),
    slots: new Map(),
    emptied: [],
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
