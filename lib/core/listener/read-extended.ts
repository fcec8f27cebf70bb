// Checks the extended options, each by what its own module says.
import { OPTIONS } from '../../options/index.js';
import type { Option } from '../options/contract.js';
import type { Extended } from '../registry/model.js';
import { bare } from '../support/bare.js';
import { Object } from '../support/builtins.js';
import { check, argumentError } from '../support/check.js';
import type { Fields } from '../support/values.js';
import { warnIgnored } from '../warnings/warnings.js';

/** In the patched method a bad option is left out with a warning. In Eventador's own functions it is an error. */
export type Strictness = 'lenient' | 'strict';

const standsAlone = (option: Option): boolean => option.onlyBeside.length === 0;

/** Whether an option of this name makes a call of the patched method an extended one. */
export const isExtendedName = (name: PropertyKey): boolean =>
  OPTIONS.some((option) => option.name === name && standsAlone(option));

/** An option that cannot be used, and the others that go with it. */
interface Fault {
  option: Option;
  error: unknown;
  alsoIgnored: string[];
}

function readOne(option: Option, given: Fields, extended: Fields): Fault[] {
  try {
    const value = given[option.name];
    if (value == null) return [];
    check(option.name, value, option.accepts);
    extended[option.name] = value;
    return [];
  } catch (error) {
    const dependants = option.isFilter ? OPTIONS.filter(({ needsFilters }) => needsFilters) : [];
    return [{ option, error, alsoIgnored: dependants.map(({ name }) => name) }];
  }
}

function conflictsOf(option: Option, extended: Extended): Fault[] {
  const rival = option.isOn(extended) ? option.conflictIn(extended) : undefined;
  if (!rival) return [];
  const error = argumentError(option.name, extended[option.name], `off when ${rival} is given`);
  return [{ option, error, alsoIgnored: [rival] }];
}

/** Reads those of an object's own `names` that are extended options. Gives undefined if none is left. */
export function readExtended(
  given: Fields,
  names: PropertyKey[],
  strictness: Strictness,
): Extended | undefined {
  const present = OPTIONS.filter(({ name }) => names.includes(name));
  const extended = bare<Extended & Fields>({});
  const read = (option: Option): Fault[] => readOne(option, given, extended);
  const hasItsPartner = (option: Option): boolean =>
    strictness === 'strict' || option.onlyBeside.some((other) => other.isOn(extended));

  const faults = [
    ...present.filter(standsAlone).flatMap(read),
    ...present.filter((option) => !standsAlone(option) && hasItsPartner(option)).flatMap(read),
    ...present.flatMap((option) => conflictsOf(option, extended)),
  ];
  for (const { option, error, alsoIgnored } of faults) {
    if (strictness === 'strict') throw error;
    warnIgnored(option.name, error);
    for (const name of [option.name, ...alsoIgnored]) delete extended[name];
  }
  return Object.keys(extended).length > 0 ? extended : undefined;
}
