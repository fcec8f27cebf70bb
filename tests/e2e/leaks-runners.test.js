// `failOnLeaks` under the real test runners, in a project that has the package installed.
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.mjs';
import { fixture, lineOf } from './leaks/bundlers.js';
import { useProject } from './leaks/project.js';

describe('failOnLeaks', () => {
  const project = useProject(fixture('runners'));

  /** Reads the file that a runner has written its results to, or fails with the runner's output. */
  function resultsIn(file, output) {
    try {
      return JSON.parse(readFileSync(join(project.folder, file), 'utf8'));
    } catch {
      return expect.fail(output);
    }
  }

  /** The report of Jest, which Vitest imitates. */
  function outcomesIn({ testResults }) {
    for (const { assertionResults, message } of testResults)
      expect(assertionResults, message).not.to.be.empty;
    return testResults
      .flatMap(({ assertionResults }) => assertionResults)
      .map(({ title, failureMessages }) => ({ title, failure: failureMessages.join('\n') }));
  }

  function expectOnlyLeaksToFail(outcomes, files, count) {
    expect(outcomes).to.have.length(count);
    for (const { title, failure } of outcomes) {
      if (!title.startsWith('leaks')) expect(failure, title).to.equal('');
      else expect(failure, title).to.include('left behind');
      for (const file of files) {
        const [site, missed] = ['site', 'missed'].map((mark) =>
          lineOf(join(project.folder, file), `${mark}: ${title}`),
        );
        if (site) expect(failure, title).to.match(new RegExp(`, added.*\n.*[ (]${file}:${site}:\\d+`));
        if (missed) expect(failure, title).to.match(new RegExp(` ${file}:${missed}:\\d+ tried to remove it`));
      }
    }
  }

  for (const environment of ['jsdom', 'happy-dom']) {
    it(`fails the tests that leak, and no others, under Vitest with ${environment}`, async () => {
      const options = [`--environment=${environment}`, '--reporter=json', `--outputFile=${environment}.json`];
      const results = resultsIn(`${environment}.json`, await project.vitest(...options));
      expectOnlyLeaksToFail(outcomesIn(results), ['suite.jsx', 'vitest-only.js'], 22);
    });
  }

  it("has types that take the runners' hooks, and Playwright's page", async () => {
    const options = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
    const { stdout } = await project.run([
      join(root, 'node_modules/typescript/bin/tsc'),
      ...options,
      'types.ts',
    ]);
    expect(stdout).to.equal('');
  });

  it('does the same under Jest', async () => {
    const results = resultsIn('jest.json', await project.jest('--json', '--outputFile=jest.json'));
    expectOnlyLeaksToFail(outcomesIn(results), ['suite.jsx', 'jest-only.js'], 19);
  });

  it('does the same under Mocha, through a source map on the disk, and the run goes on', async () => {
    const [entry, outfile] = ['suite.jsx', 'built/suite.js'].map((name) => join(project.folder, name));
    buildSync({ entryPoints: [entry], outfile, jsx: 'automatic', sourcemap: true });
    const output = await project.mocha(
      ...['--require', './mocha-dom.js', '--file', 'setup.js', outfile],
      ...['--reporter', 'json', '--reporter-option', 'output=mocha.json'],
    );
    const { tests, failures } = resultsIn('mocha.json', output);
    const failureOf = (title) => failures.find((failure) => failure.title === title)?.err.message ?? '';
    expectOnlyLeaksToFail(
      tests.map(({ title }) => ({ title, failure: failureOf(title) })),
      ['suite.jsx'],
      16,
    );
  });
});
