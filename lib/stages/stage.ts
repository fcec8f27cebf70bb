import type { Call, Extended, Step, Subscriber } from '../registry/model.js';
import { isObject, type Fields } from '../support/values.js';

/** Makes the step that does one option's work and then calls `next`; or nothing, if the option is not in use. */
export type Stage = (
  next: Step,
  options: Extended,
  subscriber: Subscriber,
) => Step | false | 0 | '' | null | undefined;

/** A step that lets through only the calls that pass the test. */
export const filter =
  (next: Step, test: (call: Call) => unknown): Step =>
  (call) =>
    test(call) ? next(call) : undefined;

/** The browser's event behind React's or jQuery's. */
export function sourceOf({ event }: Call): Partial<KeyboardEvent> {
  const wrapper = event as { nativeEvent?: Event; originalEvent?: Event } | undefined;
  return wrapper?.nativeEvent ?? wrapper?.originalEvent ?? event ?? {};
}

/** A step that shows a property on the event while `next` runs, and takes it off before anyone else sees it. */
export const showing =
  (name: string, value: unknown, next: Step): Step =>
  (call) => {
    const event = call.event as Fields | undefined;
    if (!isObject(event) || !value) return next(call);
    const before = Object.getOwnPropertyDescriptor(event, name);
    Reflect.defineProperty(event, name, { value, writable: true, configurable: true });
    try {
      return next(call);
    } finally {
      // What the callback wrote there itself is meant to stay.
      if (event[name] === value) {
        if (before) Reflect.defineProperty(event, name, before);
        else Reflect.deleteProperty(event, name);
      }
    }
  };
