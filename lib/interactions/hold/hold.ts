import { globalOf } from '../../core/support/globals.js';
import { isNode } from '../../core/support/nodes.js';
import { Vigil } from '../vigil.js';

/** One press that is being held. Each kind says what ends it, and what it swallows once it has been long enough. */
export abstract class Hold {
  protected readonly vigil = new Vigil();
  protected state: 'waiting' | 'called' | 'released' | 'over' = 'waiting';
  /** Where the rest of the press is heard. */
  readonly #posts: EventTarget[];

  constructor(target: EventTarget, start: Event) {
    const view = globalOf(target);
    // A script's events may never get to the window, as from an element that is not in the page.
    const top = start.composedPath().at(-1);
    this.#posts = isNode(top) ? [view, top] : [view];
    // After the window's own blur, the release may never be reported.
    this.vigil.listen(view, 'blur', this.end, false);
  }

  get isOver(): boolean {
    return this.state === 'over';
  }

  /** @param mayCall is asked when the time is up. */
  wait(time: number, mayCall: () => boolean, call: () => void): void {
    this.vigil.after(time, () => {
      if (!mayCall()) return this.end();
      this.state = 'called';
      call();
    });
  }

  /** A press that has had its call is seen through to its release, so that its click is swallowed under `once` too. */
  abandon(): void {
    if (this.state !== 'called') this.end();
  }

  /** Bound, so that it can be a listener. */
  readonly end = (): void => {
    this.state = 'over';
    this.vigil.stop();
  };

  protected listen<E extends Event>(type: string, hear: (event: E) => void): void {
    for (const post of this.#posts) this.vigil.listen(post, type, hear);
  }
}
