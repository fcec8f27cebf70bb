// The bindings of all the layers of a target, as one tree of chords. A press is tried only on the chords that name
// its key, and once on each, however many layers have it.
import { Map } from '../../core/support/builtins.js';
import { isOrdinary, type Chord, type ChordTest, type InputState } from '../../options/keys/index.js';
import { namesOf, testOf } from '../chords.js';
import { isCommand, runsInFields, signatureOf, warnOfConflict, type Binding } from './bindings.js';
import type { Layer } from './layer.js';

/** A layer that may get a press which leads to a node. */
export interface Candidate {
  layer: Layer;
  inFields: boolean;
}

/** A binding, at the node where one of its sequences ends. */
export interface BindingCandidate extends Candidate {
  binding: Binding;
}

type CandidateTest = (candidate: Candidate) => boolean;

/** The names of which one is the key that completes the chord. */
const triggersOf = (chord: Chord): string[] => (chord.some(isOrdinary) ? chord.filter(isOrdinary) : chord);

/** A chord in a sequence, or with no chord the root of the tree. */
export class ChordNode {
  /** How many presses lead here. */
  readonly depth: number;
  readonly isCommand: boolean;
  /** For each layer, oldest first, its bindings that end here, the last added first. */
  readonly #complete = new Map<Layer, BindingCandidate[]>();
  /** The layers that have a longer binding. */
  readonly #partial = new Map<Layer, Candidate>();
  readonly #test: ChordTest;
  readonly #bySignature = new Map<string, ChordNode>();
  readonly #byTrigger = new Map<string, ChordNode[]>();

  constructor(chord: Chord = [], depth = 0) {
    this.depth = depth;
    this.isCommand = isCommand(chord);
    this.#test = testOf(chord, { exact: true });
  }

  get hasLongerBindings(): boolean {
    return this.#partial.size > 0;
  }

  /** The bindings that end here and pass the test, the newest layer's first. */
  complete(test: CandidateTest): BindingCandidate[] {
    const found = [];
    for (const candidates of [...this.#complete.values()].reverse()) {
      for (const candidate of candidates) if (test(candidate)) found.push(candidate);
    }
    return found;
  }

  /** The layers that have a longer binding and pass the test. */
  partial(test: CandidateTest): Candidate[] {
    return [...this.#partial.values()].filter(test);
  }

  /** Whether any layer with a binding here, complete or not, passes the test. */
  hasCandidate(test: CandidateTest): boolean {
    for (const candidates of this.#complete.values()) if (candidates.some(test)) return true;
    for (const candidate of this.#partial.values()) if (test(candidate)) return true;
    return false;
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

  /** The children that a press leads to, the most literal match first. */
  next(input: InputState): ChordNode[] {
    const taken = [];
    for (const name of namesOf(input.press)) {
      for (const node of this.#byTrigger.get(name) ?? []) {
        if (node.#test.passes(input)) taken.push(node);
      }
    }
    return taken;
  }

  #addRest([chord, ...rest]: Chord[], candidate: BindingCandidate): void {
    const { layer, binding, inFields } = candidate;
    if (!chord) {
      const earlier = this.#complete.get(layer) ?? [];
      if (earlier[0]) warnOfConflict(binding, earlier[0].binding);
      this.#complete.set(layer, [candidate, ...earlier]);
      return;
    }
    this.#partial.set(layer, { layer, inFields: inFields || this.#partial.get(layer)?.inFields === true });
    (this.#bySignature.get(signatureOf(chord)) ?? this.#addChild(chord)).#addRest(rest, candidate);
  }

  #removeRest([chord, ...rest]: Chord[], closed: Layer): void {
    this.#complete.delete(closed);
    this.#partial.delete(closed);
    const node = chord && this.#bySignature.get(signatureOf(chord));
    if (!node) return;
    node.#removeRest(rest, closed);
    if (node.#complete.size === 0 && !node.hasLongerBindings) this.#removeChild(chord, node);
  }

  #addChild(chord: Chord): ChordNode {
    const node = new ChordNode(chord, this.depth + 1);
    this.#bySignature.set(signatureOf(chord), node);
    for (const name of triggersOf(chord)) {
      this.#byTrigger.set(name, [node, ...(this.#byTrigger.get(name) ?? [])]);
    }
    return node;
  }

  #removeChild(chord: Chord, node: ChordNode): void {
    this.#bySignature.delete(signatureOf(chord));
    for (const name of triggersOf(chord)) {
      const others = this.#byTrigger.get(name)?.filter((other) => other !== node);
      if (others?.length) this.#byTrigger.set(name, others);
      else this.#byTrigger.delete(name);
    }
  }
}
