// The gzipped size of each script, and of each entry as webpack bundles and minifies it.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { root } from '../../../scripts/run.mjs';
import { CORE, FULL, INSPECT } from '../../e2e/harness.js';
import { printTable } from '../tools.js';

const require = createRequire(join(root, 'package.json'));
const { exports } = require('./package.json');

const pathOf = (entry) => JSON.stringify(join(root, exports[entry].import));
const kilobytesOf = (path) => gzipSync(readFileSync(path), { level: 9 }).length / 1000;

const whole = (entry) => `import * as all from ${pathOf(entry)}; console.log(all);`;
const some = (entry, names) => `import { ${names} } from ${pathOf(entry)}; console.log(${names});`;
const slimWith = (options) => some('./slim', 'install, removeListener, use') + some('./options', options);

const COMPANIONS = 'bus pool named-events pointer bounds scheduler manager cache on'.split(' ');

const PROGRAMS = {
  '`eventador`': whole('.'),
  '`listen` from `eventador/pure`': some('./pure', 'listen'),
  '`install` and `removeListener` from `eventador/slim`': some('./slim', 'install, removeListener'),
  '…with `debounce`': slimWith('debounce'),
  '…with `keys`, `max`, `debounce` and `metadata`': slimWith('keys, max, debounce, metadata'),
  ...Object.fromEntries(
    ['inspect', 'interactions', ...COMPANIONS].map((name) => [`\`eventador/${name}\``, whole(`./${name}`)]),
  ),
};

async function bundledSize(program) {
  const path = mkdtempSync(join(tmpdir(), 'eventador-'));
  try {
    const entry = join(path, 'entry.mjs');
    writeFileSync(entry, program);
    const stats = await promisify(require('webpack'))({ mode: 'production', entry, output: { path } });
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
    return kilobytesOf(join(path, 'main.js'));
  } finally {
    rmSync(path, { recursive: true });
  }
}

export default async function measure() {
  const sizes = Object.fromEntries(
    [CORE, INSPECT, FULL].map((path) => [`\`${path.slice(1)}\``, kilobytesOf(join(root, path))]),
  );
  for (const [name, program] of Object.entries(PROGRAMS)) sizes[name] = await bundledSize(program);
  printTable('Script or import', { 'kB, gzipped': sizes }, 1);
}
