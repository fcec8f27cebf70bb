// Checks the extended options, each by what its own module says.
import type { Option, OptionName, OptionSet } from '../options/contract.js';
import { isOnIn } from '../options/option-sets.js';
import type { Extended } from '../registry/model.js';
import { bare } from '../support/bare.js';
import { Object } from '../support/builtins.js';
import { argumentError, check } from '../support/check.js';
import type { Fields } from '../support/values.js';
import { rejectOption, type Strictness } from './read-native.js';

/** Reads those of an object's own `names` that are extended options. Gives undefined if none is left. */
export function readExtended(
  given: Fields,
  names: PropertyKey[],
  optionSet: OptionSet,
  strictness: Strictness,
): Extended | undefined {
  const present = optionSet.filter(({ name }) => names.includes(name));
  const extended = bare<Fields>({});
  const isOn = isOnIn(extended, present);
  const ignored: OptionName[] = [];

  function read({ name, accepts, onlyBeside }: Option): void {
    const isMeantForUs = strictness === 'strict' || onlyBeside.length === 0 || onlyBeside.some(isOn);
    const value = isMeantForUs ? given[name] : undefined;
    if (value == null) return;
    check(name, value, accepts);
    extended[name] = value;
  }

  for (const option of present) {
    try {
      read(option);
    } catch (error) {
      rejectOption(option.name, error, strictness);
      for (const other of present) if (option.isFilter && other.needsFilters) ignored.push(other.name);
    }
  }
  for (const { name, conflict } of present) {
    const rival = isOn(name) && conflict(isOn);
    if (!rival) continue;
    rejectOption(name, argumentError(name, extended[name], `off when ${rival} is given`), strictness);
    ignored.push(name, rival);
  }
  for (const name of ignored) delete extended[name];
  return Object.keys(extended).length > 0 ? extended : undefined;
}
