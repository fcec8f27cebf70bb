import { defineOption, refuse } from '../core/options/contract.js';
import { FLAG } from '../core/support/check.js';

export const preventDefault = defineOption({
  name: 'preventDefault',
  accepts: FLAG,
  needsFilters: true,
  nativeDefaults: { passive: false },
  step: (next) => (call) => {
    call.event?.preventDefault?.();
    return call.isPrefix ? refuse(call, 'keys') : next(call);
  },
});
