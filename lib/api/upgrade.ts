import { isSelector } from '../listener/accepted.js';
import { readStrictly } from '../listener/read-options.js';
import type { Extended, Rule, Settings } from '../registry/model.js';
import { requirePatch, shared } from '../registry/shared.js';
import { check, checkFields, STRINGS } from '../support/check.js';
import { matches } from '../support/globals.js';
import { isEventTarget, isString, toList } from '../support/values.js';
import type { ListenerOptions } from '../types/options.js';

/** Picks the listeners that an `upgrade` rule applies to. */
export interface UpgradeMatch {
  /** For this event type, or one of these. Default: any. */
  type?: string | readonly string[];
  /** On this target, or on an element that matches this selector when the listener is added. Default: any. */
  target?: EventTarget | string;
}

/** Lays one set of settings over another. A delay above replaces a delay of either kind below. */
function overlay(lower: Settings, { native, extended }: Settings): Settings {
  const below = { __proto__: null, ...lower.extended } as Extended;
  if (extended?.debounce || extended?.throttle) {
    delete below.debounce;
    delete below.throttle;
  }
  return {
    native: { ...lower.native, ...native },
    extended: lower.extended ? Object.assign(below, extended) : extended,
  };
}

function createRule({ type, target }: UpgradeMatch, settings: Settings): Rule {
  const types = type === undefined ? type : toList(type);
  // Weak, because a rule that is never ended must not keep its element alive.
  const wanted = isEventTarget(target) ? new WeakRef(target) : target;
  return (given, givenType, own) =>
    (!types || types.includes(givenType)) &&
    (!wanted || (isString(wanted) ? matches(given, wanted) : wanted.deref() === given))
      ? overlay(settings, own)
      : own;
}

/**
 * Gives options to the listeners that unmodified code adds from now on. That code's own options win.
 * @returns a function that ends the rule. Listeners that it has upgraded stay so.
 * @throws TypeError or RangeError for a bad match or option; Error if the patch is not installed.
 * @example upgrade({ type: ['scroll', 'resize'] }, { throttle: 'frame' });
 */
export function upgrade(match: UpgradeMatch, options: Omit<ListenerOptions, 'capture'>): () => void {
  checkFields('match', match, {
    type: STRINGS,
    target: [(target) => isEventTarget(target) || isSelector(target), 'an EventTarget or a valid selector'],
  });
  const settings = readStrictly(options);
  // The code's own `removeEventListener` would miss a listener that a rule had moved to the other phase.
  check('capture', settings.native.capture, [(capture) => capture === undefined, 'left out of a rule']);
  requirePatch('upgrade');
  const state = shared();
  const rule = createRule(match, settings);
  state.rules.push(rule);
  return () => {
    state.rules = state.rules.filter((other) => other !== rule);
  };
}
