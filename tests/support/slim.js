import { shared } from '../../lib/core/registry/shared.js';
import { install as installWhole } from '../../lib/pure.js';
import { install as installSlim } from '../../lib/slim.js';

/** Makes the page one that no whole copy has patched, so that a slim `install` starts from its plain adder. */
export function forgetAdder() {
  delete shared().adder;
}

export const INSTALLERS = {
  patched: installWhole,
  'patched by a slim copy with no option'(global) {
    forgetAdder();
    installSlim(global);
  },
};
