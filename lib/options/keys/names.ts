// Keys, codes, buttons and motions are all compared as lower-case names.
import { Map, Object, root } from '../../core/support/builtins.js';

export const MODIFIERS = ['control', 'alt', 'shift', 'meta'];

/** In the order of their bits in `MouseEvent.buttons`. */
export const BUTTONS = ['leftmouse', 'rightmouse', 'middlemouse'];

const MOTIONS = ['mousemove', 'wheel'];

/** Meta on Apple systems, and Control elsewhere. */
const PLATFORM_MODIFIER = 'mod';

/** What people, Electron, CodeMirror, tinykeys, Mousetrap, hotkeys-js and older browsers call each key. */
const SPELLINGS = {
  mod: ['$mod', 'cmdorctrl', 'commandorcontrol'],
  control: ['ctrl', 'ctl', '⌃'],
  alt: ['option', 'opt', '⌥'],
  shift: ['⇧'],
  meta: ['cmd', 'command', 'win', 'windows', 'super', 'os', '⌘'],
  altgraph: ['altgr'],
  space: [' ', 'spacebar', '␣'],
  '+': ['plus'],
  enter: ['return', '↩', '↵', '⏎'],
  escape: ['esc', '⎋'],
  tab: ['⇥'],
  backspace: ['⌫'],
  delete: ['del', '⌦'],
  insert: ['ins'],
  capslock: ['caps', '⇪'],
  pageup: ['pgup'],
  pagedown: ['pgdn', 'pgdown'],
  arrowup: ['up'],
  arrowdown: ['down'],
  arrowleft: ['left'],
  arrowright: ['right'],
  numpadadd: ['numadd', 'num_add'],
  numpadsubtract: ['numsub', 'num_subtract'],
  numpadmultiply: ['nummult', 'num_multiply'],
  numpaddivide: ['numdiv', 'num_divide'],
  numpaddecimal: ['numdec', 'num_decimal'],
  numpadenter: ['num_enter'],
  audiovolumeup: ['volumeup'],
  audiovolumedown: ['volumedown'],
  audiovolumemute: ['volumemute'],
  mediatracknext: ['medianexttrack'],
  mediatrackprevious: ['mediaprevioustrack'],
};

const ALIASES = new Map<string, string>();
for (const [name, spellings] of Object.entries(SPELLINGS)) {
  for (const spelling of spellings) ALIASES.set(spelling, name);
}

/** The modifier that each modifier key's name stands for. */
const MODIFIER_KEYS = new Map([['altgraph', 'alt']]);
for (const modifier of MODIFIERS) {
  for (const side of ['', 'left', 'right']) MODIFIER_KEYS.set(modifier + side, modifier);
}

export const isApple = (): boolean => /Mac|iP/.test(root.navigator?.platform);

/** The name of an event's `key`. */
export function nameOfKey(key: string): string {
  const lower = key.toLowerCase();
  return ALIASES.get(lower) ?? lower;
}

/** The name of a key as someone wrote it. */
export function canonicalName(written: string, onApple: boolean): string {
  const name = nameOfKey(written).replace(/^num_?(?=\d$)/, 'numpad');
  if (name === PLATFORM_MODIFIER) return onApple ? 'meta' : 'control';
  return name;
}

export const modifierOf = (name: string): string | undefined => MODIFIER_KEYS.get(name);

/** A key that counts only on its own keyboard events: not a modifier, a button or a motion. */
export const isOrdinary = (name: string): boolean =>
  !MODIFIER_KEYS.has(name) && !BUTTONS.includes(name) && !MOTIONS.includes(name);

/** A character without letter case, which a layout may need Shift or Option to make. */
export const isSymbol = (name: string): boolean => name.length === 1 && name === name.toUpperCase();
