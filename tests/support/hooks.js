// Around every spec: start unpatched and unconfigured, leave nothing behind, and fail on any surprise.
import { expect } from 'chai';
import { getListeners, removeListeners, uninstall } from '../../lib/pure.js';
import { shared } from '../../lib/registry/shared.js';
import { runCleanups, takeErrors, takeLoggedErrors, takeWarnings } from './tools.js';

afterEach(function () {
  runCleanups();
  removeListeners(getListeners().map(({ id }) => id));
  uninstall();
  Object.assign(shared(), { ids: undefined, trace: undefined }).warned.clear();
  const surprises = [...takeWarnings(), ...takeLoggedErrors(), ...takeErrors()];
  try {
    expect(surprises.map(String), 'warnings and errors that the spec did not take').to.deep.equal([]);
  } catch (error) {
    // Thrown from a hook, it would end the whole run.
    this.test.error(error);
  }
});
