import { Vigil } from '../vigil.js';

/** One press that is being held. Each kind says what ends it, and what it swallows once it has been long enough. */
export abstract class Hold {
  protected readonly vigil = new Vigil();
  protected state: 'waiting' | 'called' | 'released' | 'over' = 'waiting';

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
}
