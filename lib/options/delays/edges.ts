// The two flags that come with either delay.
import { defineOption, type Option } from '../../core/options/contract.js';
import { FLAG } from '../../core/support/check.js';

const noLeading = defineOption({ name: 'noLeading', accepts: FLAG });

const noTrailing = defineOption({
  name: 'noTrailing',
  accepts: FLAG,
  conflict: (isOn) => (isOn('noLeading') && isOn('throttle') ? 'noLeading' : undefined),
});

/** What `debounce` and `throttle` have in common. */
export const DELAY: Pick<Option, 'brings' | 'yieldsTo'> = {
  brings: [noLeading, noTrailing],
  yieldsTo: ['debounce', 'throttle'],
};
