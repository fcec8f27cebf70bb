import { defineOption } from '../core/options/contract.js';
import { FUNCTION } from '../core/support/check.js';
import { isFunction, memberOf } from '../core/support/values.js';

export const onError = defineOption({
  name: 'onError',
  accepts: FUNCTION,
  aroundCall: (next, _options, subscriber) => (call) => {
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
