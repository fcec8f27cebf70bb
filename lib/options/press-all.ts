import { defineOption } from '../core/options/contract.js';
import { FLAG } from '../core/support/check.js';

/** It is read by `keys`. */
export const pressAll = defineOption({ name: 'pressAll', accepts: FLAG, isFilter: true });
