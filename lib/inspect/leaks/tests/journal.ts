// How the workers of a test run pass their results to `eventador tests`. Each writes lines of JSON to a file of its own,
// and does so synchronously, so that nothing is mixed up, and nothing is lost when one is killed.
import { Error, JSON, Set, WeakMap } from '../../../core/support/builtins.js';
import { memberOf } from '../../../core/support/values.js';
import { nodeModule, nodeProcess } from '../../source/platform.js';
import { pathOf } from '../../source/site.js';
import type { KnownLeak } from '../baseline.js';
import { isInTestFile } from '../report/callers.js';
import type { Report, ShownFrame } from '../report/finding.js';
import { frameText } from '../report/message.js';
import type { Outlet } from './outlet.js';
import type { Test } from './runners/runner.js';
import { codeAt, suiteEntryOf, suiteKeyOf } from './suite-leak.js';

/** The environment variable that names the folder for the files. */
export const JOURNAL_FOLDER = 'EVENTADOR_TESTS_FOLDER';

export interface JournalLeak {
  key: string;
  report: Report;
  /** The text of its line. */
  code?: string | undefined;
  entry: KnownLeak;
}

/** A test's number holds within one file, and is the same for a retry. A leak comes before the first test that has it. */
export type JournalLine =
  | { began: number; name: string; file?: string | undefined }
  | { checked: number; leaks: string[]; alongside: number }
  | { dropped: number }
  | { leak: JournalLeak }
  | { warning: string };

/** The summary names a test by itself, so a test's own line is no caller there. */
function withoutTestsLines(report: Report, { file = '' }: Test): Report {
  const isOfTest = ({ frame }: ShownFrame): boolean =>
    isInTestFile(frame) || pathOf(frame.site.file) === pathOf(file);
  const parts = report.parts.map((part) => ({
    ...part,
    callers: part.callers.filter((one) => !isOfTest(one)),
  }));
  return { ...report, parts };
}

/** A report is long, so one of the same site is written again only if it has more to say. */
const variantOf = (report: Report): string =>
  [
    suiteKeyOf(report),
    ...report.parts.flatMap(({ advice, callers }) => [...advice, ...callers.map(frameText)]),
  ].join();

export function journalTo(append: (text: string) => void): Outlet {
  const write = (line: JournalLine): void => append(`${JSON.stringify(line)}\n`);
  const numbers = new WeakMap<object, number>();
  const written = new Set<string>();
  let lastNumber = 0;

  function numberOf({ identity }: Test): number {
    if (!numbers.has(identity)) numbers.set(identity, ++lastNumber);
    return numbers.get(identity) as number;
  }

  return {
    began: (test) => write({ began: numberOf(test), name: test.name, file: test.file }),
    dropped: (test) => write({ dropped: numberOf(test) }),
    warn: (warning) => write({ warning }),
    async checked(test, { reports, alongside }) {
      for (const report of reports.map((one) => withoutTestsLines(one, test))) {
        const variant = variantOf(report);
        if (written.has(variant)) continue;
        const code = await codeAt(report);
        write({ leak: { key: suiteKeyOf(report), report, code, entry: suiteEntryOf(report, code) } });
        written.add(variant);
      }
      write({ checked: numberOf(test), leaks: reports.map(suiteKeyOf), alongside });
    },
  };
}

/** Undefined unless the tests run under `eventador tests`. */
export function journalForCommand(): Outlet | undefined {
  const folder = nodeProcess?.env[JOURNAL_FOLDER];
  if (!folder) return undefined;
  const [files, crypto, buffer] = [nodeModule('fs'), nodeModule('crypto'), nodeModule('buffer')];
  if (!files || !crypto || !buffer)
    throw new Error('Eventador: `eventador tests` takes Node 20.16 or later.');
  // Taken now, before a test can mock them.
  const { openSync, writeSync, closeSync } = files;
  const path = `${folder}/${crypto.randomUUID()}.jsonl`;
  return journalTo((text) => {
    let file: number | undefined;
    try {
      // Not kept open, since one worker of Jest has a journal for each of its test files.
      file = openSync(path, 'a');
      if (writeSync(file, text) < buffer.Buffer.byteLength(text)) throw new Error('the disk is full');
    } catch (error) {
      const cause = memberOf(error, 'message');
      throw new Error(`Eventador: the results for \`eventador tests\` cannot be written: ${cause}.`, {
        cause: error,
      });
    } finally {
      if (file !== undefined) closeSync(file);
    }
  });
}
