// Checks the extended options, each by what its own module says.
import { OPTIONS } from '../options/index.js';
import type { Option } from '../options/option.js';
import type { Extended } from '../registry/model.js';
import { bare } from '../support/bare.js';
import { Object } from '../support/builtins.js';
import { check, refusal } from '../support/check.js';
import type { Fields } from '../support/values.js';
import { warnIgnored } from '../warnings/warnings.js';

/** In the patched method a bad option is left out with a warning. In Eventador's own functions it is an error. */
export type Manner = 'lenient' | 'strict';

const standsAlone = (option: Option): boolean => option.onlyBeside.length === 0;

/** Whether an option of this name makes a call of the patched method an extended one. */
export const isExtendedName = (name: PropertyKey): boolean =>
  OPTIONS.some((option) => option.name === name && standsAlone(option));

/** Reads those of an object's own `names` that are extended options. Gives undefined if none is left. */
export function readExtended(given: Fields, names: PropertyKey[], manner: Manner): Extended | undefined {
  const present = OPTIONS.filter(({ name }) => names.includes(name));
  const extended = bare<Extended & Fields>({});
  const ignored: string[] = [];

  function ignore(option: Option, error: unknown): void {
    if (manner === 'strict') throw error;
    warnIgnored(option.name, error);
    ignored.push(option.name);
    if (option.isFilter)
      ignored.push(...present.filter(({ needsFilters }) => needsFilters).map(({ name }) => name));
  }

  function read(option: Option): void {
    try {
      const value = given[option.name];
      if (value == null) return;
      check(option.name, value, option.accepts);
      (extended as Fields)[option.name] = value;
    } catch (error) {
      ignore(option, error);
    }
  }

  const counts = (option: Option): boolean =>
    manner === 'strict' || option.onlyBeside.some((other) => other.isOn(extended));

  present.filter(standsAlone).forEach(read);
  present.filter((option) => !standsAlone(option) && counts(option)).forEach(read);
  for (const option of present) {
    const rival = option.isOn(extended) ? option.conflictIn(extended) : undefined;
    if (!rival) continue;
    ignore(option, refusal(option.name, extended[option.name], `off when ${rival} is given`));
    ignored.push(rival);
  }
  for (const name of ignored) delete extended[name];
  return Object.keys(extended).length > 0 ? extended : undefined;
}
