// A manager's handlers, each behind the core's debounce, frame throttle and error routing.
import { makeCallback, type MadeCallback } from '../../inner.js';
import { reportUncaught } from '../../support/report.js';
import type { AnyFunction } from '../../support/values.js';
import type { ListenerOptions } from '../../types/options.js';

type Gate = MadeCallback<unknown[], unknown>;

/** The gates that a call passes on its way to one handler, in order. */
type Route = [Gate, ...Gate[]];

/** A debounce of at least this many ms keeps calls a frame apart by itself. */
const FRAME = 16;

function routeTo(handler: AnyFunction, type: string, debounce: number): Route {
  const gateTo = (next: AnyFunction, timing: ListenerOptions): Gate =>
    makeCallback(next, { ...timing, onError: reportUncaught });
  if (type !== 'pointermove' || debounce >= FRAME) return [gateTo(handler, { debounce })];
  const eachFrame = gateTo(handler, { throttle: 'frame' });
  return debounce ? [gateTo(eachFrame, { debounce }), eachFrame] : [eachFrame];
}

export class Handlers {
  private readonly byType = new Map<string, Map<AnyFunction, Route>>();

  add(type: string, handler: AnyFunction, debounce: number): void {
    const routes = this.byType.get(type) ?? new Map<AnyFunction, Route>();
    this.byType.set(type, routes);
    if (!routes.has(handler)) routes.set(handler, routeTo(handler, type, debounce));
  }

  remove(type: string, handler: AnyFunction): void {
    const routes = this.byType.get(type);
    for (const gate of routes?.get(handler) ?? []) gate.cancel();
    routes?.delete(handler);
  }

  clear(): void {
    for (const [type, routes] of this.byType) for (const handler of routes.keys()) this.remove(type, handler);
  }

  /** As in the DOM, a handler that is added meanwhile is not called, nor is one that is removed. */
  call(type: string, makeArguments: () => unknown[]): void {
    const routes = this.byType.get(type);
    if (!routes) return;
    // Each gets arguments of its own, all made before the first handler can change anything.
    const calls = [...routes].map(([handler, route]) => ({ handler, route, args: makeArguments() }));
    for (const { handler, route, args } of calls) {
      const [gate] = route;
      if (routes.get(handler) === route) gate(...args);
    }
  }

  flushMoves(): void {
    for (const gate of [...(this.byType.get('pointermove')?.values() ?? [])].flat()) gate.flush();
  }
}
