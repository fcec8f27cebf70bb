import { chordOf, type Test } from '../keys/chord.js';
import { heldDuring, trackHeld } from '../keys/held.js';
import { isOrdinary, MODIFIERS } from '../keys/names.js';
import { parseEntry, type Chord } from '../keys/parse.js';
import { isComposing, isKeyboardEvent, pressOf } from '../keys/read-event.js';
import { sequenceOf } from '../keys/sequence.js';
import { globalOf } from '../support/globals.js';
import { isEventTarget, toList } from '../support/values.js';
import { filter, sourceOf, type Stage } from './stage.js';

/** Modifiers and one ordinary key. A `keydown` decides that by itself, so nothing else has to listen. */
const isShortcut = (chord: Chord): boolean =>
  chord.filter((name) => !MODIFIERS.includes(name)).every((name, index) => !index && isOrdinary(name));

export const keys: Stage = (next, options, subscriber) => {
  const entries = toList(options.keys ?? []).map(parseEntry) as Chord[][];
  if (!entries[0]) return undefined;
  const { pressAll } = options;
  const window = globalOf(subscriber.target);
  const needsTracking = subscriber.type !== 'keydown' || pressAll || !entries.flat().every(isShortcut);
  const tracker = needsTracking && isEventTarget(window) ? trackHeld(window, subscriber) : undefined;
  const allNames = entries.flat(2);
  const tests = entries.map((chords) => {
    const steps = chords.map((chord) =>
      chordOf(chord, pressAll ? allNames : chord, options, tracker, chords.length > 1),
    );
    return steps[1] ? sequenceOf(steps) : (steps[0] as Test);
  });

  return filter(next, (call) => {
    const event = sourceOf(call);
    const isKeyboard = isKeyboardEvent(event);
    let own = pressOf(event, isKeyboard);
    // Autofill sends a `keydown` that names no key, and an input method's keys are not the page's.
    if (isKeyboard && (!(own[0] || own[1]) || isComposing(event))) return false;
    // A key that is released also goes by the names under which it went down.
    if (tracker && event.type === 'keyup')
      own = own.concat(heldDuring(event, tracker).get(own[1] as string) ?? []);
    // No short cut: every sequence must see every event.
    let passed = 0;
    for (const test of tests) if (test(event, own, isKeyboard)) passed++;
    return passed >= (pressAll ? tests.length : 1);
  });
};
