import { shared } from '../registry/shared.js';
import { Object } from '../support/builtins.js';
import { checkFields, FLAG, type Accepted } from '../support/check.js';

/** The page-wide switches. One that is left out stays as it is. */
export interface Configuration {
  /** Which calls of the patched methods return an id: all, those with an extended option, or none. Default: `'always'`. */
  ids?: 'always' | 'extended' | 'never';
  /** Keep the call site of each listener added from now on. It is slow. `'calls'` also wraps it, to be timed. Default: false. */
  trace?: boolean | 'calls';
}

const SWITCHES: Record<keyof Configuration, Accepted> = {
  ids: {
    test: (value) => value === 'always' || value === 'extended' || value === 'never',
    words: '"always", "extended" or "never"',
  },
  trace: { test: (value) => FLAG.test(value) || value === 'calls', words: 'true, false or "calls"' },
};

/**
 * Sets the page-wide switches, for every copy of Eventador on the page.
 * @throws TypeError for an unknown field or value; then nothing changes.
 * @example configure({ ids: 'extended' });
 */
export function configure(configuration: Configuration): void {
  checkFields('configuration', configuration, SWITCHES);
  Object.assign(shared(), configuration);
}
