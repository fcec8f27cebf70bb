// entry    = sequence, then any number of ("," sequence)     "ctrl+s, cmd+s"
// sequence = chord, then any number of (" " chord)           "g i"
// chord    = name, then any number of ("+" name)             "Control+s"
// After a modifier, "-" may stand for "+", and after a modifier's symbol nothing need: "Ctrl-s", "⇧⌘P".
// Where a name is due, "+", "," and " " are names: "Control++", "g ,".
import { Map } from '../../core/support/builtins.js';
import { isString } from '../../core/support/values.js';
import { canonicalName, isApple, modifierOf } from './names.js';

/** The names that must be held at one moment. A lone name is a chord of one. */
export type Chord = string[];

/** The chords to press in turn. A lone chord is a sequence of one. */
export type Sequence = Chord[];

/** The sequences of which any one will do. */
export type Entry = Sequence[];

interface Token {
  written: string;
  /** What joins it to the next name; empty after the last. */
  joint: string;
  /** How much of the text it takes. */
  length: number;
}

type Reader = (rest: string) => Token | undefined;

const LONGEST_ENTRY = 200;

/** "Ctrl + S" and "F1 + a" are meant as chords. "1 + 2" is three steps. */
const SPACED_PLUS = /(\w{2}|[⌃⌥⇧⌘]) \+ (?=.)/g;

/** CodeMirror's, as in "c-x". */
const INITIALS = new Map([
  ['c', 'control'],
  ['a', 'alt'],
  ['s', 'shift'],
  ['m', 'meta'],
]);

/** As in "⌘↑". Without a modifier's symbol beside them, they are characters that some layouts type. */
const ARROWS = new Map([
  ['↑', 'up'],
  ['↓', 'down'],
  ['←', 'left'],
  ['→', 'right'],
]);

const MODIFIER_SYMBOL = /[⌃⌥⇧⌘]/;

/** The pattern's first group is the name, and its second the joint. */
function readerOf(pattern: RegExp): Reader {
  return (rest) => {
    const [whole, written = '', joint = ''] = pattern.exec(rest) ?? [];
    return whole ? { written, joint, length: whole.length } : undefined;
  };
}

/** "Control+", "g ", "s, " or a last "s". */
const readName = readerOf(/^([^+ ][^+ ,]*|[+ ])(\+| |,|$)(?:(?<=,) +)?/);

/** The same, where a comma joins nothing. */
const readLiteralName = readerOf(/^([^+ ]+|[+ ])(\+| |$)/);

/** The "Ctrl-" of "Ctrl-s". */
const readBeforeHyphen = readerOf(/^([\w$]+|[⌃⌥⇧⌘])(-)(?=\S)/);

/** The "⌘" of "⌘s" or "⌘+", but not of "⌘+s", where a joint follows. */
const readSymbol = readerOf(/^([⌃⌥⇧⌘])(?![+-]\S| |$)/);

function readModifier(rest: string): Token | undefined {
  const token = readSymbol(rest) ?? readBeforeHyphen(rest);
  if (!token) return undefined;
  const written = INITIALS.get(token.written.toLowerCase()) ?? token.written;
  return modifierOf(canonicalName(written, false))
    ? { written, joint: '+', length: token.length }
    : undefined;
}

function parseWith(read: Reader, text: string, onApple: boolean): Entry | undefined {
  let chord: Chord = [];
  let sequence: Sequence = [chord];
  const entry: Entry = [sequence];
  let position = 0;
  for (let token = read(text); token; token = read(text.slice(position))) {
    const { written, joint } = token;
    const arrow = MODIFIER_SYMBOL.test(text) ? ARROWS.get(written) : undefined;
    chord.push(canonicalName(arrow ?? written, onApple));
    position += token.length;
    if (joint === '') return entry;
    if (joint === ',') {
      sequence = [];
      entry.push(sequence);
    }
    if (joint !== '+') {
      chord = [];
      sequence.push(chord);
    }
  }
  return undefined;
}

/** Gives undefined for what is not an entry. */
export function parseEntry(value: unknown, onApple = isApple()): Entry | undefined {
  if (!isString(value) || value.length > LONGEST_ENTRY) return undefined;
  const text = value.replace(SPACED_PLUS, '$1+');
  const entry = parseWith((rest) => readModifier(rest) ?? readName(rest), text, onApple);
  // Text such as "a," is no error: its comma, hyphen or symbol is then a part of a name.
  return entry ?? parseWith(readLiteralName, value, onApple);
}
