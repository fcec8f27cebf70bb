// `failOnLeaks` under the real test runners, in a project that has the package installed.
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.mjs';
import { fixture, lineOf } from './leaks/bundlers.js';
import { makeProject } from './leaks/project.js';

describe('failOnLeaks', () => {
  let project;
  before(() => (project = makeProject(fixture('runners'))));
  after(() => project.remove());

  /** Runs a runner that writes its results to a file. */
  async function resultsOf(args) {
    const { stdout, stderr } = await project.run(args);
    try {
      return JSON.parse(readFileSync(join(project.folder, args.at(-1).replace(/.*=/, '')), 'utf8'));
    } catch {
      return expect.fail(stdout + stderr);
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
      const results = await resultsOf([
        'node_modules/vitest/vitest.mjs',
        'run',
        '--testTimeout=60000',
        ...options,
      ]);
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
    const options = ['--runInBand', '--testTimeout=60000', '--json', '--outputFile=jest.json'];
    const results = await resultsOf(['node_modules/jest/bin/jest.js', ...options]);
    expectOnlyLeaksToFail(outcomesIn(results), ['suite.jsx', 'jest-only.js'], 19);
  });

  it('does the same under Mocha, through a source map on the disk, and the run goes on', async () => {
    const [entry, outfile] = ['suite.jsx', 'built/suite.js'].map((name) => join(project.folder, name));
    buildSync({ entryPoints: [entry], outfile, jsx: 'automatic', sourcemap: true });
    const { tests, failures } = await resultsOf([
      join(root, 'node_modules/mocha/bin/mocha.js'),
      ...['--require', './mocha-dom.js', '--file', 'setup.js', outfile, '--exit', '--timeout', '60000'],
      ...['--reporter', 'json', '--reporter-option', 'output=mocha.json'],
    ]);
    const failureOf = (title) => failures.find((failure) => failure.title === title)?.err.message ?? '';
    expectOnlyLeaksToFail(
      tests.map(({ title }) => ({ title, failure: failureOf(title) })),
      ['suite.jsx'],
      16,
    );
  });
});
