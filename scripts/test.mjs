// `npm test` runs the parts "unit" and "e2e". `npm test -- <part>…` picks among them, "layouts" and "package".
import { chosenBrowsers, findChromium } from './browsers.mjs';
import { installMissing } from './install.mjs';
import { run, runTool } from './run.mjs';

let isBuilt = false;

function mocha(...files) {
  installMissing('tests');
  if (!isBuilt) run(process.execPath, ['scripts/build.mjs']);
  isBuilt = true;
  runTool('mocha/bin/mocha.js', ['--timeout', '120000', '--exit', ...files]);
}

const PARTS = {
  // One browser at a time: they disturb each other's focus, and small machines have few cores.
  unit: () =>
    chosenBrowsers().forEach((name) =>
      runTool('karma/bin/karma', ['start'], { env: { ...process.env, BROWSERS: name } }),
    ),
  e2e: () => mocha('tests/e2e/*.test.js', 'tests/types/*.test.js'),
  layouts: () => mocha('tests/layouts/*.test.js'),
  package: () => mocha('tests/package/*.test.js'),
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : ['unit', 'e2e'];
try {
  const unknown = asked.find((part) => !Object.hasOwn(PARTS, part));
  if (unknown)
    throw new Error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  installMissing();
  process.env.CHROME_BIN = findChromium();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
for (const part of asked) PARTS[part]();
