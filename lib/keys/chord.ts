import { heldBefore, type Tracker } from './held.js';
import { isOrdinary, isSymbol, MODIFIERS } from './names.js';
import type { Chord } from './parse.js';
import { flagOf, isKeyboardEvent, pressOf, SHIFTED, type InputEvent } from './read-event.js';

/** How long after its event a motion still counts, in milliseconds. */
const MOTION_LASTS = 100;

export interface ChordRules {
  pressAll?: boolean | null | undefined;
  exact?: boolean | null | undefined;
}

/** Whether the chord is held during the event. `listed` is the chord, or under `pressAll` every name in `keys`. */
export function matchesChord(
  event: InputEvent,
  chord: Chord,
  listed: string[],
  { pressAll, exact }: ChordRules,
  tracker: Tracker | undefined,
): boolean {
  const press = pressOf(event);
  const held = heldBefore.get(event) ?? tracker?.held;
  // A key that is released also goes by the names under which it went down.
  const own = [...press, ...((event.type === 'keyup' && held?.get(press[1] as string)) || [])];
  const presses = [own, ...(held?.values() ?? [])];

  const isNamed = (names: string[], name: string): boolean =>
    names.includes(name) || (chord.includes('shift') && names.includes(SHIFTED + name));

  const isHeld = (name: string): boolean =>
    isNamed(own, name) ||
    (flagOf(event, name) ??
      (presses.some((names) => isNamed(names, name)) ||
        performance.now() - (tracker?.movedAt.get(name) as number) <= MOTION_LASTS));

  const isAllowed = (modifier: string): boolean =>
    !isHeld(modifier) ||
    listed.some((name) => name.startsWith(modifier)) ||
    (modifier === 'shift' && presses.some(([key = '']) => isSymbol(key) && listed.includes(key)));

  return (
    (!isKeyboardEvent(event) ||
      !chord.some(isOrdinary) ||
      listed.some((name) => (pressAll || isOrdinary(name)) && isNamed(own, name))) &&
    chord.every(isHeld) &&
    (!(chord[1] || exact) || MODIFIERS.every(isAllowed))
  );
}
