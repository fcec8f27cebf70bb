/**
 * Milliseconds on a clock that never goes back, and that keeps step with `setTimeout`.
 * The fake timers of Sinon, Jest and Vitest may leave `performance` alone, but hang their own clock on that function.
 */
export const clockTime = (): number =>
  ((setTimeout as { clock?: Partial<typeof globalThis> }).clock?.performance ?? performance).now();
