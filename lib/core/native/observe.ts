// Eventador's own listeners on a signal or a window. They are passive, and there only while someone needs them.
import { addWeakMember } from '../registry/end.js';
import type { Subscriber } from '../registry/model.js';
import { Set, WeakRef } from '../support/builtins.js';
import { PerTarget } from '../support/per-target.js';
import { withArguments } from '../support/values.js';
import { addUnlisted, removeUnlisted } from './unlisted.js';

const OPTIONS = { capture: true, passive: true };

/** All who need a target share one observer, so that nothing piles up on a long-lived one. */
export abstract class Observer {
  /** Weak, because a window or a signal must not keep an element alive. */
  readonly users = new Set<WeakRef<Subscriber>>();
  abstract readonly types: string[];
  abstract handleEvent(event: Event): void;
}

function dismiss(byTarget: PerTarget<Observer>, reference: WeakRef<EventTarget>, observer: Observer): void {
  const target = reference.deref();
  if (!target || byTarget.get(target) !== observer) return;
  byTarget.delete(target);
  for (const type of observer.types) removeUnlisted(target, type, observer, OPTIONS);
}

/** The observers of one kind, one for each target. */
export class Observers<Kind extends Observer> {
  readonly #byTarget = new PerTarget<Kind>();
  readonly #create: () => Kind;

  constructor(create: () => Kind) {
    this.#create = create;
  }

  /** Keeps an observer on the target for as long as the subscriber lives, and gives it. */
  observe(target: EventTarget, subscriber: Subscriber): Kind {
    let observer = this.#byTarget.get(target);
    if (!observer) {
      observer = this.#create();
      this.#byTarget.set(target, observer);
    }
    // Adding again is harmless, and repairs a window that `document.open()` has cleared.
    for (const type of observer.types) addUnlisted(target, type, observer, OPTIONS);
    addWeakMember(
      subscriber,
      observer.users,
      withArguments(dismiss, this.#byTarget, new WeakRef(target), observer),
    );
    return observer;
  }
}
