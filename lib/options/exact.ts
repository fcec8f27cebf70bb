import { FLAG } from '../support/check.js';
import { defineOption } from './option.js';

/** It is read by `keys`. */
export const exact = defineOption({ name: 'exact', accepts: FLAG, isFilter: true });
