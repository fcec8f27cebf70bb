import { isElement } from '../../core/support/nodes.js';
import { isOrdinary, readInput, pressOf, type Chord, type KeyTracker } from '../../options/keys/index.js';
import { namesOf, testOf } from '../chords.js';
import { Hold } from './hold.js';

const isPartOf = (chord: Chord, event: KeyboardEvent): boolean =>
  namesOf(pressOf(event)).some((name) => chord.includes(name));

/** The chord, if any, that this press has just completed. */
export function chordStartedBy(
  event: KeyboardEvent,
  chords: Chord[],
  tracker: KeyTracker | undefined,
): Chord | undefined {
  const input = readInput(event, tracker);
  if (!input || event.repeat) return undefined;
  return chords.find((chord) => isPartOf(chord, event) && testOf(chord, { exact: false }).passes(input));
}

export class KeyHold extends Hold {
  readonly #chord: Chord;
  /** A key may go up under another name than it went down. */
  readonly #code: string;

  constructor(target: EventTarget, chord: Chord, start: KeyboardEvent) {
    super(target, start);
    this.#chord = chord;
    this.#code = start.code;
    this.listen('keydown', (event: KeyboardEvent) => this.#onPress(event));
    this.listen('keyup', (event: KeyboardEvent) => this.#onRelease(event));
    if (isElement(target)) this.temporary.listen(target, 'blur', this.end);
  }

  #isStartingKey({ code }: KeyboardEvent): boolean {
    return !!code && code === this.#code;
  }

  /** A new press of the key shows that its release was never reported. */
  #onPress(event: KeyboardEvent): void {
    if (!event.repeat && this.#isStartingKey(event)) this.end();
  }

  #onRelease(event: KeyboardEvent): void {
    // macOS reports no release of an ordinary key while Meta is down, so Meta's stands for it.
    const mayHideRelease = event.key === 'Meta' && this.#chord.some(isOrdinary);
    if (!this.#isStartingKey(event) && !isPartOf(this.#chord, event) && !mayHideRelease) return;
    // The release of the space bar would click a button.
    if (this.state === 'called') event.preventDefault();
    this.end();
  }
}
