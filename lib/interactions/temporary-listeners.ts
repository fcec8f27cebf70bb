import { addUnlisted, removeUnlisted } from '../core/adding.js';
import { root } from '../core/support/builtins.js';

/** Unlisted listeners and one timer, for something that is under way. `stop` takes them all away. */
export class TemporaryListeners {
  readonly #removers: (() => void)[] = [];
  #stopTimer: (() => void) | undefined;

  /** By default in the capture phase, so that no listener on the way can hide the event. */
  listen<E extends Event>(
    target: EventTarget,
    type: string,
    handler: (event: E) => void,
    capture = true,
  ): void {
    addUnlisted(target, type, handler, capture);
    this.#removers.push(() => removeUnlisted(target, type, handler, capture));
  }

  onStop(cleanup: () => void): void {
    this.#removers.push(cleanup);
  }

  /** Replaces the timer. */
  after(delay: number, callback: () => void): void {
    this.#stopTimer?.();
    // Taken together, since a test may put its fake timers away before this one is stopped.
    const { setTimeout, clearTimeout } = root;
    const handle = setTimeout(callback, delay);
    this.#stopTimer = () => clearTimeout(handle);
  }

  /** Bound, so that it can be a listener. */
  readonly stop = (): void => {
    this.#stopTimer?.();
    this.#stopTimer = undefined;
    for (const remove of this.#removers.splice(0)) remove();
  };
}
