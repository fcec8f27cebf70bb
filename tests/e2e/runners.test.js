// The core under the real test runners, in a project that has the package installed.
import { expect } from 'chai';
import { useProject } from './leaks/project.js';

describe('the core, under a test runner', () => {
  const project = useProject(new URL('runners', import.meta.url));

  const RUNNERS = {
    'Vitest with jsdom': () => project.vitest('--environment=jsdom'),
    'Vitest with happy-dom': () => project.vitest('--environment=happy-dom'),
    'Vitest with jsdom, in a VM': () => project.vitest('--environment=jsdom', '--pool=vmThreads'),
    'Jest with jsdom': () => project.jest(),
  };

  for (const [name, run] of Object.entries(RUNNERS)) {
    it(`behaves as in a browser: ${name}`, async () => {
      const output = await run();
      expect(output, output)
        .to.match(/Tests:? +21 passed/)
        .and.not.match(/Eventador:|Unhandled/);
    });
  }
});
