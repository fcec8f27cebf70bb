// Vue 3 adds one listener for each `@click`, and keeps the handler, or a list of them, in its `value`.
import { Array, Object } from '../../../core/support/builtins.js';
import { isFunction, memberOf, type AnyFunction } from '../../../core/support/values.js';
import { swap, unwrap, type Replace } from '../swap.js';
import type { Library } from './model.js';
import { withoutModifiers } from './vue-modifiers.js';

interface Invoker {
  value: AnyFunction | AnyFunction[];
}

/** A list may be the app's own, so Vue gets a copy. */
const replacer =
  (invoker: Invoker, index: number): Replace =>
  (wrap) => {
    const { value } = invoker;
    const wrapped = Array.isArray(value)
      ? value.map((one, at) => (at === index ? wrap(one) : one))
      : wrap(value);
    return swap(invoker, 'value', wrapped);
  };

export const vue: Library = {
  via: 'vue',
  name: 'Vue',
  handlersOf({ callback, target }) {
    if (!Object.hasOwn(callback, 'attached') || !isFunction(callback)) return undefined;
    if (typeof memberOf(callback, 'attached') !== 'number') return undefined;
    const invoker = callback as unknown as Invoker;
    const handlers = [invoker.value]
      .flat()
      .flatMap((one, index) =>
        isFunction(one)
          ? { ...withoutModifiers(unwrap(one), target), replace: replacer(invoker, index) }
          : [],
      );
    return handlers.length > 0 ? handlers : undefined;
  },
};
