import { Observer, Observers } from '../native/observe.js';
import { ifLive } from '../registry/end.js';
import type { Subscriber } from '../registry/model.js';

class AbortObserver extends Observer {
  readonly types = ['abort'];

  handleEvent(): void {
    for (const user of this.users) ifLive(user.deref());
  }
}

const observers = new Observers(() => new AbortObserver());

/** Ends the subscriber as soon as its signal, if it has one, aborts. */
export function watchSignal(subscriber: Subscriber): void {
  const { signal } = subscriber.native;
  if (signal) observers.observe(signal, subscriber);
}
