import { shared } from './shared.js';

/** Calls `cleanup` some time after the object has been collected. It must not refer to the object. */
export const whenCollected = (object: object, cleanup: () => void, token?: object): void =>
  shared().finalizer.register(object, cleanup, token);

/** Takes back what `whenCollected` was given with this token. */
export const forgetCollected = (token: object): void => void shared().finalizer.unregister(token);
