// What --baseline and --update-baseline do, in both commands.
import { existsSync, readFileSync } from 'node:fs';
import { isPlainObject } from '../core/support/values.js';
import {
  compareWithBaseline,
  formatBaseline,
  readBaseline,
  type KnownLeak,
} from '../inspect/leaks/baseline.js';
import { counted } from '../inspect/leaks/report/message.js';
import { causeOf, CommandError } from './error.js';
import { assertWritable, writeWhole } from './files.js';
import type { Flags } from './flags.js';
import { indented, styled, type Line } from './terminal.js';

export const BASELINE_FLAGS = { baseline: 'value', 'update-baseline': 'switch' } as const;

export interface Verdict {
  /** For each leak that was found, whether it is accepted. After an update, all are. */
  isKnown: boolean[];
  /** What to print about the baseline: nothing, where there is none. */
  lines: Line[];
  /** An update was asked for, and the run was not complete. The command then exits with 2. */
  isUpdateRefused: boolean;
}

export interface Baseline {
  /**
   * Compares, and writes the file if that was asked for. Only a complete run can show that a leak has gone.
   * @param isCovered whether the run looked for an entry. The others are not mended, and an update keeps them.
   */
  judge(found: KnownLeak[], isComplete: boolean, isCovered?: (entry: KnownLeak) => boolean): Verdict;
}

/** Such as a package.json that was named by mistake. */
function isOtherJson(path: string): boolean {
  try {
    const data: unknown = JSON.parse(readFileSync(path, 'utf8').trim());
    if (!isPlainObject(data)) return false;
    return Object.keys(data).length > 0 && !('known' in data) && typeof data.version !== 'number';
  } catch {
    return false;
  }
}

function read(path: string, isToBeReplaced: boolean): KnownLeak[] {
  try {
    return readBaseline(path);
  } catch (error) {
    if (!isToBeReplaced) throw new CommandError(causeOf(error));
    if (existsSync(path) && isOtherJson(path))
      throw new CommandError(`${path} holds JSON that is no baseline, so it is left as it is.`);
    return [];
  }
}

const entryText = ({ kind, type, file, function: name }: KnownLeak): string =>
  `${kind} ${type} in ${name ? `${name} (${file})` : file || 'an unknown place'}`;

function mendedLines(mended: KnownLeak[], remedy: string): Line[] {
  if (mended.length === 0) return [];
  const verb = mended.length === 1 ? 'leaks' : 'leak';
  return [
    styled('green', `${counted(mended.length, 'entry')} of the baseline no longer ${verb}${remedy}:`),
    ...indented(mended.map(entryText)),
  ];
}

/** Call it before the run, so that a bad file is an error at once. */
export function openBaseline(flags: Flags<typeof BASELINE_FLAGS>): Baseline {
  const { baseline: path, 'update-baseline': updates } = flags;
  if (updates && !path) throw new CommandError('--update-baseline needs --baseline FILE.');
  if (updates && path) assertWritable(path);
  const known = path ? read(path, updates) : [];

  return {
    judge(found, isComplete, isCovered = () => true) {
      const { isKnown, mended } = compareWithBaseline(known.filter(isCovered), found);
      if (!path) return { isKnown, lines: [], isUpdateRefused: false };
      if (updates && isComplete) {
        const entries = [...found, ...known.filter((entry) => !isCovered(entry))];
        writeWhole(path, formatBaseline(entries));
        const wrote = `Wrote ${counted(entries.length, 'known leak')} to ${path}.`;
        const lines = [...mendedLines(mended, ''), wrote];
        return { isKnown: found.map(() => true), lines, isUpdateRefused: false };
      }
      const count = isKnown.filter(Boolean).length;
      const lines: Line[] = [
        ...(count > 0 ? [`${counted(count, 'known leak')}, accepted by ${path}.`] : []),
        ...(isComplete ? mendedLines(mended, ' (--update-baseline drops what is mended)') : []),
        ...(updates ? [styled('yellow', `${path} is left as it was, since the run was not complete.`)] : []),
      ];
      return { isKnown, lines, isUpdateRefused: updates };
    },
  };
}
