// Reads an options argument as far as the browser's own four go.
import { forBrowser, hidingNativeOptions, NATIVE_NAMES } from '../native/native-options.js';
import type { Configured, Option } from '../options/contract.js';
import { Object, Reflect } from '../support/builtins.js';
import { check, FLAG_OR_OBJECT, type Accepted } from '../support/check.js';
import { isEventTarget, isObject, isPlainObject, type Fields } from '../support/values.js';
import type { NativeOptions } from '../types/options.js';
import { warnIgnored } from '../warnings/warnings.js';

/** In the patched method a bad option is left out with a warning. In Eventador's own functions it is an error. */
export type Strictness = 'lenient' | 'strict';

/** Reads an options argument. */
export type ReadOptions = (options: unknown, strictness: Strictness) => Configured;

/** Reads an object's other `names`. Gives undefined if there is no usable extended option among them. */
type ReadOthers = (
  given: Fields,
  names: PropertyKey[],
  native: NativeOptions,
  strictness: Strictness,
) => Configured | undefined;

const NONE: Option[] = [];

export const plainSettings = (native: NativeOptions): Configured => ({
  native,
  extended: undefined,
  active: NONE,
});

// The usual calls share these, and so allocate nothing for their options.
export const BUBBLE = plainSettings(forBrowser());
const CAPTURE = plainSettings(forBrowser({ capture: true }));

const SIGNAL: Accepted = {
  test: (signal) => signal === undefined || (isEventTarget(signal) && 'aborted' in signal),
  words: 'an AbortSignal',
};

export function rejectOption(name: string, error: unknown, strictness: Strictness): void {
  if (strictness === 'strict') throw error;
  warnIgnored(name, error);
}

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

export const createReader =
  (readOthers: ReadOthers): ReadOptions =>
  (options, strictness) => {
    if (!isObject(options)) return options ? CAPTURE : BUBBLE;
    const native = readNative(options as Fields);
    const names = otherNames(options);
    if (names.length === 0) return plainSettings(native);
    const settings = readOthers(options as Fields, names, native, strictness);
    // Options that are not ours may be meant for an earlier patch, which finds them on the copy's prototype.
    return settings ?? plainSettings(forBrowser(native, hidingNativeOptions(options)));
  };

/** Reads options for Eventador's own functions, where a bad one is an error. */
export function readStrictlyBy(read: ReadOptions, options: unknown): Configured {
  check('options', options ?? false, FLAG_OR_OBJECT);
  const settings = read(options, 'strict');
  check('signal', settings.native.signal, SIGNAL);
  return settings;
}
