import { addFor, callSite, end, whenEnded } from '../core/adding.js';
import { currentPromise, root } from '../core/support/builtins.js';
import { homeGlobal } from '../core/support/globals.js';
import { flagOf, isOrdinary, readInput, parseEntry, type InputState } from '../options/keys/index.js';
import { testOf } from './chords.js';
import { CHECKED_BY_CORE, readFields } from './read-fields.js';
import { recordings } from './recordings.js';

const MODIFIER_NAMES = ['Control', 'Alt', 'Shift', 'Meta'];

/** Values of `key` that many keys share. */
const VAGUE_KEYS = ['dead', 'unidentified'];

const PRINTABLE_ASCII = /^[ -~]$/;

/** The names to try for a key, best first: "Shift+1" reads better than "Shift+!", and "Alt+a" than "Alt+å". */
function spellingsOf({ event, press }: InputState): (string | undefined)[] {
  const { key, fallback, unshifted } = press;
  if (key === 'space') return ['Space'];
  if (VAGUE_KEYS.includes(key)) return [fallback, event.code];
  if (PRINTABLE_ASCII.test(key)) return [unshifted, key, event.code];
  return [unshifted, fallback, key.length === 1 ? key : event.key, event.code];
}

/** A text for `keys` that matches the press. Undefined for a modifier, which is only on the way to a chord. */
function chordTextFor(input: InputState): string | undefined {
  if (!isOrdinary(input.press.key)) return undefined;
  const modifiers = MODIFIER_NAMES.filter((name) => flagOf(input.event, name.toLowerCase()));
  return spellingsOf(input)
    .flatMap((name) => (name ? [...modifiers, name].join('+') : []))
    .find((text) =>
      parseEntry(text)
        ?.flat()
        .every((chord) => testOf(chord, { exact: true }).passes(input)),
    );
}

/**
 * Waits for the next chord that is pressed, and gives an entry that matches it. No shortcut runs meanwhile.
 * Rejects with the signal's reason on abort, and with an AbortError if its listener is removed.
 * @throws TypeError for a bad option.
 * @example const keys = await recordKeys({ signal: AbortSignal.timeout(10_000) });
 */
export function recordKeys(options?: { signal?: AbortSignal | undefined }): Promise<string> {
  const { signal } = readFields('options', options, { signal: CHECKED_BY_CORE });
  let text: string | undefined;

  function recordPress(event: Event): void {
    const input = readInput(event as KeyboardEvent, undefined);
    if (!input) return;
    event.preventDefault();
    event.stopPropagation();
    recordings().taken.add(event);
    if (!input.event.repeat) text = chordTextFor(input);
    if (text && listener) end(listener);
  }

  const listener = addFor({
    target: homeGlobal(),
    type: 'keydown',
    callback: recordPress,
    options: { capture: true, signal },
    stack: callSite(),
  });
  recordings().count++;

  return new (currentPromise())((resolve, reject) => {
    function settle(): void {
      recordings().count--;
      if (text) resolve(text);
      else if (signal?.aborted) reject(signal.reason);
      else reject(new root.DOMException('Eventador: the listener was removed.', 'AbortError'));
    }
    if (listener) whenEnded(listener, settle);
    else settle();
  });
}
