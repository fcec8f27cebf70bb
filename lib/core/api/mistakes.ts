// The likely mistakes in a call of one of Eventador's own functions.
import type { Adder } from '../listener/adder.js';
import type { OptionSet } from '../options/contract.js';
import { homeGlobal } from '../support/globals.js';
import { isObject, isPlainObject, memberOf } from '../support/values.js';
import { warnInstance, warnSeveralTypes } from '../warnings/warnings.js';

/** Standard events that have no `on…` property, or not in every browser. */
const WITHOUT_PROPERTY = [
  ...['DOMContentLoaded', 'focusin', 'focusout', 'orientationchange'],
  ...['touchstart', 'touchmove', 'touchend', 'touchcancel'],
  ...['compositionstart', 'compositionupdate', 'compositionend'],
];

function isStandardType(type: string, target: unknown): boolean {
  const holders = [target, homeGlobal(), homeGlobal().document].filter(isObject);
  return WITHOUT_PROPERTY.includes(type) || holders.some((holder) => `on${type}` in holder);
}

/** jQuery takes "mouseenter focus" for two types. The DOM takes it for one, which never comes. */
function warnOfSeveralTypes(type: string, target: unknown): void {
  const types = type.match(/[^\s,]+/g) ?? [];
  if (types.length > 1 && types.every((one) => isStandardType(one, target))) warnSeveralTypes(type, types);
}

function warnOfUnreadOptions(options: unknown, optionSet: OptionSet): void {
  if (!isObject(options) || isPlainObject(options)) return;
  const unread = optionSet.find(({ name, accepts }) => {
    const value = memberOf(options, name);
    return value != null && accepts.test(value);
  });
  if (unread) warnInstance(unread.name);
}

export const withWarnings = (adder: Adder): Adder => ({
  ...adder,
  warnOfMistakes(target, types, options) {
    warnOfUnreadOptions(options, adder.optionSet);
    for (const type of types) warnOfSeveralTypes(type, target);
  },
});
