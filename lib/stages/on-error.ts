import type { Stage } from './stage.js';

export const onError: Stage = (next, options, subscriber) =>
  options.onError &&
  ((call) => {
    const report = (error: unknown): void => void subscriber.extended?.onError?.(error as Error, call.event);
    try {
      const result = next(call) as Partial<PromiseLike<unknown>> | undefined;
      result?.then?.(undefined, report);
      return result;
    } catch (error) {
      return report(error);
    }
  });
