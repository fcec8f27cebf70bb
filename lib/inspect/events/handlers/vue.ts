// Vue 3 adds one listener for each `@click`, and keeps the handler, or a list of them, in its `value`.
import type { Listener } from '../../../inner.js';
import { isFunction, memberOf, toList } from '../../../support/values.js';

/** The handlers behind a listener, or none if it is not Vue's. */
export function vueHandlersOf({ callback }: Listener): EventListener[] {
  const isInvoker = isFunction(callback) && typeof memberOf(callback, 'attached') === 'number';
  return isInvoker ? toList(memberOf(callback, 'value')).filter(isFunction) : [];
}
