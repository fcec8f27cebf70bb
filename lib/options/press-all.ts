import { FLAG } from '../support/check.js';
import { defineOption } from './option.js';

/** It is read by `keys`. */
export const pressAll = defineOption({ name: 'pressAll', accepts: FLAG, isFilter: true });
