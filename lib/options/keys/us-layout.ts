// The US keyboard, on which most shortcuts are thought up.

export interface PunctuationKey {
  code: string;
  plain: string;
  shifted: string;
  /** Firefox numbers three of them differently. */
  keyCodes: number[];
}

export const PUNCTUATION: PunctuationKey[] = [
  { code: 'backquote', plain: '`', shifted: '~', keyCodes: [192] },
  { code: 'minus', plain: '-', shifted: '_', keyCodes: [189, 173] },
  { code: 'equal', plain: '=', shifted: '+', keyCodes: [187, 61] },
  { code: 'bracketleft', plain: '[', shifted: '{', keyCodes: [219] },
  { code: 'bracketright', plain: ']', shifted: '}', keyCodes: [221] },
  { code: 'backslash', plain: '\\', shifted: '|', keyCodes: [220] },
  { code: 'semicolon', plain: ';', shifted: ':', keyCodes: [186, 59] },
  { code: 'quote', plain: "'", shifted: '"', keyCodes: [222] },
  { code: 'comma', plain: ',', shifted: '<', keyCodes: [188] },
  { code: 'period', plain: '.', shifted: '>', keyCodes: [190] },
  { code: 'slash', plain: '/', shifted: '?', keyCodes: [191] },
];

const LETTER_OR_DIGIT_CODE = /^(?:key|digit)(.)$/;
const ASCII_LETTER_OR_DIGIT = /^[a-z\d]$/i;

/** What the key at this position gives there, without Shift. */
export const usCharacterAt = (lowerCaseCode: string): string | undefined =>
  LETTER_OR_DIGIT_CODE.exec(lowerCaseCode)?.[1] ??
  PUNCTUATION.find(({ code }) => code === lowerCaseCode)?.plain;

/** Whether a key gives nothing that would need AltGr: no character at all, a letter, a digit or its US character. */
export function isOwnCharacter(key = '', code = ''): boolean {
  const isCharacter = [...key].length === 1 || key === 'Dead';
  return !isCharacter || ASCII_LETTER_OR_DIGIT.test(key) || key === usCharacterAt(code.toLowerCase());
}
