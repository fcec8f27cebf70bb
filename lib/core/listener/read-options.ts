// Reads an options argument, with the extended options of a set.
import { forBrowser, NATIVE_NAMES } from '../native/native-options.js';
import type { Configured, Option, OptionSet } from '../options/contract.js';
import { activeIn } from '../options/option-sets.js';
import type { Extended } from '../registry/model.js';
import { Object } from '../support/builtins.js';
import { isString } from '../support/values.js';
import type { NativeOptions } from '../types/options.js';
import { likelySpelling } from '../warnings/typos.js';
import { warnUnknownOption } from '../warnings/warnings.js';
import { callLimit } from './pipeline.js';
import { readExtended } from './read-extended.js';
import { createReader, readStrictlyBy, type ReadOptions } from './read-native.js';

function warnOfUnknownNames(names: PropertyKey[], optionSet: OptionSet): void {
  const known = [...NATIVE_NAMES, ...optionSet.map(({ name }) => name)];
  for (const name of names.filter(isString)) {
    const likely = known.includes(name) ? undefined : likelySpelling(name, known);
    if (likely) warnUnknownOption(name, likely);
  }
}

function settingsWith(native: NativeOptions, extended: Extended, active: Option[]): Configured {
  const defaults = Object.assign({}, ...active.map((option) => option.nativeDefaults)) as NativeOptions;
  const settings = { native: forBrowser({ ...defaults, ...native }), extended, active };
  // Where no call is allowed nothing is registered, so a mistake does no harm.
  if (callLimit(settings) > 0) for (const option of active) option.warnOfMistakes(extended);
  return settings;
}

export const readerFor = (optionSet: OptionSet): ReadOptions =>
  createReader((given, names, native, strictness) => {
    const extended = readExtended(given, names, optionSet, strictness);
    // Without an extended option, a call of the patched method may well be meant for someone else.
    if (extended || strictness === 'strict') warnOfUnknownNames(names, optionSet);
    return extended && settingsWith(native, extended, activeIn(extended, optionSet));
  });

export const readStrictly = (options: unknown, optionSet: OptionSet): Configured =>
  readStrictlyBy(readerFor(optionSet), options);
