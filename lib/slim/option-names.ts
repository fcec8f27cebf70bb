// A slim copy knows each option's name, so that it can name the import that is missing.
import type { OptionName } from '../core/options/contract.js';
import type { Accepted } from '../core/support/check.js';

/** Those that decide which events count. */
export const FILTER_NAMES: OptionName[] = [
  'delegate',
  'noTyping',
  'noComposing',
  'noRepeat',
  'keys',
  'pressAll',
  'exact',
  'when',
];

/** In the order of `EVERY_OPTION`, which a test holds. */
export const OPTION_NAMES: OptionName[] = [
  'group',
  ...FILTER_NAMES,
  'preventDefault',
  'stopPropagation',
  'perMatch',
  'debounce',
  'noLeading',
  'noTrailing',
  'throttle',
  'flushOnHide',
  'max',
  'metadata',
  'onError',
  'async',
];

/** The export of `eventador/options` that brings an option. */
function exportNameOf(name: OptionName): string {
  if (name === 'pressAll' || name === 'exact') return 'keys';
  return name === 'noLeading' || name === 'noTrailing' ? 'throttle' : name;
}

/** What an option accepts before it has been given to `use`: nothing. */
export function notEnabled(name: OptionName): Accepted {
  const needed = exportNameOf(name);
  return {
    test: () => false,
    words: `enabled first: import { ${needed} } from "eventador/options" and call use(${needed})`,
  };
}
