// Keys, codes, buttons and motions are all compared as lower-case names.

export const MODIFIERS = ['control', 'alt', 'shift', 'meta'];

/** In the order of their bits in `MouseEvent.buttons`. */
export const BUTTONS = ['leftmouse', 'rightmouse', 'middlemouse'];

const ALIASES = new Map([
  [' ', 'space'],
  ['plus', '+'],
  ['ctrl', 'control'],
  ['cmd', 'meta'],
  ['command', 'meta'],
  ['option', 'alt'],
  ['esc', 'escape'],
  ['del', 'delete'],
  ['return', 'enter'],
  ...['up', 'down', 'left', 'right'].map((way) => [way, `arrow${way}`] as const),
]);

export function canonicalName(name: string): string {
  const lower = name.toLowerCase();
  if (lower === 'mod') return /Mac|iP/.test(globalThis.navigator?.platform) ? 'meta' : 'control';
  return ALIASES.get(lower) ?? lower;
}

/** A key that counts only on its own keyboard events: not a modifier, a button or a motion. */
export const isOrdinary = (name: string): boolean => !/^(control|alt|shift|meta)|mouse|wheel/.test(name);

/** A character without letter case, which a layout may need Shift to make. */
export const isSymbol = (name: string): boolean => name.length === 1 && name === name.toUpperCase();
