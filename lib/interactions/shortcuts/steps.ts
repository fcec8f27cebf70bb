// The bindings of all the layers of a target, as one tree of chords. A press is tried only on the chords that name
// its key, and once on each, however many layers have it.
import { Map } from '../../core/support/builtins.js';
import { isOrdinary, type Chord, type ChordTest, type InputState } from '../../options/keys/index.js';
import { namesOf, testOf } from '../chords.js';
import { isCommand, runsInFields, signatureOf, warnOfRivals, type Binding } from './bindings.js';
import type { Layer } from './layer.js';

/** A layer's claim to a step. */
export interface Claim {
  layer: Layer;
  inFields: boolean;
}

/** The claim of a binding to the last step of one of its sequences. */
export interface Ending extends Claim {
  binding: Binding;
}

/** The names of which one is the key that completes the chord. */
const triggersOf = (chord: Chord): string[] => (chord.some(isOrdinary) ? chord.filter(isOrdinary) : chord);

/** A chord in a sequence, or with no chord the start of them all. */
export class Step {
  /** How many presses lead here. */
  readonly depth: number;
  readonly isCommand: boolean;
  /** The bindings that end here, the last added first. */
  endings: Ending[] = [];
  /** One for each layer that has a longer binding, the newest first. */
  onward: Claim[] = [];
  readonly #test: ChordTest;
  readonly #bySignature = new Map<string, Step>();
  readonly #byTrigger = new Map<string, Step[]>();

  constructor(chord: Chord = [], depth = 0) {
    this.depth = depth;
    this.isCommand = isCommand(chord);
    this.#test = testOf(chord, { exact: true });
  }

  get isUnclaimed(): boolean {
    return this.endings.length === 0 && this.onward.length === 0;
  }

  add(layer: Layer): void {
    for (const binding of layer.bindings) {
      for (const sequence of binding.entry) {
        this.#addRest(sequence, { layer, binding, inFields: runsInFields(binding, sequence) });
      }
    }
  }

  remove(layer: Layer): void {
    for (const sequence of layer.bindings.flatMap(({ entry }) => entry)) this.#removeRest(sequence, layer);
  }

  /** The steps after this one that a press takes, the most literal match first. */
  next(input: InputState): Step[] {
    const taken = [];
    for (const name of namesOf(input.press)) {
      for (const step of this.#byTrigger.get(name) ?? []) {
        if (step.#test.passes(input)) taken.push(step);
      }
    }
    return taken;
  }

  #addRest([chord, ...rest]: Chord[], ending: Ending): void {
    const { layer, binding, inFields } = ending;
    if (!chord) {
      const [rival] = this.endings;
      if (rival?.layer === layer) warnOfRivals(binding, rival.binding);
      this.endings.unshift(ending);
      return;
    }
    const [newest] = this.onward;
    if (newest?.layer === layer) newest.inFields ||= inFields;
    else this.onward.unshift({ layer, inFields });
    (this.#bySignature.get(signatureOf(chord)) ?? this.#grow(chord)).#addRest(rest, ending);
  }

  #removeRest([chord, ...rest]: Chord[], closed: Layer): void {
    this.endings = this.endings.filter(({ layer }) => layer !== closed);
    this.onward = this.onward.filter(({ layer }) => layer !== closed);
    const step = chord && this.#bySignature.get(signatureOf(chord));
    if (!step) return;
    step.#removeRest(rest, closed);
    if (step.isUnclaimed) this.#prune(chord, step);
  }

  #grow(chord: Chord): Step {
    const step = new Step(chord, this.depth + 1);
    this.#bySignature.set(signatureOf(chord), step);
    for (const name of triggersOf(chord)) {
      this.#byTrigger.set(name, [step, ...(this.#byTrigger.get(name) ?? [])]);
    }
    return step;
  }

  #prune(chord: Chord, step: Step): void {
    this.#bySignature.delete(signatureOf(chord));
    for (const name of triggersOf(chord)) {
      const others = this.#byTrigger.get(name)?.filter((other) => other !== step);
      if (others?.length) this.#byTrigger.set(name, others);
      else this.#byTrigger.delete(name);
    }
  }
}
