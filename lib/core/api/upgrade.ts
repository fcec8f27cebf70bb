import type { Adder } from '../listener/adder.js';
import { forBrowser } from '../native/native-options.js';
import type { Configured } from '../options/contract.js';
import type { Extended, Rule, Settings } from '../registry/model.js';
import { requirePatch } from '../registry/page-wide.js';
import { shared } from '../registry/shared.js';
import { bare } from '../support/bare.js';
import { WeakRef } from '../support/builtins.js';
import { checkFields, argumentError, STRINGS, type Accepted } from '../support/check.js';
import { matches } from '../support/nodes.js';
import { SELECTOR } from '../support/selectors.js';
import { isEventTarget, isString, toList } from '../support/values.js';
import type { UpgradeMatch } from '../types/api.js';
import { readOwnOptions } from './arguments.js';

const TARGET_OR_SELECTOR: Accepted = {
  test: (value) => isEventTarget(value) || SELECTOR.test(value),
  words: 'an EventTarget or a valid selector',
};

function overlayExtended(
  { extended, active }: Configured,
  upper: Extended | undefined,
): Extended | undefined {
  if (!extended) return upper;
  const kept = { ...extended };
  for (const { name, yieldsTo } of active) if (yieldsTo.some((other) => upper?.[other])) delete kept[name];
  return bare({ ...kept, ...upper });
}

const overlay = (lower: Configured, upper: Settings): Settings => ({
  native: forBrowser({ ...lower.native, ...upper.native }),
  extended: overlayExtended(lower, upper.extended),
});

/** The target is held weakly, because a rule that is never ended must not keep its element alive. */
function isPicked(target: EventTarget, wanted: WeakRef<EventTarget> | string | undefined): boolean {
  if (wanted === undefined) return true;
  return isString(wanted) ? matches(target, wanted) : wanted.deref() === target;
}

function createRule(match: UpgradeMatch, settings: Configured): Rule {
  const types = match.type === undefined ? undefined : toList(match.type);
  const wanted = isEventTarget(match.target) ? new WeakRef(match.target) : match.target;
  return (target, type, own) => {
    if (types && !types.includes(type)) return own;
    return isPicked(target, wanted) ? overlay(settings, own) : own;
  };
}

export function upgradeWith(adder: Adder, match: UpgradeMatch, options: unknown): () => void {
  checkFields('match', match, { type: STRINGS, target: TARGET_OR_SELECTOR });
  const settings = readOwnOptions(adder, options, toList(bare(match).type ?? []));
  // The code's own `removeEventListener` would miss a listener that a rule had moved to the other phase.
  const { capture } = settings.native;
  if (capture !== undefined) throw argumentError('capture', capture, 'left out of a rule');
  requirePatch('upgrade');
  const state = shared();
  const rule = createRule(bare(match), settings);
  state.rules.push(rule);
  return () => {
    state.rules = state.rules.filter((other) => other !== rule);
  };
}
