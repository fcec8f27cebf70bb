import { Set, WeakMap, WeakRef } from '../../core/support/builtins.js';
import { addUnlisted, removeUnlisted } from '../../core/watching.js';

/** Capturing, so that no listener further down can hide an event by stopping it. */
export const WATCHING = { capture: true, passive: true };

/** One of Eventador's own handlers on any number of targets. It is not listed, and keeps none of them alive. */
export class OwnListeners {
  #targets: WeakRef<EventTarget>[] = [];
  #types = new WeakMap<EventTarget, Set<string>>();
  readonly #handler: (event: Event) => unknown;
  readonly #options: AddEventListenerOptions;

  constructor(handler: (event: Event) => unknown, options: AddEventListenerOptions = WATCHING) {
    this.#handler = handler;
    this.#options = options;
  }

  add(target: EventTarget, type: string): void {
    const types = this.#types.get(target) ?? new Set();
    if (types.has(type)) return;
    addUnlisted(target, type, this.#handler, this.#options);
    if (types.size === 0) this.#targets.push(new WeakRef(target));
    this.#types.set(target, types.add(type));
  }

  removeAll(): void {
    for (const reference of this.#targets.splice(0)) {
      const target = reference.deref();
      if (!target) continue;
      this.#types.get(target)?.forEach((type) => removeUnlisted(target, type, this.#handler, this.#options));
    }
    this.#types = new WeakMap();
  }
}
