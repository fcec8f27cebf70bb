// `eventador tests`: runs a test command, and sums up what `failOnLeaks` has found in its workers.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { counted } from '../../inspect/leaks/report/message.js';
import { JOURNAL_FOLDER } from '../../inspect/leaks/tests/journal.js';
import { BASELINE_FLAGS, openBaseline } from '../baseline.js';
import { CommandError, EXIT } from '../error.js';
import { assertDifferentFiles, assertWritable, writeWhole } from '../files.js';
import { readArguments } from '../flags.js';
import { printNote, printResult, styled } from '../terminal.js';
import { runChild } from './child.js';
import { readResults, type Results } from './results.js';
import { summaryLines, testText } from './summary.js';

const FLAGS = { json: 'value', ...BASELINE_FLAGS } as const;

const NONE_CHECKED =
  'eventador: no test was checked. The set-up file of the tests has to call failOnLeaks, they have to run in Node, and ' +
  `the variable ${JOURNAL_FOLDER} has to reach them.`;

async function runAndRead(command: [string, ...string[]]): Promise<Results & { exitCode: number }> {
  // Each run has a folder of its own, so two can run at once.
  const folder = resolve(mkdtempSync(join(tmpdir(), 'eventador-tests-')));
  try {
    const exitCode = await runChild(command, { [JOURNAL_FOLDER]: folder });
    return { ...readResults(folder), exitCode };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Why some tests may not have been checked, if there is a reason. */
function gapIn({ tests, isCutShort }: Results, exitCode: number): string | undefined {
  const unended = tests.filter(({ state }) => state === 'running');
  const [first] = unended;
  if (first) {
    const which = `${unended.length > 1 ? ', such as' : ':'} ${testText(first)}`;
    return `${counted(unended.length, 'test')} began and never ended${which}`;
  }
  if (isCutShort) return 'a worker was ended while it wrote its results';
  return exitCode === 0 ? undefined : `the test command exited with ${exitCode}`;
}

export async function runTests(args: string[]): Promise<number> {
  const { flags, words, rest } = readArguments('tests', args, FLAGS);
  const [program, ...programArgs] = rest;
  if (!program || words.length > 0)
    throw new CommandError('the test command has to follow "--", as in "eventador tests -- npx vitest run".');
  assertDifferentFiles({ json: flags.json, baseline: flags.baseline });
  const baseline = openBaseline(flags);
  if (flags.json) assertWritable(flags.json);

  const { exitCode, ...results } = await runAndRead([program, ...programArgs]);
  const { leaks, warnings } = results;
  const tests = results.tests.filter(({ state }) => state === 'checked').length;
  const gap = gapIn(results, exitCode);
  printNote(...warnings.map((warning) => styled('yellow', `Eventador: ${warning}`)));

  const { isKnown, lines } = baseline.judge(
    leaks.map(({ entry }) => entry),
    tests > 0 && !gap,
  );
  const unknown = leaks.filter((_leak, index) => !isKnown[index]);
  if (tests > 0) printResult('', ...summaryLines(tests, unknown, flags.baseline ? 'new leak' : 'leak'));
  if (lines.length > 0) printResult('', ...lines);
  if (gap) printNote(styled('yellow', `eventador: the run was not complete, since ${gap}.`));
  else if (tests === 0) printNote(NONE_CHECKED);

  if (flags.json) {
    const listed = leaks.map(({ reports: [{ finding }], tests: { size } }) => ({ finding, tests: size }));
    writeWhole(flags.json, `${JSON.stringify({ version: 1, tests, leaks: listed }, undefined, 2)}\n`);
  }
  if (exitCode !== 0) return exitCode;
  if (gap || tests === 0) return EXIT.notChecked;
  return unknown.length > 0 ? EXIT.leaks : EXIT.clean;
}
