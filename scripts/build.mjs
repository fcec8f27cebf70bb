// Builds dist/: every entry as ESM and as CommonJS, with declarations, and the script files.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pruneModules } from './build/prune.mjs';
import { unlessUpToDate } from './build/up-to-date.mjs';
import { installMissing } from './install.mjs';
import { root, startNode } from './run.mjs';

// An install from git has its packages already, and runs this through `prepare`.
if (!process.argv.includes('--installed')) installMissing();

/** As a module, the script reaches a page from ESM, from CommonJS and from a bundle alike, with no file to find. */
function embedInPageScript() {
  const inPage = join(root, 'dist/in-page.min.js');
  const script = JSON.stringify(readFileSync(inPage, 'utf8'));
  writeFileSync(join(root, 'dist/esm/playwright/script.js'), `export const SCRIPT = ${script};\n`);
  writeFileSync(join(root, 'dist/cjs/playwright/script.js'), `exports.SCRIPT = ${script};\n`);
  rmSync(inPage);
}

await unlessUpToDate(async () => {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  const results = await Promise.all([
    startNode(['scripts/build/modules.mjs']),
    startNode(['node_modules/webpack/bin/webpack.js', '--stats', 'errors-warnings']),
  ]);
  if (results.includes(false)) process.exit(1);
  embedInPageScript();
  pruneModules();
});
