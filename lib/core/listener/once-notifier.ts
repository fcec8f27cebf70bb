// The browser gets a plain `once` listener's own callback, and does not report when it has fired. So a second native
// listener, the notifier, goes just before it, with the same options.
import { endWith } from '../registry/end.js';
import type { Listener, Route } from '../registry/model.js';
import type { NativeOptions } from '../types/options.js';

/** A route that adds and removes the notifier along with the listener. */
export function routeWithOnceNotifier(listener: Listener): Route {
  const { route } = listener;
  const notifier = (): void => endWith(listener, true);
  return {
    obeysOnce: true,
    add(target, type, handler, options) {
      // A repeat comes this way too, with options of its own.
      if (handler && (options as NativeOptions | undefined)?.once) route.add(target, type, notifier, options);
      route.add(target, type, handler, options);
    },
    remove(target, type, handler, options) {
      route.remove(target, type, notifier, options);
      route.remove(target, type, handler, options);
    },
  };
}
