import { defineOption } from '../core/options/contract.js';
import { COUNT, toNumber } from '../core/support/check.js';

export const max = defineOption({
  name: 'max',
  accepts: COUNT,
  isOn: (options) => options.max !== false,
  callLimit: (options) => toNumber(options.max),
});
