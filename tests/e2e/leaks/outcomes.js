// What the test runners report, as `{ title, failure }` for each test.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lineOf } from './bundlers.js';

/** Reads the file that a runner has written its results to, or fails with the runner's output. */
function resultsIn(project, file, output) {
  try {
    return JSON.parse(readFileSync(join(project.folder, file), 'utf8'));
  } catch {
    return expect.fail(output);
  }
}

/** The report of Jest, which Vitest imitates. */
export function outcomesOfJest(project, file, output) {
  const { testResults } = resultsIn(project, file, output);
  for (const { assertionResults, message } of testResults) expect(assertionResults, message).not.to.be.empty;
  return testResults
    .flatMap(({ assertionResults }) => assertionResults)
    .map(({ title, status, failureMessages }) => ({
      title,
      failure: status === 'failed' ? failureMessages.join('\n') : '',
    }));
}

export function outcomesOfMocha(project, file, output) {
  const { tests, failures } = resultsIn(project, file, output);
  const failureOf = (test) =>
    failures.find(({ fullTitle }) => fullTitle === test.fullTitle)?.err.message ?? '';
  return tests.map((test) => ({ title: test.title, failure: failureOf(test) }));
}

/**
 * A test whose title begins with "leaks" has to fail, one with "forgets" has to fail as never unmounted, and no other
 * may. Comments in `files` mark the lines that a failure has to name.
 */
export function expectOnlyLeaksToFail(project, outcomes, files, count) {
  const faults = [];
  for (const { title, failure } of outcomes) {
    const expected = /^leaks|^forgets/.exec(title)?.[0] ?? 'passes';
    const kindOfFailure = failure.includes('never unmounted') ? 'forgets' : 'leaks';
    const got = !failure ? 'passes' : failure.includes('left behind') ? kindOfFailure : 'throws';
    const patterns = files.flatMap((file) => {
      const [site, missed] = ['site', 'missed'].map((mark) =>
        lineOf(join(project.folder, file), `${mark}: ${title}`),
      );
      return [
        ...(site ? [`left behind.\n- .*\n.*[ (]${file}:${site}:\\d+`] : []),
        ...(missed ? [` ${file}:${missed}:\\d+ tried to remove it`] : []),
      ];
    });
    const hasWrongAdvice = got === 'forgets' && /removeEventListener|clearInterval/.test(failure);
    if (got !== expected || hasWrongAdvice || !patterns.every((pattern) => new RegExp(pattern).test(failure)))
      faults.push(`${title}: ${failure || 'passed'}`);
  }
  if (faults.length > 0) expect.fail(faults.join('\n\n'));
  expect(outcomes).to.have.length(count);
}
