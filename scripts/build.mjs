// Builds dist/: every entry as ESM and as CommonJS, with declarations, and the three script files.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installMissing } from './install.mjs';
import { root, runTool } from './run.mjs';

// An install from git has its packages already, and runs this through `prepare`.
if (!process.argv.includes('--installed')) installMissing();

const { sideEffects } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
rmSync(join(root, 'dist'), { recursive: true, force: true });

for (const [folder, module, type] of [
  ['esm', 'esnext', 'module'],
  ['cjs', 'commonjs', 'commonjs'],
]) {
  runTool('typescript/bin/tsc', [
    '-p',
    'tsconfig.build.json',
    '--module',
    module,
    '--outDir',
    `dist/${folder}`,
  ]);
  // Bundlers read `sideEffects` from the nearest package.json, and would otherwise drop `import 'eventador'`.
  const prefix = `./dist/${folder}/`;
  const own = sideEffects.filter((file) => file.startsWith(prefix)).map((file) => file.replace(prefix, './'));
  writeFileSync(
    join(root, 'dist', folder, 'package.json'),
    `${JSON.stringify({ type, sideEffects: own })}\n`,
  );
}

// A .cts file is CommonJS in both builds, and only that one uses it.
for (const file of readdirSync(join(root, 'dist/esm'), { recursive: true })) {
  if (/\.c[jt]s$/.test(file)) rmSync(join(root, 'dist/esm', file));
}

runTool('webpack/bin/webpack.js', ['--stats', 'errors-warnings']);

// As a module, the script reaches a page from ESM, from CommonJS and from a bundle alike, with no file to find.
const inPage = join(root, 'dist/in-page.min.js');
const script = JSON.stringify(readFileSync(inPage, 'utf8'));
writeFileSync(join(root, 'dist/esm/playwright/script.js'), `export const SCRIPT = ${script};\n`);
writeFileSync(join(root, 'dist/cjs/playwright/script.js'), `exports.SCRIPT = ${script};\n`);
rmSync(inPage);
