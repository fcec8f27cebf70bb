import type { Accepted } from '../core/support/check.js';

/** Also accepts undefined, so that an option can be passed on without knowing whether it was given. */
export const optional = ({ test, words }: Accepted): Accepted => ({
  test: (value) => value === undefined || test(value),
  words,
});
