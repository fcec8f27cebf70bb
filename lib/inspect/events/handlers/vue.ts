// Vue 3 adds one listener for each `@click`, and keeps the handler, or a list of them, in its `value`.
import { isFunction, memberOf } from '../../../core/support/values.js';
import type { Listener } from '../../../core/watching.js';

/** The handlers behind a listener, or none if it is not Vue's. */
export function vueHandlersOf({ callback }: Listener): EventListener[] {
  const isInvoker = isFunction(callback) && typeof memberOf(callback, 'attached') === 'number';
  return isInvoker ? [memberOf(callback, 'value')].flat().filter(isFunction) : [];
}
