// A manager's handlers, each behind the core's debounce, frame throttle and error routing.
import { createMadeCallback, optionSetOf, readStrictly, type MadeCallback } from '../../core/adding.js';
import { bare } from '../../core/support/bare.js';
import { Map } from '../../core/support/builtins.js';
import { reportUncaught } from '../../core/support/report.js';
import type { AnyFunction } from '../../core/support/values.js';
import type { ListenerOptions } from '../../core/types/options.js';
import { debounce } from '../../options/debounce.js';
import { onError } from '../../options/on-error.js';
import { throttle } from '../../options/throttle.js';

type Gate = MadeCallback<unknown[], unknown>;

/** The way to one handler. */
interface Route {
  /** Where a call goes in. */
  entrance: Gate;
  /** Every gate that it passes, in order. */
  gates: Gate[];
}

/** A debounce of at least this many ms keeps calls a frame apart by itself. */
const FRAME = 16;

const OPTION_SET = /* @__PURE__ */ optionSetOf([debounce, throttle, onError]);

const gateTo = (next: AnyFunction, timing: ListenerOptions): Gate =>
  createMadeCallback(next, readStrictly(bare({ ...timing, onError: reportUncaught }), OPTION_SET));

const routeThrough = (entrance: Gate, ...later: Gate[]): Route => ({ entrance, gates: [entrance, ...later] });

function routeTo(handler: AnyFunction, type: string, debounce: number): Route {
  const needsFrameThrottle = type === 'pointermove' && debounce < FRAME;
  if (!needsFrameThrottle) return routeThrough(gateTo(handler, { debounce }));
  const eachFrame = gateTo(handler, { throttle: 'frame' });
  if (debounce === 0) return routeThrough(eachFrame);
  return routeThrough(gateTo(eachFrame, { debounce }), eachFrame);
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
    for (const gate of routes?.get(handler)?.gates ?? []) gate.cancel();
    routes?.delete(handler);
  }

  clear(): void {
    for (const [type, routes] of this.byType) {
      for (const handler of routes.keys()) this.remove(type, handler);
    }
  }

  /** As in the DOM, a handler that is added meanwhile is not called, nor is one that is removed. */
  call(type: string, makeArguments: () => unknown[]): void {
    const routes = this.byType.get(type);
    if (!routes) return;
    // Each gets arguments of its own, all made before the first handler can change anything.
    const calls = [...routes].map(([handler, route]) => ({ handler, route, args: makeArguments() }));
    for (const { handler, route, args } of calls) {
      const { entrance } = route;
      if (routes.get(handler) === route) entrance(...args);
    }
  }

  flushMoves(): void {
    const routes = [...(this.byType.get('pointermove')?.values() ?? [])];
    for (const gate of routes.flatMap(({ gates }) => gates)) gate.flush();
  }
}
