import { Map, Object, Set } from '../core/support/builtins.js';
import { argumentError, type Accepted } from '../core/support/check.js';
import { isApple, MODIFIERS, parseEntry, type Chord } from '../options/keys/index.js';
import { readFields } from './read-fields.js';

type Platform = 'apple' | 'other';

interface Style {
  labels: Map<string, string>;
  /** What follows a modifier. */
  joint: string;
}

const PLATFORM: Accepted = {
  test: (value) => value === 'apple' || value === 'other',
  words: '"apple" or "other"',
};

const LABELS = {
  escape: 'Esc',
  space: 'Space',
  insert: 'Insert',
  altgraph: 'AltGr',
  arrowup: '↑',
  arrowdown: '↓',
  arrowleft: '←',
  arrowright: '→',
  pageup: 'PageUp',
  pagedown: 'PageDown',
  capslock: 'CapsLock',
};

const styleOf = (labels: Record<string, string>, joint: string): Style => ({
  labels: new Map(Object.entries({ ...LABELS, ...labels })),
  joint,
});

const STYLES: Record<Platform, Style> = {
  apple: styleOf(
    { control: '⌃', alt: '⌥', shift: '⇧', meta: '⌘', enter: '↩', tab: '⇥', backspace: '⌫', delete: '⌦' },
    '',
  ),
  other: styleOf({ control: 'Ctrl' }, '+'),
};

const LETTER_OR_DIGIT_CODE = /^(?:key|digit)(.)$/;

/** The capital of "ß" is two letters, and on no key. */
function capitalize([first = '', ...rest]: string): string {
  const capital = first.toUpperCase();
  return (capital.length === first.length ? capital : first) + rest.join('');
}

/** The parser gives names in lower case. One with no label of its own is shown as it was written: "MediaStop". */
function labelOf(name: string, { labels }: Style, text: string): string {
  const character = LETTER_OR_DIGIT_CODE.exec(name)?.[1];
  const written = text
    .match(/\w+/g)
    ?.find((word) => word.toLowerCase() === name && word !== word.toUpperCase());
  return labels.get(name) ?? capitalize(character ?? written ?? name);
}

/** Both platforms put the modifiers first, in the order Control, Alt, Shift, Meta. */
function formatChord(chord: Chord, style: Style, text: string): string {
  const label = (name: string): string => labelOf(name, style, text);
  const modifiers = MODIFIERS.filter((name) => chord.includes(name)).map(label);
  const others = chord.filter((name) => !MODIFIERS.includes(name)).map(label);
  return (others.length > 0 ? [...modifiers, others.join('+')] : modifiers).join(style.joint);
}

/**
 * An entry of `keys` as plain text for people: `'Mod+Shift+k'` is `⇧⌘K` on Apple systems and `Ctrl+Shift+K` on others.
 * @throws TypeError for a bad argument or option.
 * @example hint.textContent = formatKeys('Mod+k');
 */
export function formatKeys(entry: string, options?: { platform?: Platform | undefined }): string {
  const { platform = isApple() ? 'apple' : 'other' } = readFields('options', options, { platform: PLATFORM });
  const sequences = parseEntry(entry, platform === 'apple');
  if (!sequences) throw argumentError('entry', entry, 'a string like "a", "Mod+s" or "g i"');
  const labels = sequences.map((steps) =>
    steps.map((chord) => formatChord(chord, STYLES[platform], entry)).join(' '),
  );
  return [...new Set(labels)].join(', ');
}
