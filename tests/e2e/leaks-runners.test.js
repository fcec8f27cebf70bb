// `failOnLeaks` under the real test runners, in a project that has the package installed.
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { join } from 'node:path';
import { root } from '../../scripts/run.mjs';
import { fixture } from './leaks/bundlers.js';
import { expectOnlyLeaksToFail, outcomesOfJest, outcomesOfMocha } from './leaks/outcomes.js';
import { useProject } from './leaks/project.js';

describe('failOnLeaks', () => {
  const project = useProject(fixture('runners'));

  for (const environment of ['jsdom', 'happy-dom']) {
    it(`fails the tests that leak, and no others, under Vitest with ${environment}`, async () => {
      const options = [`--environment=${environment}`, '--reporter=json', `--outputFile=${environment}.json`];
      const outcomes = outcomesOfJest(project, `${environment}.json`, await project.vitest(...options));
      expectOnlyLeaksToFail(project, outcomes, ['suite.jsx', 'vitest-only.js'], 22);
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
    const outcomes = outcomesOfJest(
      project,
      'jest.json',
      await project.jest('--json', '--outputFile=jest.json'),
    );
    expectOnlyLeaksToFail(project, outcomes, ['suite.jsx', 'jest-only.js'], 19);
  });

  it('does the same under Mocha, through a source map on the disk, and the run goes on', async () => {
    const [entry, outfile] = ['suite.jsx', 'built/suite.js'].map((name) => join(project.folder, name));
    buildSync({ entryPoints: [entry], outfile, jsx: 'automatic', sourcemap: true });
    const output = await project.mocha(
      ...['--require', './mocha-dom.js', '--file', 'setup.js', outfile],
      ...['--reporter', 'json', '--reporter-option', 'output=mocha.json'],
    );
    expectOnlyLeaksToFail(project, outcomesOfMocha(project, 'mocha.json', output), ['suite.jsx'], 16);
  });
});
