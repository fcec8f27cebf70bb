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

/** Firefox has numbers of its own for symbols such as ~ and (. A key gets its shifted symbol's only if it has no other. */
const hasFirefoxSymbolCode = ({ keyCode = 0 }: InputEvent): boolean => keyCode >= 160 && keyCode <= 176;

/** Arabic Shift+Z is ~, and the browser still numbers the key as Z. Dvorak's ; there has a number of its own. */
function isSymbolOnLetterKey(event: InputEvent, key: string, letter: string): boolean {
  if (!isSymbol(key)) return false;
  return hasKeyCodeOf(event, letter) || (event.shiftKey === true && hasFirefoxSymbolCode(event));
}

/** French & and Persian ۱ are on the key of 1. With Shift, a US ! is too, and must not count. */
const isSymbolOnDigitKey = (event: InputEvent, key: string, digit: string): boolean =>
  !event.shiftKey && (hasKeyCodeOf(event, digit) || DEAD_OR_NON_ASCII.test(key));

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
  if (ASCII_LETTER.test(position)) return isSymbolOnLetterKey(event, key, position) ? position : undefined;
  if (DIGIT.test(position)) return isSymbolOnDigitKey(event, key, position) ? position : undefined;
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
