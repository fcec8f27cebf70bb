import { likelySpelling } from '../../core/warnings/typos.js';
import { warnUnknownKey } from '../../core/warnings/warnings.js';
import { nameOfKey } from './names.js';
import { parseEntry } from './parse.js';

/** A test holds that no `key` or `code` value of UI Events is one typo from any of these. */
const COMMON_NAMES = `
  Control Ctrl Shift Alt Option Meta Command Cmd Mod CmdOrCtrl Enter Return Escape Esc Space Tab Backspace Delete
  Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft ArrowRight Down Left Right CapsLock
  CommandOrControl $mod Super Windows AltGraph Spacebar leftmouse rightmouse middlemouse mousemove wheel
`
  .trim()
  .split(/\s+/);

function likelyName(name: string): string | undefined {
  const isCharacter = [...name].length <= 1;
  const isCommon = COMMON_NAMES.some((common) => nameOfKey(common) === name);
  return isCharacter || isCommon ? undefined : likelySpelling(name, COMMON_NAMES);
}

/** Warns of each name in an entry that is one typo from a common key's. */
export function warnOfKeyTypos(text: string): void {
  for (const name of parseEntry(text)?.flat(2) ?? []) {
    // "Contrl-s" is read as one name, since it does not start with a modifier.
    const [start = ''] = name.split('-');
    const likely = likelyName(name) ?? likelyName(start);
    if (likely) warnUnknownKey(text, name, likely);
  }
}
