import type { Settings } from '../registry/model.js';
import { shared } from '../registry/shared.js';

/** Lets the `upgrade` rules add to a call's settings. The call's own win, then those of the later rule. */
export function applyRules(target: EventTarget, type: string, own: Settings): Settings {
  const { rules } = shared();
  let settings = own;
  for (let index = rules.length - 1; index >= 0; index--)
    settings = rules[index]?.(target, type, settings) ?? own;
  return settings;
}
