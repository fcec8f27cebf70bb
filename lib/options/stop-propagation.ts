import { FLAG } from '../support/check.js';
import { defineOption } from './option.js';

export const stopPropagation = defineOption({
  name: 'stopPropagation',
  accepts: FLAG,
  needsFilters: true,
  step: (next) => (call) => {
    call.event?.stopPropagation?.();
    return next(call);
  },
});
