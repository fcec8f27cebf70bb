// `npm test` runs the parts "unit" and "e2e". `npm test -- <part>…` picks among them, "layouts" and "package".
// SPECS is a regular expression that picks files by path, in every part.
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { chosenBrowsers, findChromium } from './browsers.mjs';
import { installMissing } from './install.mjs';
import { root, startNode } from './run.mjs';

/** The parts with the longest files come first, so that such a file is not left to run alone at the end. */
const PARTS = {
  package: /^tests\/package\/[^/]+\.test\.js$/,
  layouts: /^tests\/layouts\/[^/]+\.test\.js$/,
  e2e: /^tests\/(e2e|types)\/[^/]+\.test\.js$/,
  unit: /\.spec\.[jt]s$/,
};

const filesIn = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules')
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
    );

/** Gives the files for Karma and those for Mocha. */
function chooseFiles(parts) {
  const unknown = parts.find((part) => !Object.hasOwn(PARTS, part));
  if (unknown)
    throw new Error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  const only = new RegExp(process.env.SPECS ?? '');
  const all = filesIn('tests').filter((file) => only.test(file.slice('tests/'.length)));
  const chosen = Object.keys(PARTS)
    .filter((part) => parts.includes(part))
    .flatMap((part) => all.filter((file) => PARTS[part].test(file)));
  if (!chosen.length) throw new Error(`SPECS=${process.env.SPECS} matches no file of: ${parts.join(', ')}.`);
  return [chosen.filter((file) => PARTS.unit.test(file)), chosen.filter((file) => !PARTS.unit.test(file))];
}

async function karma() {
  // Chromium's bundle measures coverage, and the other browsers share a plain one.
  const browsers = chosenBrowsers();
  const groups = [
    browsers.filter((name) => name === 'chromium'),
    browsers.filter((name) => name !== 'chromium'),
  ];
  for (const group of groups.filter(({ length }) => length)) {
    const env = { ...process.env, BROWSERS: group.join() };
    if (!(await startNode(['node_modules/karma/bin/karma', 'start'], { env }))) return false;
  }
  return true;
}

function mocha(files) {
  // One more than there are cores, since a test spends part of its time waiting for its browser.
  const jobs = Math.min(Number(process.env.JOBS ?? Math.min(availableParallelism() + 1, 8)), files.length);
  const options = ['--timeout', '120000', '--exit', ...(jobs > 1 ? ['--parallel', `--jobs=${jobs}`] : [])];
  return startNode(['node_modules/mocha/bin/mocha.js', ...options, ...files]);
}

function fail(step) {
  console.error(`Failed: ${step}. The details are above.`);
  process.exitCode = 1;
}

let specs, tests;
try {
  [specs, tests] = chooseFiles(process.argv.length > 2 ? process.argv.slice(2) : ['unit', 'e2e']);
  installMissing();
  if (tests.length) installMissing('tests');
  process.env.CHROME_BIN = findChromium();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

// Karma's one page would get too little of a small machine beside Mocha's browsers, so only the build runs with it.
const [haveSpecsPassed, isBuilt] = await Promise.all([
  specs.length === 0 || karma(),
  tests.length === 0 || startNode(['scripts/build.mjs'], { holdsOutput: true }),
]);
if (!haveSpecsPassed) fail('Karma');
if (!isBuilt) fail('the build');
else if (tests.length > 0 && !(await mocha(tests))) fail('Mocha');
