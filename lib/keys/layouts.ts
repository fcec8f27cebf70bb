// The names that a key goes by beside its own, so that a shortcut thought up on a US keyboard works on others.
import { usesAltGr, type InputEvent } from './flags.js';
import { isSymbol } from './names.js';
import { PUNCTUATION, usCharacterAt } from './us-layout.js';

// Marks count, since Indic and Thai layouts put vowel signs on letter keys.
const NON_LATIN_LETTER = /^(?!\p{sc=Latin}|µ)[\p{L}\p{M}]/u;
const DEAD_OR_NON_ASCII = /^dead$|[^ -~]/;
const ASCII_LETTER = /^[a-z]$/;
const DIGIT = /^\d$/;

/** The lower case of the Turkish İ, which is an i with a second dot. */
const DOTTED_CAPITAL_I = 'i̇';

/** A letter's or a digit's `keyCode` is the character code of its capital. */
const hasKeyCodeOf = (event: InputEvent, character: string): boolean =>
  event.keyCode === character.toUpperCase().charCodeAt(0);

/** The character that the key stands for in any shortcut. `key` and `code` are in lower case. */
export function fallbackOf(event: InputEvent, key: string, code: string): string | undefined {
  if (key === DOTTED_CAPITAL_I) return 'i';
  const position = usCharacterAt(code);
  if (!position || position === key || usesAltGr(event)) return undefined;
  // Russian с for c.
  if (NON_LATIN_LETTER.test(key)) return position;
  // Option+A on a Mac is å.
  if (event.altKey && DEAD_OR_NON_ASCII.test(key)) return position;
  if (!event.ctrlKey && !event.altKey && !event.metaKey) return undefined;
  // Arabic Shift+Z is ~, and the browser still numbers the key as Z. Dvorak's ; there has a number of its own.
  if (ASCII_LETTER.test(position) && isSymbol(key) && hasKeyCodeOf(event, position)) return position;
  // French & for 1.
  if (DIGIT.test(position) && !event.shiftKey && hasKeyCodeOf(event, position)) return position;
  return undefined;
}

/** The character that the key stands for in a chord that lists Shift, as "/" does for "?". */
export function unshiftedOf(event: InputEvent, key: string, code: string): string | undefined {
  if (!event.shiftKey || usesAltGr(event)) return undefined;
  if (code.startsWith('digit')) return usCharacterAt(code);
  if (!isSymbol(key)) return undefined;
  // Each of the three signs is misleading on some layout, so two have to agree.
  return PUNCTUATION.find((candidate) => {
    const signs = [
      key === candidate.shifted,
      code === candidate.code,
      candidate.keyCodes.includes(event.keyCode ?? 0),
    ];
    return signs.filter((agrees) => agrees).length >= 2;
  })?.plain;
}
