import { globalOf } from '../../core/support/globals.js';
import { isNode } from '../../core/support/nodes.js';
import { TemporaryListeners } from '../temporary-listeners.js';

/** One press that is being held. Each kind says what ends it, and what it swallows once it has been long enough. */
export abstract class Hold {
  protected readonly temporary = new TemporaryListeners();
  protected state: 'waiting' | 'called' | 'released' | 'over' = 'waiting';
  /** Where the later events of the press arrive. */
  readonly #roots: EventTarget[];

  constructor(target: EventTarget, start: Event) {
    const view = globalOf(target);
    // A script's events may never get to the window, as from an element that is not in the page.
    const top = start.composedPath().at(-1);
    this.#roots = isNode(top) ? [view, top] : [view];
    // After the window's own blur, the release may never be reported.
    this.temporary.listen(view, 'blur', this.end, false);
  }

  get isOver(): boolean {
    return this.state === 'over';
  }

  /** @param mayCall is asked when the time is up. */
  wait(time: number, mayCall: () => boolean, call: () => void): void {
    this.temporary.after(time, () => {
      if (!mayCall()) return this.end();
      this.state = 'called';
      call();
    });
  }

  /** A press that has had its call lasts until its release, so that its click is swallowed under `once` too. */
  endUnlessCalled(): void {
    if (this.state !== 'called') this.end();
  }

  /** Bound, so that it can be a listener. */
  readonly end = (): void => {
    this.state = 'over';
    this.temporary.stop();
  };

  protected listen<E extends Event>(type: string, handler: (event: E) => void): void {
    for (const root of this.#roots) this.temporary.listen(root, type, handler);
  }
}
