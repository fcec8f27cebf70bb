// `npm run bench` prints the tables of docs/performance.md. `npm run bench -- <part>…` picks among parts/.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { site } from './tools.js';

const PARTS = readdirSync(new URL('parts', import.meta.url)).map((file) => file.replace('.js', ''));

try {
  const asked = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
  const unknown = asked.find((part) => !PARTS.includes(part));
  if (unknown) throw new Error(`There is no part "${unknown}". The parts are: ${PARTS.join(', ')}.`);
  console.log(`Chromium ${site.browser.version()}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  for (const part of asked) {
    const { default: measure } = await import(`./parts/${part}.js`);
    await measure();
  }
} finally {
  await site.close();
}
