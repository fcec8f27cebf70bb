import { FLAG } from '../support/check.js';
import { defineOption, refuse } from './option.js';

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
