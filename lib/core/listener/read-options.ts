import { OPTIONS } from '../../options/index.js';
import { callLimit } from '../../options/max.js';
import { forBrowser, hidingNativeOptions, NATIVE_NAMES } from '../native/native-options.js';
import type { Extended, Settings } from '../registry/model.js';
import { Object, Reflect } from '../support/builtins.js';
import { check, FLAG_OR_OBJECT, type Accepted } from '../support/check.js';
import { isEventTarget, isObject, isPlainObject, isString, type Fields } from '../support/values.js';
import type { NativeOptions } from '../types/options.js';
import { likelySpelling } from '../warnings/typos.js';
import { warnUnknownOption } from '../warnings/warnings.js';
import { readExtended, type Strictness } from './read-extended.js';

// The usual calls share these, and so allocate nothing for their options.
export const BUBBLE: Settings = { native: forBrowser(), extended: undefined };
const CAPTURE: Settings = { native: forBrowser({ capture: true }), extended: undefined };

const SIGNAL: Accepted = {
  test: (signal) => signal === undefined || (isEventTarget(signal) && 'aborted' in signal),
  words: 'an AbortSignal',
};

/** Other libraries pass functions, arrays, instances and listener objects as options. None of those is ours. */
export function otherNames(options: unknown): PropertyKey[] {
  try {
    if (!isPlainObject(options) || Object.hasOwn(options, 'handleEvent')) return [];
    return Reflect.ownKeys(options).filter((name) => !NATIVE_NAMES.includes(name as string));
  } catch {
    // A proxy may refuse what the browser would never have asked.
    return [];
  }
}

/** The browser gets a copy, so that each getter runs once, as it would natively. */
function readNative(options: Fields): NativeOptions {
  const native = forBrowser();
  for (const name of NATIVE_NAMES) {
    const value = options[name];
    if (value !== undefined) (native as Fields)[name] = value;
  }
  return native;
}

function warnOfUnknownNames(names: PropertyKey[]): void {
  const known = [...NATIVE_NAMES, ...OPTIONS.map(({ name }) => name)];
  for (const name of names.filter(isString)) {
    const likely = known.includes(name) ? undefined : likelySpelling(name, known);
    if (likely) warnUnknownOption(name, likely);
  }
}

function settingsWith(native: NativeOptions, extended: Extended): Settings {
  const inUse = OPTIONS.filter((option) => option.isOn(extended));
  const defaults = Object.assign({}, ...inUse.map((option) => option.nativeDefaults)) as NativeOptions;
  const settings = { native: forBrowser({ ...defaults, ...native }), extended };
  // With `max: 0` nothing is registered, so a mistake does no harm.
  if (callLimit(settings) > 0) for (const option of inUse) option.warnOfMistakes(extended);
  return settings;
}

export function readOptions(options: unknown, strictness: Strictness): Settings {
  if (!isObject(options)) return options ? CAPTURE : BUBBLE;
  const native = readNative(options as Fields);
  const names = otherNames(options);
  if (names.length === 0) return { native, extended: undefined };
  const extended = readExtended(options as Fields, names, strictness);
  // Without an extended option, a call of the patched method may well be meant for someone else.
  if (extended || strictness === 'strict') warnOfUnknownNames(names);
  if (extended) return settingsWith(native, extended);
  // Options that are not ours may be meant for an earlier patch, which finds them on the copy's prototype.
  return { native: forBrowser(native, hidingNativeOptions(options)), extended: undefined };
}

/** Reads options for Eventador's own functions, where a bad one is an error. */
export function readStrictly(options: unknown): Settings {
  check('options', options ?? false, FLAG_OR_OBJECT);
  const settings = readOptions(options, 'strict');
  check('signal', settings.native.signal, SIGNAL);
  return settings;
}
