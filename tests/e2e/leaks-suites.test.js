// `failOnLeaks` with every kind on, under each runner's own hooks, and with several workers.
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fixture } from './leaks/bundlers.js';
import { expectOnlyLeaksToFail, outcomesOfJest, outcomesOfMocha } from './leaks/outcomes.js';
import { useProject } from './leaks/project.js';

const OF_EVERY_RUNNER = ['every/kinds.test.jsx', 'every/mounted.test.jsx'];
const TESTS_OF_EVERY_RUNNER = 34;

describe("failOnLeaks with kinds: 'all'", () => {
  const project = useProject(fixture('suites'));
  const path = (name) => join(project.folder, name);
  const BUILT = ['built/kinds.test.js', 'built/mounted.test.js'];

  before(() => {
    for (const name of ['jest-transform.cjs', 'mocha-dom.js'])
      cpSync(join(fixture('runners'), name), path(name));
    const entryPoints = OF_EVERY_RUNNER.map(path);
    buildSync({ entryPoints, outdir: path('built'), jsx: 'automatic', sourcemap: true });
  });

  for (const environment of ['jsdom', 'happy-dom']) {
    it(`is right under Vitest with ${environment}, with retries, aroundEach and fixtures`, async () => {
      const file = `${environment}.json`;
      const options = [
        `--environment=${environment}`,
        '--maxWorkers=2',
        '--reporter=json',
        `--outputFile=${file}`,
      ];
      const outcomes = outcomesOfJest(project, file, await project.vitest(...options));
      const files = [...OF_EVERY_RUNNER, 'vitest/hooks.test.js', 'vitest/old-react.test.js'];
      expectOnlyLeaksToFail(project, outcomes, files, TESTS_OF_EVERY_RUNNER + 33);
    });
  }

  async function runJest(name, config, ...options) {
    const whole = {
      ...JSON.parse(readFileSync(join(fixture('runners'), 'jest.config.json'), 'utf8')),
      ...config,
    };
    rmSync(path('jest.json'), { force: true });
    const { stdout, stderr } = await project.run([
      ...[`node_modules/${name}/bin/jest.js`, `--config=${JSON.stringify(whole)}`, '--testTimeout=60000'],
      ...['--json', '--outputFile=jest.json', ...options],
    ]);
    return { outcomes: outcomesOfJest(project, 'jest.json', stdout + stderr), output: stdout + stderr };
  }

  it('is right under Jest, with retries and concurrent tests', async () => {
    const files = [...OF_EVERY_RUNNER, 'jest/hooks.test.js', 'jest/concurrent.test.js'];
    const testMatch = files.map((file) => `<rootDir>/${file}`);
    const { outcomes } = await runJest('jest', { testMatch }, '--maxWorkers=2');
    expectOnlyLeaksToFail(project, outcomes, files, TESTS_OF_EVERY_RUNNER + 8);
  });

  // The second is the runner of Jest 26.
  for (const runner of ['jest-circus/runner', 'jest-jasmine2']) {
    it(`is right under Jest 27 with ${runner}, and warns once of concurrent tests`, async () => {
      const from = (start, name) => createRequire(start).resolve(name);
      const config = ['jest-27', '@jest/core', 'jest-config'].reduce(from, import.meta.url);
      const { outcomes, output } = await runJest('jest-27', {
        testMatch: ['<rootDir>/jest/old.js'],
        testRunner: from(config, runner),
        testEnvironment: from(config, 'jest-environment-jsdom'),
      });
      expectOnlyLeaksToFail(project, outcomes, ['jest/old.js'], 4);
      expect(output.match(/Eventador: failOnLeaks does not check a concurrent test/g)).to.have.length(1);
    });
  }

  it('is right under Mocha in parallel, for each file of a worker', async () => {
    const more = [1, 2, 3, 4, 5, 6].map((number) => `leaky-${number}.js`);
    for (const name of more) {
      const test = `it('leaks in ${name}', function () {
        this.retries(1);
        window.addEventListener('resize', () => {}); // site: leaks in ${name}
      });`;
      writeFileSync(path(name), test);
    }
    const output = await project.mocha(
      ...[
        '--parallel',
        '--jobs=2',
        '--require=./mocha-dom.js',
        '--require=./mocha-hooks.js',
        ...BUILT,
        ...more,
      ],
      ...['--reporter=json', '--reporter-option=output=mocha.json'],
    );
    const outcomes = outcomesOfMocha(project, 'mocha.json', output);
    expectOnlyLeaksToFail(project, outcomes, [...OF_EVERY_RUNNER, ...more], TESTS_OF_EVERY_RUNNER + 6);
  });

  it('is right under node:test, with t.after and subtests', async () => {
    const { stdout, stderr } = await project.run([
      ...['--import=./mocha-dom.js', '--import=./node/setup.js', '--test', '--test-force-exit'],
      ...['--test-concurrency=2', '--test-reporter=./node/reporter.js', ...BUILT, 'node/hooks.test.js'],
    ]);
    expect(stdout, stderr).not.to.equal('');
    const outcomes = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const files = [...OF_EVERY_RUNNER, 'node/hooks.test.js'];
    expectOnlyLeaksToFail(project, outcomes, files, TESTS_OF_EVERY_RUNNER + 17);
  });
});
