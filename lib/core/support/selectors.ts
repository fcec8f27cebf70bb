import type { Accepted } from './check.js';
import { homeGlobal } from './globals.js';
import { matches } from './nodes.js';
import { isString } from './values.js';

export const SELECTOR: Accepted = {
  test(value) {
    try {
      // A worker has no document to ask, and no elements to match either.
      matches(homeGlobal().document?.createElement('p'), value as string);
      return isString(value);
    } catch {
      return false;
    }
  },
  words: 'a valid selector',
};
