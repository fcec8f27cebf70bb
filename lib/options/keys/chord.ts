import { flagOf, isComposing, type InputEvent } from './flags.js';
import type { Tracker } from './held.js';
import { isApple, isOrdinary, isSymbol, modifierOf, MODIFIERS } from './names.js';
import type { Chord } from './parse.js';
import { isKeyboardType, pressOf, type Press } from './press.js';
import { usCharacterAt } from './us-layout.js';

/** One event, read once for all the chords that are tried on it. */
export interface Moment {
  event: InputEvent;
  isKeyboard: boolean;
  /** What the event itself is about. */
  press: Press;
  /** For a key that is released, the names under which it went down. */
  wentDownAs: Press | undefined;
  tracker: Tracker | undefined;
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
export function momentOf(event: InputEvent, tracker: Tracker | undefined): Moment | undefined {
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

const heldPresses = ({ tracker, event }: Moment): Press[] => [...(tracker?.heldDuring(event).values() ?? [])];

/** Tells whether a chord is held at a moment. */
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

  passes(moment: Moment): boolean {
    if (!this.#isTriggered(moment)) return false;
    for (const name of this.#chord) {
      if (!this.#isHeld(moment, name)) return false;
    }
    for (const modifier of this.#unwantedModifiers) {
      if (this.#isHeld(moment, modifier) && !this.#makesListedSymbol(moment, modifier)) return false;
    }
    return true;
  }

  #isTriggered(moment: Moment): boolean {
    const needsTrigger = moment.isKeyboard || this.#isStep;
    if (!needsTrigger || !this.#triggers) return true;
    return this.#triggers.some((name) => this.#isOwn(moment, name));
  }

  #isNamed(press: Press, name: string): boolean {
    if (press.key === name || press.code === name || press.fallback === name) return true;
    return this.#listsShift && press.unshifted === name;
  }

  #isOwn({ press, wentDownAs }: Moment, name: string): boolean {
    return this.#isNamed(press, name) || (wentDownAs !== undefined && this.#isNamed(wentDownAs, name));
  }

  #isHeld(moment: Moment, name: string): boolean {
    if (this.#isOwn(moment, name)) return true;
    const flag = flagOf(moment.event, name);
    if (flag !== undefined) return flag;
    if (moment.tracker?.isMoving(name)) return true;
    return heldPresses(moment).some((press) => this.#isNamed(press, name));
  }

  /** Shift is not counted against a symbol that needs it. On Apple systems, neither is Option. */
  #makesListedSymbol(moment: Moment, modifier: string): boolean {
    const symbols = [moment.press, ...heldPresses(moment)].filter(
      ({ key }) => isSymbol(key) && this.#listed.includes(key),
    );
    if (modifier === 'shift') return symbols.length > 0;
    return (
      modifier === 'alt' && this.#onApple && symbols.some(({ key, code }) => key !== usCharacterAt(code))
    );
  }
}
