import { Array, Object } from '../support/builtins.js';
import { isFunction, isPlainObject, type Fields } from '../support/values.js';

/** Deeper than this, data counts as equal: `metadata` may refer to itself. */
const DEEPEST = 6;

const isData = (value: unknown): value is Fields => Array.isArray(value) || isPlainObject(value);

/** Whether two sets of options say the same. */
export function sameOptions(first: unknown, second: unknown, depth = 0): boolean {
  if (Object.is(first, second)) return true;
  // Inline functions are new every time.
  if (isFunction(first) && isFunction(second)) return true;
  if (!isData(first) || !isData(second)) return false;
  if (depth > DEEPEST) return true;
  return Object.keys({ ...first, ...second }).every((name) =>
    sameOptions(first[name], second[name], depth + 1),
  );
}
