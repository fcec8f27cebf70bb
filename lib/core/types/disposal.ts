/** `[Symbol.dispose]()` where the program's `lib` knows that symbol, so that older ones compile too. */
export type Disposal = SymbolConstructor extends { dispose: infer Dispose extends symbol }
  ? Record<Dispose, () => void>
  : unknown;
