import { FLAG } from '../support/check.js';
import { defineOption } from './option.js';

/** It is read by `throttle`. */
export const noLeading = defineOption({ name: 'noLeading', accepts: FLAG });
