import { shareAdder, stateWithAdder } from '../core/listener/adder.js';
import { createAdder } from '../core/listener/create-adder.js';
import { defineOption, type Option, type OptionSet } from '../core/options/contract.js';
import { optionSetOf } from '../core/options/option-sets.js';
import { check, type Accepted } from '../core/support/check.js';
import { isFunction, memberOf } from '../core/support/values.js';
import { FILTER_NAMES, notEnabled, OPTION_NAMES } from './option-names.js';
import { PLAIN_ADDER, SLIM_REVISION } from './plain-adder.js';

const OPTION: Accepted = {
  test: (value) => isFunction(memberOf(value, 'aroundCall')),
  words: 'an export of "eventador/options"',
};

/** One for each option, which refuses every value and so names the import. */
const placeholders = (): OptionSet =>
  OPTION_NAMES.map((name) =>
    defineOption({ name, accepts: notEnabled(name), isFilter: FILTER_NAMES.includes(name) }),
  );

/** The options of this copy's functions. */
export const usedOptions: OptionSet = /* @__PURE__ */ placeholders();

function fillIn(optionSet: OptionSet, options: Option[]): void {
  optionSet.forEach((present, index) => {
    optionSet[index] = options.find(({ name }) => name === present.name) ?? present;
  });
}

/** Gives the page's patched methods a pipeline, and these options. Slim copies add to one set; a whole copy has all. */
export function extendPatch(options: Option[] = []): void {
  const state = stateWithAdder();
  if (shareAdder(PLAIN_ADDER).optionSet.length === 0)
    state.adder = createAdder(placeholders(), SLIM_REVISION);
  if (state.adder.revision === SLIM_REVISION) fillIn(state.adder.optionSet, options);
}

export function useOptions(given: unknown[]): void {
  for (const option of given) check('option', option, OPTION);
  const options = optionSetOf(given as Option[]);
  fillIn(usedOptions, options);
  extendPatch(options);
}
