// The core's key matching, as this entry uses it.
import { check, argumentError } from '../core/support/check.js';
import { toList } from '../core/support/values.js';
import {
  ChordTest,
  isOrdinary,
  KEYS,
  MODIFIERS,
  parseEntry,
  warnOfKeyTypos,
  type Chord,
  type Press,
  type Sequence,
} from '../options/keys/index.js';

/** The modifier that a name stands for, as "shiftleft" does for "shift". */
export const modifierNamed = (name: string): string | undefined =>
  isOrdinary(name) ? undefined : MODIFIERS.find((modifier) => name.startsWith(modifier));

/** Not a mouse button or a motion. */
const isKey = (name: string): boolean => isOrdinary(name) || modifierNamed(name) !== undefined;

/** All the names that a key goes by, the most literal first. */
export const namesOf = ({ key, code, fallback, unshifted }: Press): string[] =>
  [key, code, fallback, unshifted].filter(
    (name, index, all): name is string => !!name && all.indexOf(name) === index,
  );

export const testOf = (chord: Chord, { exact }: { exact: boolean }): ChordTest =>
  new ChordTest(chord, { exact, allNames: undefined, isStep: false });

/** Parses a text such as "a, g i", and refuses what a keyboard cannot make. */
export function readSequences(name: string, text: string): Sequence[] {
  const sequences = parseEntry(text);
  if (!sequences?.flat().every((chord) => chord.some(isKey))) {
    throw argumentError(name, text, 'keys of the keyboard, like "a", "Mod+s" or "g i"');
  }
  warnOfKeyTypos(text);
  return sequences;
}

/** Reads a `keys` argument that is about one moment, and so has no sequence. */
export function readChords(keys: string | readonly string[]): Chord[] {
  check('keys', keys, KEYS);
  const sequences = toList(keys).flatMap((text) => readSequences('keys', text));
  if (sequences.length > 0 && sequences.every((sequence) => sequence.length === 1)) return sequences.flat();
  throw argumentError('keys', keys, 'a key or a chord, like "a" or "Mod+s"');
}
