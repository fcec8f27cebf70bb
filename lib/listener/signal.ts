import { ifLive } from '../registry/end.js';
import type { Subscriber } from '../registry/model.js';
import { observe, type Observer } from '../registry/observe.js';

function handleEvent(this: Observer): void {
  for (const user of this.users) ifLive(user.deref());
}

/** Ends the subscriber as soon as its signal, if it has one, aborts. */
export function watchSignal(subscriber: Subscriber): void {
  const { signal } = subscriber.native;
  if (signal) observe(signal, { types: ['abort'], handleEvent, users: new Set() }, subscriber);
}
