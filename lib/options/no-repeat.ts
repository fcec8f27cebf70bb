import { defineOption, refuse, sourceOf } from '../core/options/contract.js';
import { FLAG } from '../core/support/check.js';

export const noRepeat = defineOption({
  name: 'noRepeat',
  accepts: FLAG,
  isFilter: true,
  step: (next) => (call) => (sourceOf(call).repeat === true ? refuse(call, 'noRepeat') : next(call)),
});
