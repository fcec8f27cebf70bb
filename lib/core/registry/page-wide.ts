import { Error, Object } from '../support/builtins.js';
import { define } from '../support/properties.js';
import type { Fields } from '../support/values.js';
import type { SharedState } from './model.js';
import { shared } from './shared.js';

/** The page's switches and counters. */
export const pageState: () => Pick<SharedState, 'ids' | 'trace' | 'serial' | 'installed' | 'watchers'> =
  shared;

/** A value that all copies of an entry share: the first to ask makes it. */
export function pageWide<Value>(name: string, create: () => Value): Value {
  const state = shared() as unknown as Fields;
  if (!Object.hasOwn(state, name)) define(state, name, create());
  return state[name] as Value;
}

/** For features that see other code's listeners, and so would pass in silence without the patch. */
export function requirePatch(feature: string): void {
  if (!shared().installed) throw new Error(`Eventador: ${feature} needs the patch. Call install() first.`);
}
