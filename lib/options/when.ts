import { defineOption, refuse } from '../core/options/contract.js';
import { FUNCTION } from '../core/support/check.js';

export const when = defineOption({
  name: 'when',
  accepts: FUNCTION,
  isFilter: true,
  step: (next, _options, subscriber) => (call) => {
    // The function is looked up for each event, because a React render may bring a newer one.
    const isAccepted = subscriber.extended?.when?.(call.event);
    return isAccepted ? next(call) : refuse(call, 'when');
  },
});
