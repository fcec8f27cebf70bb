// Pauses and removes one of jQuery's handlers, in jQuery's own list, since a bundled jQuery is out of reach.
import { Object, WeakMap, WeakRef } from '../../../core/support/builtins.js';
import { memberOf, type AnyFunction } from '../../../core/support/values.js';
import type { ListenerId } from '../../../core/types/listeners.js';
import { end, findLive, type Listener } from '../../../core/watching.js';
import { jqueryDataOf, type JQueryHandler } from '../../jquery.js';
import { markAsWrapper, swap, type Replace, type Restore } from '../swap.js';
import type { HandlerControl } from './model.js';

const controls = new WeakMap<JQueryHandler, HandlerControl>();
const paused = new WeakMap<JQueryHandler, Restore>();
let serial = 0;

/** `.off` finds a handler by its `guid`, so the replacement has the same. */
export const bindingReplacer =
  (binding: JQueryHandler): Replace =>
  (wrap) => {
    const handler = binding.handler as AnyFunction;
    return swap(binding, 'handler', Object.assign(wrap(handler), { guid: memberOf(handler, 'guid') }));
  };

class BindingControl implements HandlerControl {
  readonly key = `${++serial}`;
  readonly #binding: WeakRef<JQueryHandler>;
  readonly #listenerId: ListenerId;

  constructor(binding: JQueryHandler, listenerId: ListenerId) {
    this.#binding = new WeakRef(binding);
    this.#listenerId = listenerId;
  }

  isPaused(): boolean {
    return paused.has(this.#binding.deref() as JQueryHandler);
  }

  pause(): void {
    const binding = this.#binding.deref();
    if (!binding || paused.has(binding)) return;
    paused.set(
      binding,
      bindingReplacer(binding)((handler) => markAsWrapper(() => {}, handler)),
    );
  }

  resume(): void {
    const binding = this.#binding.deref() as JQueryHandler;
    paused.get(binding)?.();
    paused.delete(binding);
  }

  /** As `jQuery.event.remove` does it. */
  remove(): void {
    const [binding, listener] = [this.#binding.deref(), findLive(this.#listenerId)];
    if (!binding || !listener) return;
    const { events } = jqueryDataOf(listener.target).find(({ handle }) => handle === listener.callback) ?? {};
    const list = events?.[listener.type] as (JQueryHandler[] & { delegateCount: number }) | undefined;
    if (!events || !list?.includes(binding)) return;
    list.splice(list.indexOf(binding), 1);
    if (binding.selector) list.delegateCount--;
    if (list.length > 0) return;
    // jQuery adds its listener again only if it finds no list.
    delete events[listener.type];
    end(listener);
  }
}

export function controlOf(binding: JQueryHandler, { id }: Listener): HandlerControl {
  if (!controls.has(binding)) controls.set(binding, new BindingControl(binding, id));
  return controls.get(binding) as HandlerControl;
}
