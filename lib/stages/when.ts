import { filter, type Stage } from './stage.js';

// The function is looked up for each event, because a React render may bring a newer one.
export const when: Stage = (next, options, subscriber) =>
  options.when && filter(next, (call) => subscriber.extended?.when?.(call.event));
