import { Map } from '../../core/support/builtins.js';
import { Failure } from './failure.js';
import { afterRealTime, Promise, waitRealTime } from './platform.js';

/** An entry goes when it has not been used for one whole period of this many ms. */
const SWEEP_PERIOD = 3000;

/** What was too slow before is tried again, but holds its caller up for only this many ms. */
const SECOND_WAIT = 1000;

interface Entry<Value> {
  value: Promise<Value>;
  state: 'loading' | 'used' | 'idle';
  failure: Failure | undefined;
}

const sweepLater = (sweep: () => void): unknown => afterRealTime(SWEEP_PERIOD, sweep, false);

/** Keeps what was loaded while it is in use. A decoded map takes several times the size of its file. */
export class IdleCache<Key, Value> {
  readonly #entries = new Map<Key, Entry<Value>>();
  readonly #schedule: typeof sweepLater;
  #isScheduled = false;

  constructor(schedule = sweepLater) {
    this.#schedule = schedule;
  }

  /** @param load must not reject. */
  get(key: Key, load: () => Promise<Value>): Promise<Value> {
    const known = this.#entries.get(key);
    const failure = known?.failure;
    if (known && (!failure || failure.kind === 'lasting')) {
      // Use does not keep a failure, so that each is tried again in the end.
      if (known.state === 'idle' && !failure) known.state = 'used';
      return known.value;
    }
    const loading = load();
    const entry: Entry<Value> = { value: loading, state: 'loading', failure: undefined };
    void loading.then((value) => {
      entry.value = loading;
      entry.state = 'used';
      if (value instanceof Failure) entry.failure = value;
      this.#scheduleSweep();
    });
    if (failure?.kind === 'slow') {
      entry.value = Promise.race([loading, waitRealTime(SECOND_WAIT).then(() => failure as Value)]);
    }
    this.#entries.set(key, entry);
    return entry.value;
  }

  delete(key: Key): void {
    this.#entries.delete(key);
  }

  #scheduleSweep(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    this.#schedule(() => this.#sweep());
  }

  #sweep(): void {
    this.#isScheduled = false;
    for (const [key, entry] of this.#entries) {
      if (entry.state === 'idle') this.#entries.delete(key);
      if (entry.state !== 'used') continue;
      entry.state = 'idle';
      this.#scheduleSweep();
    }
    // The engine keeps the text of the last match for `RegExp.input`, and that may be a whole script.
    /./.exec('.');
  }
}
