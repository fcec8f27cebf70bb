import { warnOnce } from '../../core/adding.js';
import { Object, Set } from '../../core/support/builtins.js';
import { check, FLAG, FUNCTION, argumentError, STRING } from '../../core/support/check.js';
import { isPlainObject } from '../../core/support/values.js';
import type { Chord, Sequence } from '../../options/keys/index.js';
import { modifierNamed, readSequences } from '../chords.js';
import { readFields } from '../read-fields.js';
import type { Shortcut, ShortcutCallback } from '../types.js';

/** One field of the object that `shortcuts` is given. */
export interface Binding {
  keys: string;
  /** The sequences that `keys` stands for. Version 1.1 reads them under this name. */
  entry: Sequence[];
  run: ShortcutCallback;
  description: string | undefined;
  inFields: boolean | undefined;
  repeat: boolean;
  /** It returned `false` the last time, so the auto-repeats of that press are not its own either. */
  hasPassed: boolean;
}

const FUNCTION_KEY = /^f\d+$/;

/** Whether a name makes a chord one that types nothing. */
function isCommandName(name: string): boolean {
  const modifier = modifierNamed(name);
  return modifier === 'control' || modifier === 'meta' || name === 'escape' || FUNCTION_KEY.test(name);
}

export const isCommand = (chord: Chord): boolean => chord.some(isCommandName);

/** The first step decides, since whoever has pressed Control+K is no longer typing. */
export const runsInFields = ({ inFields }: Binding, [first = []]: Sequence): boolean =>
  inFields ?? isCommand(first);

/** The same for every spelling of a chord. */
export const signatureOf = (chord: Chord): string => [...new Set(chord)].sort().join('+');

/** A binding may well have two spellings of one press. */
export function warnOfConflict(winner: Binding, loser: Binding): void {
  if (winner === loser) return;
  warnOnce(
    `the shortcuts "${winner.keys}" and "${loser.keys}" of one layer are for one press. "${winner.keys}" gets it.`,
  );
}

function readBinding(keys: string, given: Shortcut | ShortcutCallback): Binding {
  const name = `bindings["${keys}"]`;
  const entry = readSequences('each name in bindings', keys);
  const fields = { run: FUNCTION, description: STRING, inFields: FLAG, repeat: FLAG };
  const long = typeof given === 'function' ? { run: given } : given;
  const { run, description, inFields, repeat } = readFields(name, long, fields, 'a function or ');
  check(`${name}.run`, run, FUNCTION);
  return {
    keys,
    entry,
    run,
    description: description ?? undefined,
    inFields: inFields ?? undefined,
    repeat: repeat ?? false,
    hasPassed: false,
  };
}

export function readBindings(given: Record<string, Shortcut | ShortcutCallback>): Binding[] {
  if (!isPlainObject(given)) throw argumentError('bindings', given, 'an object like { "Mod+s": save }');
  return Object.entries(given).map(([keys, shortcut]) => readBinding(keys, shortcut));
}
