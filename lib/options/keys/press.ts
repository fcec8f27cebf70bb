// The key, button or motion that a single event is about. See https://w3c.github.io/uievents/#keys
import { Map } from '../../core/support/builtins.js';
import { isAltNamedMeta, type InputEvent } from './flags.js';
import { fallbackOf, unshiftedOf } from './layouts.js';
import { nameOfKey } from './names.js';

/** The names of one key, button or motion. */
export interface Press {
  /** What it means. Empty where the event is about none. */
  key: string;
  /** Where it is. Empty for all but keys. */
  code: string;
  /** What it stands for on another layout. */
  fallback: string | undefined;
  /** What it stands for in a chord that lists Shift. */
  unshifted: string | undefined;
}

/** By `MouseEvent.button`, which has the middle and right ones the other way round from `buttons`. */
const BUTTON_NAMES = ['leftmouse', 'middlemouse', 'rightmouse'];

const named = (key: string, code = ''): Press => ({ key, code, fallback: undefined, unshifted: undefined });

const NO_PRESS = named('');
const MOUSE_MOVE = named('mousemove');
const WHEEL = named('wheel');
const BUTTON_PRESSES = BUTTON_NAMES.map((name) => named(name));

const buttonPress = ({ button = -1 }: InputEvent): Press => BUTTON_PRESSES[button] ?? NO_PRESS;

/** Enter on a button clicks it too: https://w3c.github.io/pointerevents/#event-attributes */
function clickPress(event: InputEvent): Press {
  const hasNoPointer = event.pointerId === -1;
  const hasNoClicks = event.type === 'click' && event.detail === 0;
  // A script's `click()` looks the same, but stands for the mouse.
  const isByKeyboard = event.isTrusted === true && (hasNoPointer || hasNoClicks);
  return isByKeyboard ? NO_PRESS : buttonPress(event);
}

function keyPress(event: InputEvent): Press {
  const key = nameOfKey(event.key ?? '');
  const code = event.code?.toLowerCase() ?? '';
  // Most presses are an ASCII letter, which has no other name. The benchmark gains by not asking.
  if (key.length === 1 && key >= 'a' && key <= 'z') return named(key, code);
  if (isAltNamedMeta(event)) return named('alt', code);
  return { key, code, fallback: fallbackOf(event, key, code), unshifted: unshiftedOf(event, key, code) };
}

const READERS = new Map<string | undefined, (event: InputEvent) => Press>([
  ['keydown', keyPress],
  ['keyup', keyPress],
  ['keypress', keyPress],
  ['mousedown', buttonPress],
  ['mouseup', buttonPress],
  ['pointerdown', buttonPress],
  ['pointerup', buttonPress],
  ['click', clickPress],
  ['dblclick', buttonPress],
  ['auxclick', buttonPress],
  ['contextmenu', clickPress],
  ['mousemove', () => MOUSE_MOVE],
  ['pointermove', () => MOUSE_MOVE],
  ['wheel', () => WHEEL],
]);

export const isKeyboardType = (type: string | undefined): boolean => READERS.get(type) === keyPress;

export const pressOf = (event: InputEvent, type = event.type): Press =>
  READERS.get(type)?.(event) ?? NO_PRESS;
