import { FLAG } from '../support/check.js';
import { defineOption } from './option.js';

/** It does nothing: `onError` watches a returned promise in any case. */
export const async = defineOption({ name: 'async', accepts: FLAG });
