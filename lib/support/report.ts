/** Runs `work`, and reports what it throws the way the browser reports a listener's error. */
export function runReported(work: () => unknown): void {
  try {
    work();
  } catch (error) {
    if (globalThis.reportError as unknown) reportError(error);
    else {
      setTimeout(() => {
        throw error;
      });
    }
  }
}
