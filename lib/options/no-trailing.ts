import { defineOption } from '../core/options/contract.js';
import { FLAG } from '../core/support/check.js';
import { throttle } from './throttle.js';

/** It is read by `debounce` and `throttle`. */
export const noTrailing = defineOption({
  name: 'noTrailing',
  accepts: FLAG,
  conflictIn: (options) => (options.noLeading && throttle.isOn(options) ? 'noLeading' : undefined),
});
