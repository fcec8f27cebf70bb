// The call of a handler such as `onclick`.
import { describeTarget } from '../../describe.js';
import { functionInfoOf } from '../functions.js';
import { propertyReplacer } from '../handlers/properties.js';
import type { Restore } from '../swap.js';
import { intercept } from './intercept.js';
import type { DraftCall } from './model.js';
import { timeCall } from './timing.js';

export interface PropertyHooks {
  onStart(property: PropertyCall): void;
  /** The result is undefined if the handler threw. */
  onEnd(property: PropertyCall, result: unknown): void;
}

export class PropertyCall {
  readonly call: DraftCall;
  /** The rank of the last listener of its target that is known to have come before it. */
  after = Infinity;
  wasSeen = false;
  readonly #release: Restore | undefined;

  constructor(event: Event, target: EventTarget, handler: EventListener, hooks: PropertyHooks) {
    this.call = {
      id: undefined,
      target: describeTarget(target),
      callback: functionInfoOf(handler),
      property: `on${event.type}`,
      library: undefined,
      handlers: undefined,
      stack: undefined,
      duration: undefined,
      outcome: 'called',
    };
    const replace = propertyReplacer(target, event.type);
    this.#release =
      replace &&
      intercept(replace, {
        // The window's `onerror` gets a message in place of the event.
        isAwaited: ([first]) => event.eventPhase !== 0 && (first === event || typeof first === 'string'),
        around: (proceed) => this.#run(proceed, hooks),
      });
  }

  /** Takes the wrapper off. Gives false if the page took the handler away before its turn. */
  finish(): boolean {
    return this.#release?.() !== false || this.wasSeen;
  }

  #run(proceed: () => unknown, hooks: PropertyHooks): unknown {
    let result: unknown;
    this.wasSeen = true;
    hooks.onStart(this);
    try {
      return (result = timeCall(this.call, proceed));
    } finally {
      hooks.onEnd(this, result);
    }
  }
}
