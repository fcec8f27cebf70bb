// eventador/interactions under Vitest, whose `window` is a stand-in, and whose events are all a script's.
import { expect } from 'chai';
import { fileURLToPath } from 'node:url';
import { makeProject } from './leaks/project.js';

describe('interactions, under Vitest and Testing Library', () => {
  let project;
  before(() => (project = makeProject(fileURLToPath(new URL('../interactions/vitest', import.meta.url)))));
  after(() => project.remove());

  for (const dom of ['jsdom', 'happy-dom']) {
    it(`behave as in a browser: ${dom}`, async () => {
      const { stdout, stderr } = await project.run([
        'node_modules/vitest/vitest.mjs',
        'run',
        `--environment=${dom}`,
      ]);
      const output = stdout + stderr;
      expect(output, output)
        .to.match(/Tests +5 passed/)
        .and.not.match(/Eventador:|Unhandled/);
    });
  }
});
