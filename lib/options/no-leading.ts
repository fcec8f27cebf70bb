import { defineOption } from '../core/options/contract.js';
import { FLAG } from '../core/support/check.js';

/** It is read by `throttle`. */
export const noLeading = defineOption({ name: 'noLeading', accepts: FLAG });
