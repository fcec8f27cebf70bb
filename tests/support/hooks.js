// Around every spec: start unpatched and unconfigured, leave nothing behind, and fail on any surprise.
import { expect } from 'chai';
import { getListeners, removeListeners, uninstall } from '../../lib/pure.js';
import { shared } from '../../lib/core/registry/shared.js';
import { runCleanups, takeErrors, takeLoggedErrors, takeWarnings } from './tools.js';

afterEach(() => {
  runCleanups();
  removeListeners(getListeners().map(({ id }) => id));
  uninstall();
  // A patched frame that has been removed can no longer be uninstalled, and still counts.
  Object.assign(shared(), { ids: undefined, trace: undefined, installed: 0 }).warned.clear();
  const surprises = [...takeWarnings(), ...takeLoggedErrors(), ...takeErrors()];
  expect(surprises.map(String).join('\n'), 'warnings and errors that the spec did not take').to.equal('');
});
