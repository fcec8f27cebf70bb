import { Symbol } from './builtins.js';

/** Compilers fall back on the registered symbol where the engine has no `using`. */
export const disposeSymbol = (): symbol =>
  (Symbol as { dispose?: symbol }).dispose ?? Symbol.for('Symbol.dispose');
