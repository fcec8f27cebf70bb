// Engines end a composition differently. Chromium and WebKit send their last `input` before `compositionend`, and
// Firefox sends one more after it. So the call is made at `compositionend`, and a repeat after it is skipped.
import { leadOf } from '../core/listener/pending.js';
import { addUnlisted, removeUnlisted } from '../core/native/unlisted.js';
import { defineOption, refuse, sourceOf } from '../core/options/contract.js';
import { whenEnded } from '../core/registry/end.js';
import type { Call, Step, Subscriber } from '../core/registry/model.js';
import { WeakMap, WeakRef } from '../core/support/builtins.js';
import { FLAG } from '../core/support/check.js';
import { define } from '../core/support/properties.js';
import { isEventTarget } from '../core/support/values.js';
import { deferred } from './delays/hold.js';
import { isComposing } from './keys/flags.js';

const textOf = (field: EventTarget): string | null =>
  (field as HTMLInputElement).value ?? (field as Node).textContent;

/** The compositions that one subscriber is waiting for. It holds no field, so that one dropped midway is collected. */
class Compositions {
  /** The last `input` of each composition under way, ready to be passed on. */
  readonly #skipped = new WeakMap<EventTarget, (data: string) => unknown>();
  /** A field's text at the call for a composition, until its next `input`. */
  readonly #reported = new WeakMap<EventTarget, string | null>();
  readonly #subscriber: Subscriber;
  #awaitedField: WeakRef<EventTarget> | undefined;

  constructor(subscriber: Subscriber) {
    this.#subscriber = subscriber;
    whenEnded(subscriber, () => this.#stopWaiting());
  }

  keepForEnd(field: EventTarget, next: Step, call: Call): void {
    // A delayed call that is due meanwhile would see unfinished text. The call at the end takes its place.
    const lead = leadOf(this.#subscriber);
    (lead.lanes?.get(call.self) ?? lead).pending = undefined;
    const proceed = deferred(next, call);
    const source = sourceOf(call);
    this.#skipped.set(field, (data) => {
      // The event now stands for the finished text. Not only during the call, since a delay may hold that again.
      define(source, 'isComposing', false);
      define(source, 'data', data);
      return proceed();
    });
    this.#stopWaiting();
    this.#awaitedField = new WeakRef(field);
    addUnlisted(field, 'compositionend', this, true);
  }

  repeatsLastCall(field: EventTarget, { inputType }: Partial<InputEvent>): boolean {
    const isUnchanged = this.#reported.get(field) === textOf(field);
    this.#reported.delete(field);
    return isUnchanged && (!inputType || inputType.includes('Composition'));
  }

  handleEvent({ currentTarget, data }: CompositionEvent): void {
    const field = currentTarget as EventTarget;
    const proceed = this.#skipped.get(field);
    this.#skipped.delete(field);
    this.#stopWaiting();
    if (this.#subscriber.paused) return;
    try {
      proceed?.(data);
    } finally {
      this.#reported.set(field, textOf(field));
    }
  }

  #stopWaiting(): void {
    const field = this.#awaitedField?.deref();
    this.#awaitedField = undefined;
    if (field) removeUnlisted(field, 'compositionend', this, true);
  }
}

export const noComposing = defineOption({
  name: 'noComposing',
  accepts: FLAG,
  isFilter: true,
  step(next, _options, subscriber) {
    const compositions = new Compositions(subscriber);
    return (call) => {
      const event = sourceOf(call);
      const field = event.type === 'input' ? (event.composedPath?.()[0] ?? event.target) : undefined;
      if (isComposing(event)) {
        if (isEventTarget(field)) compositions.keepForEnd(field, next, call);
        return refuse(call, 'noComposing');
      }
      return isEventTarget(field) && compositions.repeatsLastCall(field, event)
        ? refuse(call, 'noComposing')
        : next(call);
    };
  },
});
