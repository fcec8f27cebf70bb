/** Reads what belongs to other code, which may not be as expected. Gives undefined in place of an error. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
