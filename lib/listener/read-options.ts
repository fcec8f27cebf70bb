import type { Extended, Settings } from '../registry/model.js';
import { debounceWait } from '../stages/debounce.js';
import { throttlePeriod } from '../stages/throttle.js';
import { check } from '../support/check.js';
import { isEventTarget, isObject, isPlainObject, type Fields } from '../support/values.js';
import type { NativeOptions } from '../types/options.js';
import { ACCEPTED, FLAG_OR_OBJECT, isExtendedName } from './accepted.js';

/** Is told of each bad option, which is then left out. Without it, a bad option is an error. */
type OnBadOption = (name: string, error: unknown) => void;

/** In the order in which the browser reads them: https://webidl.spec.whatwg.org/#js-dictionary */
const UNSET = { capture: undefined, once: undefined, passive: undefined, signal: undefined };
const NATIVE_NAMES = Object.keys(UNSET);

const FILTERS = ['keys', 'pressAll', 'exact', 'noRepeat', 'noTyping', 'delegate', 'when'];

// The usual calls share these, and so allocate nothing for their options.
export const BUBBLE: Settings = { native: {} };
const CAPTURE: Settings = { native: { capture: true } };

/** Other libraries pass functions, arrays, instances and listener objects as options. None of those is ours. */
export function otherNames(options: unknown): string[] {
  try {
    if (isPlainObject(options) && !('handleEvent' in options)) {
      return Object.getOwnPropertyNames(options).filter((name) => !NATIVE_NAMES.includes(name));
    }
  } catch {
    // A proxy may refuse what the browser would never have asked.
  }
  return [];
}

function readExtended(options: Fields, names: string[], onBad?: OnBadOption): Extended | undefined {
  // No prototype, so that a polluted `Object.prototype` lends no options.
  const extended = { __proto__: null } as Extended & Fields;
  const ignored: string[] = [];

  function attempt(name: string, work: () => void, ...alsoIgnored: string[]): void {
    try {
      work();
    } catch (error) {
      if (!onBad) throw error;
      onBad(name, error);
      ignored.push(name, ...alsoIgnored);
    }
  }

  function exclude(name: keyof Extended, other: keyof Extended, bothOn: unknown): void {
    attempt(name, () => check(name, extended[name], [() => !bothOn, `off when ${other} is given`]), other);
  }

  for (const name of names.filter(isExtendedName)) {
    const read = (): void => {
      const value = options[name];
      if (value == null) return;
      check(name, value, ACCEPTED[name]);
      (extended as Fields)[name] = value;
    };
    // Without their filter, these two would swallow every event.
    attempt(name, read, ...(FILTERS.includes(name) ? ['preventDefault', 'stopPropagation'] : []));
  }
  if (throttlePeriod(extended)) {
    exclude('throttle', 'debounce', debounceWait(extended));
    exclude('noTrailing', 'noLeading', extended.noLeading && extended.noTrailing);
  }
  for (const name of ignored) delete extended[name];
  return Object.keys(extended)[0] ? extended : undefined;
}

/** Reads an options argument. The browser gets a copy, so that each getter runs once, as it would natively. */
export function readOptions(options: unknown, onBad?: OnBadOption): Settings {
  if (!isObject(options)) return options ? CAPTURE : BUBBLE;
  let native: NativeOptions = {};
  for (const name of NATIVE_NAMES) {
    const value = (options as Fields)[name];
    if (value !== undefined) (native as Fields)[name] = value;
  }
  const names = otherNames(options);
  if (!names.length) return { native };
  const extended = readExtended(options as Fields, names, onBad);
  // Options that are not ours may be meant for an earlier patch, which finds them on the copy's prototype.
  if (!extended) native = { __proto__: { __proto__: options, ...UNSET }, ...native } as NativeOptions;
  else if (extended.preventDefault) native.passive ??= false;
  return { native, extended };
}

/** Reads options for Eventador's own functions, where a bad one is an error. */
export function readStrictly(options: unknown): Settings {
  check('options', options ?? false, FLAG_OR_OBJECT);
  const settings = readOptions(options);
  check('signal', settings.native.signal, [
    (signal) => signal === undefined || (isEventTarget(signal) && 'aborted' in signal),
    'an AbortSignal',
  ]);
  return settings;
}
