import { FUNCTION } from '../support/check.js';
import { isFunction, memberOf } from '../support/values.js';
import { defineOption } from './option.js';

export const onError = defineOption({
  name: 'onError',
  accepts: FUNCTION,
  step: (next, _options, subscriber) => (call) => {
    const report = (error: unknown): void => void subscriber.extended?.onError?.(error as Error, call.event);
    try {
      const result = next(call);
      const then = memberOf(result, 'then');
      if (isFunction(then)) then.call(result, undefined, report);
      return result;
    } catch (error) {
      return report(error);
    }
  },
});
