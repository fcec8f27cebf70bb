import { bare } from '../core/support/bare.js';
import { Object } from '../core/support/builtins.js';
import { checkFields, type Accepted } from '../core/support/check.js';
import { isPlainObject } from '../core/support/values.js';

/** For the options that the core checks when it is given them. */
export const CHECKED_BY_CORE: Accepted = { test: () => true, words: 'anything' };

const withoutAbsent = (fields: object): object =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value != null));

/**
 * Gives a checked copy of an object of options. As for a listener, `undefined` and `null` mean that one is absent.
 * @param alternatives what else the argument may be, for the error.
 */
export function readFields<Fields extends object>(
  name: string,
  given: Fields | undefined,
  accepted: Record<keyof Fields, Accepted>,
  alternatives?: string,
): Fields {
  const fields = isPlainObject(given) ? withoutAbsent(given) : (given ?? {});
  checkFields(name, fields, accepted, alternatives);
  return bare(fields as Fields);
}
