import { isString } from '../support/values.js';
import { canonicalName } from './names.js';

/** The names that must be held at one moment. A lone name is a chord of one. */
export type Chord = string[];

const LONGEST_ENTRY = 200;

// entry = name, then any number of (separator, name)
// name = a run of other characters, or one "+" or " " where a name is due
// separator = "+" within a chord, " " between the chords of a sequence
const NAME_AND_SEPARATOR = /([^+ ]+|[+ ])([+ ]|$)/gy;

/** "Ctrl + S" is meant as a chord, and not as three steps. */
const SPACED_PLUS = /(\w{3}) \+ (?=.)/g;

/** Gives the chords to press in turn, or undefined for what is not an entry. */
export function parseEntry(text: unknown): Chord[] | undefined {
  if (!isString(text) || text.length > LONGEST_ENTRY) return undefined;
  let chord: Chord = [];
  const chords = [chord];
  for (const [, name, separator] of text.replace(SPACED_PLUS, '$1+').matchAll(NAME_AND_SEPARATOR)) {
    chord.push(canonicalName(name as string));
    if (!separator) return chords;
    if (separator === ' ') chords.push((chord = []));
  }
  return undefined;
}
