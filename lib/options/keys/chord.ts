import { flagOf, isComposing, type InputEvent } from './flags.js';
import type { KeyTracker } from './held.js';
import { isApple, isOrdinary, isSymbol, modifierOf, MODIFIERS } from './names.js';
import type { Chord } from './parse.js';
import { isKeyboardType, pressOf, type Press } from './press.js';
import { usCharacterAt } from './us-layout.js';

/** One event, read once for all the chords that are tried on it. */
export interface InputState {
  event: InputEvent;
  isKeyboard: boolean;
  /** What the event itself is about. */
  press: Press;
  /** For a key that is released, the names under which it went down. */
  wentDownAs: Press | undefined;
  tracker: KeyTracker | undefined;
}

export interface ChordRules {
  /** A lone name minds other modifiers too. */
  exact: boolean;
  /** Under `pressAll`, every name in `keys`. None of them counts against the chord, and any may be the event's own. */
  allNames: string[] | undefined;
  /** It is one step of several. */
  isStep: boolean;
}

/** Undefined for autofill's `keydown`, which names no key, and for an input method's keys, which are not the page's. */
export function readInput(event: InputEvent, tracker: KeyTracker | undefined): InputState | undefined {
  const { type } = event;
  const isKeyboard = isKeyboardType(type);
  const press = pressOf(event, type);
  const namesNoKey = press.key === '' && press.code === '';
  if (isKeyboard && (namesNoKey || isComposing(event))) return undefined;
  const wentDownAs = type === 'keyup' ? tracker?.heldDuring(event).get(press.code) : undefined;
  return { event, isKeyboard, press, wentDownAs, tracker };
}

/** A `keydown` decides by itself only a chord of modifiers and at most one ordinary key. */
export function needsTracking(chord: Chord): boolean {
  const others = chord.filter((name) => !MODIFIERS.includes(name));
  return others.length > 1 || !others.every(isOrdinary);
}

/** The names of which one has to be the event's own, so that a key that is merely still down fires nothing. */
function triggersOf(chord: Chord, { allNames, isStep }: ChordRules): string[] | undefined {
  if (chord.some(isOrdinary)) return allNames ?? chord.filter(isOrdinary);
  return isStep ? chord : undefined;
}

const heldPresses = ({ tracker, event }: InputState): Press[] => [
  ...(tracker?.heldDuring(event).values() ?? []),
];

/** Tests whether a chord is held during an event. */
export class ChordTest {
  readonly #chord: Chord;
  readonly #listed: string[];
  readonly #listsShift: boolean;
  readonly #isStep: boolean;
  readonly #triggers: string[] | undefined;
  readonly #unwantedModifiers: string[];
  readonly #onApple = isApple();

  constructor(chord: Chord, rules: ChordRules) {
    this.#chord = chord;
    this.#listed = rules.allNames ?? chord;
    this.#listsShift = chord.includes('shift');
    this.#isStep = rules.isStep;
    this.#triggers = triggersOf(chord, rules);
    const listedModifiers = this.#listed.map(modifierOf);
    const mindsOthers = chord.length > 1 || rules.exact;
    this.#unwantedModifiers = mindsOthers ? MODIFIERS.filter((name) => !listedModifiers.includes(name)) : [];
  }

  passes(input: InputState): boolean {
    if (!this.#isTriggered(input)) return false;
    for (const name of this.#chord) {
      if (!this.#isHeld(input, name)) return false;
    }
    for (const modifier of this.#unwantedModifiers) {
      if (this.#isHeld(input, modifier) && !this.#makesListedSymbol(input, modifier)) return false;
    }
    return true;
  }

  #isTriggered(input: InputState): boolean {
    const needsTrigger = input.isKeyboard || this.#isStep;
    if (!needsTrigger || !this.#triggers) return true;
    return this.#triggers.some((name) => this.#isOwn(input, name));
  }

  #isNamed(press: Press, name: string): boolean {
    if (press.key === name || press.code === name || press.fallback === name) return true;
    return this.#listsShift && press.unshifted === name;
  }

  #isOwn({ press, wentDownAs }: InputState, name: string): boolean {
    return this.#isNamed(press, name) || (wentDownAs !== undefined && this.#isNamed(wentDownAs, name));
  }

  #isHeld(input: InputState, name: string): boolean {
    if (this.#isOwn(input, name)) return true;
    const flag = flagOf(input.event, name);
    if (flag !== undefined) return flag;
    if (input.tracker?.isMoving(name)) return true;
    return heldPresses(input).some((press) => this.#isNamed(press, name));
  }

  /** Shift is not counted against a symbol that needs it. On Apple systems, neither is Option. */
  #makesListedSymbol(input: InputState, modifier: string): boolean {
    const symbols = [input.press, ...heldPresses(input)].filter(
      ({ key }) => isSymbol(key) && this.#listed.includes(key),
    );
    if (modifier === 'shift') return symbols.length > 0;
    return (
      modifier === 'alt' && this.#onApple && symbols.some(({ key, code }) => key !== usCharacterAt(code))
    );
  }
}
