import type { Extended } from '../registry/model.js';
import { hold, release, startTimer } from './pending.js';
import type { Stage } from './stage.js';

export const throttlePeriod = ({ throttle }: Extended): number | 'frame' =>
  throttle === 'frame' ? 'frame' : Number(throttle);

export const throttle: Stage = (next, options, subscriber) => {
  const period = throttlePeriod(options);
  if (!period) return undefined;
  const { noLeading, noTrailing } = options;
  const leading = noTrailing || !(noLeading || period === 'frame');

  const restart = (subscriber.restart = (): void =>
    startTimer(subscriber, period, () => {
      // Frames keep their own distance; after any other call the next period starts.
      if (subscriber.pending && period !== 'frame') restart();
      release(subscriber);
    }));

  return (call) => {
    if (!subscriber.stopTimer) {
      restart();
      if (leading) return next(call);
    }
    return noTrailing ? undefined : hold(subscriber, next, call);
  };
};
