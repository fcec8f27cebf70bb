import { joinGroup } from '../registry/groups.js';
import { STRING } from '../support/check.js';
import { defineOption } from './option.js';

export const group = defineOption({
  name: 'group',
  accepts: STRING,
  isOn: (options) => options.group !== undefined,
  step(next, options, subscriber) {
    joinGroup(options.group as string, subscriber);
    return next;
  },
});
