import { shared } from '../registry/shared.js';
import { checkFields, FLAG } from '../support/check.js';

/** The page-wide switches. One that is left out stays as it is. */
export interface Configuration {
  /** Which calls of the patched methods return an id: all, or those with an extended option. Default: `'always'`. */
  ids?: 'always' | 'extended';
  /** Keep the call site of each listener added from now on. It is slow. Default: false. */
  trace?: boolean;
}

/**
 * Sets the page-wide switches, for every copy of Eventador on the page.
 * @throws TypeError for an unknown field or value; then nothing changes.
 * @example configure({ ids: 'extended' });
 */
export function configure(configuration: Configuration): void {
  checkFields('configuration', configuration, {
    ids: [(ids) => ids === 'always' || ids === 'extended', '"always" or "extended"'],
    trace: FLAG,
  });
  Object.assign(shared(), configuration);
}
