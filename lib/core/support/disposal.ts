import { Symbol } from './builtins.js';

/** `[Symbol.dispose]()` where the program's `lib` knows that symbol, so that older ones compile too. */
export type Disposal = SymbolConstructor extends { dispose: infer Dispose extends symbol }
  ? Record<Dispose, () => void>
  : unknown;

/** Compilers fall back on the registered symbol where the engine has no `using`. */
export const disposeSymbol = (): symbol =>
  (Symbol as { dispose?: symbol }).dispose ?? Symbol.for('Symbol.dispose');
