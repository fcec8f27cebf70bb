import { isUnderSharingPatch } from '../native/later-patch.js';
import type { Configured, OptionSet } from '../options/contract.js';
import { activeIn } from '../options/option-sets.js';
import type { Rule, Settings } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { bare } from '../support/bare.js';
import { warnSharingPatch } from '../warnings/warnings.js';
import { add } from './add.js';
import type { Adder } from './adder.js';
import { plainSettings } from './read-native.js';
import { readerFor } from './read-options.js';
import { addByShortPath } from './short-path.js';

/** Lets the `upgrade` rules add to a call's settings. The call's own win, then those of the later rule. */
function applyRules(target: EventTarget, type: string, own: Configured, optionSet: OptionSet): Configured {
  const { rules } = shared();
  let settings: Settings = own;
  for (let index = rules.length - 1; index >= 0; index--)
    settings = (rules[index] as Rule)(target, type, settings);
  return settings === own ? own : { ...settings, active: activeIn(bare(settings.extended), optionSet) };
}

/** An adder for listeners of every kind, with these options. */
export const createAdder = (optionSet: OptionSet, revision: number): Adder => ({
  revision,
  optionSet,
  read: readerFor(optionSet),
  warnOfMistakes() {},
  add,
  addByShortPath,

  adjust(target, type, own, patch) {
    const settings = applyRules(target, type, own, optionSet);
    const isPlain = settings === own && !own.extended;
    if (isPlain || !patch || !isUnderSharingPatch(patch)) return settings;
    warnSharingPatch();
    return plainSettings(own.native);
  },
});
