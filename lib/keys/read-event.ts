// What a single event says about keys and buttons. See https://w3c.github.io/uievents/#keys
import { BUTTONS, canonicalName } from './names.js';

/** Any event may carry any of these, and a synthetic one may lack them all. */
export type InputEvent = Partial<KeyboardEvent & MouseEvent>;

/** All the names of one key or button, the `key` first and the `code` second. */
export type Press = string[];

const PUNCTUATION: Record<string, string> = {
  backquote: '`',
  minus: '-',
  equal: '=',
  bracketleft: '[',
  bracketright: ']',
  backslash: '\\',
  semicolon: ';',
  quote: "'",
  comma: ',',
  period: '.',
  slash: '/',
};

// Marks count, since Indic and Thai layouts put vowel signs on letter keys.
const NON_LATIN_LETTER = /^(?!\p{sc=Latin}|µ)[\p{L}\p{M}]/u;
const DEAD_OR_NON_ASCII = /^dead$|[^ -~]/;
const IME_KEY_CODE = 229;

/** Before a digit, makes the name by which a chord that lists Shift finds that digit's key. */
export const SHIFTED = 'shift+';

export const isKeyboardEvent = ({ type }: InputEvent): boolean =>
  type === 'keydown' || type === 'keyup' || type === 'keypress';

export const isComposing = (event: InputEvent): boolean =>
  event.isComposing || event.keyCode === IME_KEY_CODE;

// Windows may report AltGr as Control and Alt. AltGraph with Alt alone is the Option key in Firefox on macOS.
const usesAltGr = (event: InputEvent): boolean | undefined =>
  (event.ctrlKey || !event.altKey) && event.getModifierState?.('AltGraph');

/** Whether the event's own flags show this modifier or button held; undefined where they do not say. */
export function flagOf(event: InputEvent, name: string): boolean | undefined {
  const button = BUTTONS.indexOf(name);
  if (button >= 0) return event.buttons === undefined ? undefined : !!(event.buttons & (1 << button));
  if (name === 'shift') return event.shiftKey;
  if (name === 'meta') return event.metaKey;
  if (name === 'alt') return event.altKey && !usesAltGr(event);
  if (name === 'control') return event.ctrlKey && !(event.altKey && usesAltGr(event));
  return undefined;
}

function keyPressOf(event: InputEvent): Press {
  const key = canonicalName(event.key ?? '');
  const code = event.code?.toLowerCase() ?? '';
  const press = [key, code];
  // Most presses are an unshifted ASCII letter, which has no other name.
  if (key.length === 1 && key >= 'a' && key <= 'z' && !event.shiftKey) return press;
  // The character at this position on a US keyboard.
  const position = /^(key|digit)(.)$/.exec(code)?.[2] ?? PUNCTUATION[code];
  if (position && !usesAltGr(event)) {
    if (NON_LATIN_LETTER.test(key) || (event.altKey && DEAD_OR_NON_ASCII.test(key))) press.push(position);
    if (/\d/.test(code)) press.push(SHIFTED + position);
  }
  return press;
}

/** The key, button or motion that this event is about. Its names are empty where there is none. */
export function pressOf(event: InputEvent, isKeyboard = isKeyboardEvent(event)): Press {
  if (isKeyboard) return keyPressOf(event);
  const type = event.type as string;
  if (/^(mouse|pointer)move$/.test(type)) return ['mousemove'];
  if (type === 'wheel') return [type];
  // `button` numbers the middle and right buttons the other way round from `buttons`.
  return [(/down|up|click|menu/.test(type) && BUTTONS[[0, 2, 1][event.button as number] as number]) || ''];
}
