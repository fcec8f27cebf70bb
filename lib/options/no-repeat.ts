import { FLAG } from '../support/check.js';
import { defineOption, refuse, sourceOf } from './option.js';

export const noRepeat = defineOption({
  name: 'noRepeat',
  accepts: FLAG,
  isFilter: true,
  step: (next) => (call) => (sourceOf(call).repeat === true ? refuse(call, 'noRepeat') : next(call)),
});
