import { shared } from './shared.js';

/** While tracing, the stack from the caller's caller up. Call it straight from a public function. */
export function callSite(): string | undefined {
  if (!shared().trace) return undefined;
  // V8 starts with a line for the error itself; the other engines do not.
  return String(new Error().stack).replace(/^(Error.*\n)?.*\n.*\n?/, '');
}
