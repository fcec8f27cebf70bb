import { SELECTOR } from '../../options/delegate.js';
import { forBrowser } from '../native/native-options.js';
import type { Extended, Rule, Settings } from '../registry/model.js';
import { requirePatch } from '../registry/page-wide.js';
import { shared } from '../registry/shared.js';
import { bare } from '../support/bare.js';
import { WeakRef } from '../support/builtins.js';
import { checkFields, argumentError, STRINGS, type Accepted } from '../support/check.js';
import { matches } from '../support/nodes.js';
import { isEventTarget, isString, toList } from '../support/values.js';
import type { ListenerOptions } from '../types/options.js';
import { readOwnOptions, warnOfSeveralTypes } from './arguments.js';

/** Picks the listeners that an `upgrade` rule applies to. */
export interface UpgradeMatch {
  /** For this event type, or one of these. Default: any. */
  type?: string | readonly string[];
  /** On this target, or on an element that matches this selector when the listener is added. Default: any. */
  target?: EventTarget | string;
}

const TARGET_OR_SELECTOR: Accepted = {
  test: (value) => isEventTarget(value) || SELECTOR.test(value),
  words: 'an EventTarget or a valid selector',
};

/** A delay above replaces a delay of either kind below. */
function overlayExtended(lower: Extended | undefined, upper: Extended | undefined): Extended | undefined {
  if (!lower) return upper;
  const kept = { ...lower };
  if (upper?.debounce || upper?.throttle) {
    delete kept.debounce;
    delete kept.throttle;
  }
  return bare({ ...kept, ...upper });
}

const overlay = (lower: Settings, upper: Settings): Settings => ({
  native: forBrowser({ ...lower.native, ...upper.native }),
  extended: overlayExtended(lower.extended, upper.extended),
});

/** The target is held weakly, because a rule that is never ended must not keep its element alive. */
function isPicked(target: EventTarget, wanted: WeakRef<EventTarget> | string | undefined): boolean {
  if (wanted === undefined) return true;
  return isString(wanted) ? matches(target, wanted) : wanted.deref() === target;
}

function createRule(match: UpgradeMatch, settings: Settings): Rule {
  const types = match.type === undefined ? undefined : toList(match.type);
  const wanted = isEventTarget(match.target) ? new WeakRef(match.target) : match.target;
  for (const type of types ?? []) warnOfSeveralTypes(type);
  return (target, type, own) => {
    if (types && !types.includes(type)) return own;
    return isPicked(target, wanted) ? overlay(settings, own) : own;
  };
}

/**
 * Gives options to the listeners that unmodified code adds from now on. That code's own options win.
 * @returns a function that ends the rule. Listeners that it has upgraded stay so.
 * @throws TypeError or RangeError for a bad match or option; Error if the patch is not installed.
 * @example upgrade({ type: ['scroll', 'resize'] }, { throttle: 'frame' });
 */
export function upgrade(match: UpgradeMatch, options: Omit<ListenerOptions, 'capture'>): () => void {
  checkFields('match', match, { type: STRINGS, target: TARGET_OR_SELECTOR });
  const settings = readOwnOptions(options);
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
