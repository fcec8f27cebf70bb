import { Error } from '../core/support/builtins.js';

/** Imported first, so that its stack shows where a script's code begins. */
export const START = new Error();
