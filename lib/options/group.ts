import { defineOption } from '../core/options/contract.js';
import { joinGroup } from '../core/registry/groups.js';
import { STRING } from '../core/support/check.js';

export const group = defineOption({
  name: 'group',
  accepts: STRING,
  // The empty string is a name too.
  isOn: () => true,
  step(next, options, subscriber) {
    joinGroup(options.group as string, subscriber);
    return next;
  },
});
