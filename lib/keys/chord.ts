import { clockTime } from '../support/clock.js';
import { heldDuring, type Tracker } from './held.js';
import { isOrdinary, isSymbol, MODIFIERS } from './names.js';
import type { Chord } from './parse.js';
import { flagOf, SHIFTED, type InputEvent, type Press } from './read-event.js';

/** Is given an event, its own press, and whether it is a keyboard event. */
export type Test = (event: InputEvent, own: Press, isKeyboard: boolean) => unknown;

/** How long after its event a motion still counts, in milliseconds. */
const MOTION_LASTS = 100;

export interface ChordRules {
  pressAll?: boolean | null | undefined;
  exact?: boolean | null | undefined;
}

/** Tests whether the chord is held during an event. `listed` is the chord, or under `pressAll` every name in `keys`. */
export function chordOf(
  chord: Chord,
  listed: string[],
  { pressAll, exact }: ChordRules,
  tracker: Tracker | undefined,
  isStep: boolean,
): Test {
  // One of these has to be the event's own: on a keyboard event, and for a step of a sequence on any.
  const triggers = chord.some(isOrdinary)
    ? listed.filter((name) => pressAll || isOrdinary(name))
    : isStep && chord;
  const unwanted = MODIFIERS.filter(
    (modifier) => (chord[1] || exact) && !listed.some((name) => name.startsWith(modifier)),
  );
  const listsShift = chord.includes('shift');

  const isNamed = (press: Press, name: string): boolean =>
    press.includes(name) || (listsShift && press.includes(SHIFTED + name));

  const needsShift = ([key = '']: Press): boolean => isSymbol(key) && listed.includes(key);

  return (event, own, isKeyboard) => {
    const others = (): Press[] => (tracker ? [...heldDuring(event, tracker).values()] : []);
    const isHeld = (name: string): boolean =>
      isNamed(own, name) ||
      (flagOf(event, name) ??
        (others().some((press) => isNamed(press, name)) ||
          clockTime() - (tracker?.movedAt.get(name) as number) <= MOTION_LASTS));
    return (
      (!(isKeyboard || isStep) || !triggers || triggers.some((name) => isNamed(own, name))) &&
      chord.every(isHeld) &&
      unwanted.every(
        (modifier) => !isHeld(modifier) || (modifier === 'shift' && [own, ...others()].some(needsShift)),
      )
    );
  };
}
