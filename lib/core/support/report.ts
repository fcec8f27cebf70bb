import { reportError, root } from './builtins.js';
import { isFunction, isNative } from './values.js';

/** Reports an error the way the browser reports a listener's. */
export function reportUncaught(error: unknown): void {
  // A page may have a `reportError` of its own, for something else.
  if (isFunction(reportError) && isNative(reportError)) return reportError(error);
  root.setTimeout(() => {
    throw error;
  });
}

/** Runs `work`, and reports what it throws. */
export function runReported(work: () => unknown): void {
  try {
    work();
  } catch (error) {
    reportUncaught(error);
  }
}
