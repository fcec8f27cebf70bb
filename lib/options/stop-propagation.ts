import { defineOption } from '../core/options/contract.js';
import { FLAG } from '../core/support/check.js';

export const stopPropagation = defineOption({
  name: 'stopPropagation',
  accepts: FLAG,
  needsFilters: true,
  step: (next) => (call) => {
    call.event?.stopPropagation?.();
    return next(call);
  },
});
