import { isFunction, isPlainObject, type Fields } from '../support/values.js';

/** Deeper than this, data counts as equal: `metadata` may refer to itself. */
const DEEPEST = 6;

const isData = (value: unknown): value is Fields => Array.isArray(value) || isPlainObject(value);

/** Whether two sets of options say the same. Functions count as equal, since inline ones are new every time. */
export const sameOptions = (a: unknown, b: unknown, depth = 0): boolean =>
  Object.is(a, b) ||
  (isFunction(a) && isFunction(b)) ||
  (isData(a) &&
    isData(b) &&
    (depth > DEEPEST ||
      Object.keys({ ...a, ...b }).every((name) => sameOptions(a[name], b[name], depth + 1))));
