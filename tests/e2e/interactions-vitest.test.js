// eventador/interactions under Vitest, whose `window` is a stand-in, and whose events are all a script's.
import { expect } from 'chai';
import { useProject } from './leaks/project.js';

describe('interactions, under Vitest and Testing Library', () => {
  const project = useProject(new URL('../interactions/vitest', import.meta.url));

  for (const dom of ['jsdom', 'happy-dom']) {
    it(`behave as in a browser: ${dom}`, async () => {
      const output = await project.vitest(`--environment=${dom}`);
      expect(output, output)
        .to.match(/Tests +7 passed/)
        .and.not.match(/Eventador:|Unhandled/);
    });
  }
});
