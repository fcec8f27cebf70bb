import { reportError, root } from './builtins.js';

/** Reports an error the way the browser reports a listener's. */
export function reportUncaught(error: unknown): void {
  if (reportError as unknown) return reportError(error);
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
