// The arguments that the core's own functions have in common.
import { OPTIONS } from '../../options/index.js';
import { readStrictly } from '../listener/read-options.js';
import type { Settings } from '../registry/model.js';
import { check, STRING, TARGET } from '../support/check.js';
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
export function warnOfSeveralTypes(type: string, target?: unknown): void {
  const types = type.match(/[^\s,]+/g) ?? [];
  if (types.length > 1 && types.every((one) => isStandardType(one, target))) warnSeveralTypes(type, types);
}

function warnOfUnreadOptions(options: unknown): void {
  if (!isObject(options) || isPlainObject(options)) return;
  const unread = OPTIONS.find(({ name, accepts }) => {
    const value = memberOf(options, name);
    return value != null && accepts.test(value);
  });
  if (unread) warnInstance(unread.name);
}

export function readOwnOptions(options: unknown): Settings {
  const settings = readStrictly(options);
  warnOfUnreadOptions(options);
  return settings;
}

/** Checks where to listen and for what, and reads the options. */
export function readArguments(target: unknown, types: unknown[], options: unknown): Settings {
  check('target', target, TARGET);
  for (const type of types) check('type', type, STRING);
  const settings = readOwnOptions(options);
  for (const type of types) warnOfSeveralTypes(type as string, target);
  return settings;
}
