// Opens the programs of this folder as minified scripts with source maps.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundle, CORE, INSPECT } from '../harness.js';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

const MIXED_HTML = `<main id="page"><section id="react"></section><section id="widget" class="item"></section></main>
  <aside id="portal"></aside>`;

const bundles = new Map();

function minified(program, alias) {
  const key = JSON.stringify([program, alias]);
  const options = {
    alias,
    absWorkingDir: pathOf('.'),
    minify: true,
    keepNames: program === 'shop.js',
    sourcemap: 'inline',
    sourcesContent: false,
    define: { 'process.env.NODE_ENV': '"production"' },
  };
  if (!bundles.has(key)) bundles.set(key, bundle(`import './inspector/${program}';`, options));
  return bundles.get(key);
}

/** The core's tag. `trace` is undefined for none, or the value of `data-trace`. */
export const coreTag = (trace) =>
  `<script src="${CORE}" ${trace === undefined ? '' : `data-trace="${trace}"`}></script>`;

export async function openProgram(site, program, { trace, alias, ...rest } = {}) {
  const script = site.host(await minified(program, alias));
  return site.open({ scripts: [coreTag(trace), INSPECT, script], ...rest });
}

export function openMixed(site, { react = 19, jquery = 'jquery', ...rest } = {}) {
  const alias = {
    'react-under-test': react === 19 ? pathOf('react-19.js') : `react-${react}`,
    'jquery-under-test': jquery,
  };
  return openProgram(site, 'mixed.js', { html: MIXED_HTML, alias, ...rest });
}

/** The number of the line of a program that has this text. */
export const lineOf = (program, text) =>
  readFileSync(pathOf(program), 'utf8')
    .split('\n')
    .findIndex((line) => line.includes(text)) + 1;
