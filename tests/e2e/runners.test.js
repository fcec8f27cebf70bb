// The core under the real test runners, in a project that has the package installed.
import { expect } from 'chai';
import { fileURLToPath } from 'node:url';
import { makeProject } from './leaks/project.js';

const vitest = (...options) => ['node_modules/vitest/vitest.mjs', 'run', ...options];

const RUNNERS = {
  'Vitest with jsdom': vitest('--environment=jsdom'),
  'Vitest with happy-dom': vitest('--environment=happy-dom'),
  'Vitest with jsdom, in a VM': vitest('--environment=jsdom', '--pool=vmThreads'),
  'Jest with jsdom': ['node_modules/jest/bin/jest.js', '--runInBand'],
};

describe('the core, under a test runner', () => {
  let project;
  before(() => (project = makeProject(fileURLToPath(new URL('runners', import.meta.url)))));
  after(() => project.remove());

  for (const [name, args] of Object.entries(RUNNERS)) {
    it(`behaves as in a browser: ${name}`, async () => {
      const { stdout, stderr } = await project.run(args);
      const output = stdout + stderr;
      expect(output, output)
        .to.match(/Tests:? +21 passed/)
        .and.not.match(/Eventador:|Unhandled/);
    });
  }
});
