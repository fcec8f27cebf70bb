import type { Extended } from '../registry/model.js';
import { Set } from '../support/builtins.js';
import type { IsOn, Option, OptionSet } from './contract.js';

/** These options, each followed by those that it brings. */
export const optionSetOf = (options: Option[]): OptionSet => [
  ...new Set(options.flatMap((option) => [option, ...option.brings])),
];

export function isOnIn(extended: Extended, optionSet: OptionSet): IsOn {
  const isOn: IsOn = (name) => optionSet.some((option) => option.name === name && isActive(option));
  const isActive = (option: Option): boolean => option.name in extended && option.isOn(extended, isOn);
  return isOn;
}

/** The options that these values put to work. */
export function activeIn(extended: Extended, optionSet: OptionSet): Option[] {
  const isOn = isOnIn(extended, optionSet);
  return optionSet.filter(({ name }) => name in extended && isOn(name));
}
