// memlab on the scenarios of the part "held". It is large and slow, so it is installed only for this part.
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChromium } from '../../../scripts/browsers.mjs';
import { run } from '../../../scripts/run.mjs';
import { appAddress, compare } from '../held-scenarios.js';

export default async function measure() {
  const folder = mkdtempSync(join(tmpdir(), 'eventador-'));
  try {
    run('npm', ['install', '--prefix', folder, '--ignore-scripts', '--silent', 'memlab@2.0']);
    const memlab = createRequire(join(folder, 'index.js'))('@memlab/api');
    const url = await appAddress();
    await compare('Stores and caches, minified', {
      async memlab(code) {
        const scenario = { url: () => url, action: (page) => page.evaluate(code), async back() {} };
        const workDir = mkdtempSync(join(folder, 'work-'));
        const { leaks } = await memlab.run({
          scenario,
          workDir,
          chromiumBinary: findChromium(),
          consoleMode: 'SILENT',
        });
        return { hasFound: leaks.length > 0, text: JSON.stringify(leaks) };
      },
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
