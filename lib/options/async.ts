import { defineOption } from '../core/options/contract.js';
import { FLAG } from '../core/support/check.js';

/** It does nothing: `onError` watches a returned promise in any case. */
export const async = defineOption({ name: 'async', accepts: FLAG });
