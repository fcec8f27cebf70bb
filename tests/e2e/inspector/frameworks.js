// Opens the programs of frameworks/ as minified scripts with source maps.
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle, INSPECT } from '../harness.js';
import { coreTag, lineOf } from './pages.js';

const withMap = (code, map) =>
  `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;

/** @param compile gives `{ code, map }` for a file's text and name. */
const compiler = (filter, compile) => ({
  name: 'compiler',
  setup(bundler) {
    bundler.onLoad({ filter }, async ({ path }) => {
      const { code, map } = await compile(await readFile(path, 'utf8'), basename(path));
      return { contents: withMap(code, map) };
    });
  },
});

const svelteCompiler = (name) =>
  compiler(
    /\.svelte$/,
    async (text, filename) => (await import(`${name}/compiler`)).compile(text, { filename }).js,
  );

const solidCompiler = compiler(/solid\.jsx$/, async (text, filename) => {
  const [babel, preset] = await Promise.all([import('@babel/core'), import('babel-preset-solid')]);
  return babel.transformAsync(text, { filename, presets: [preset.default], sourceMaps: true });
});

/** Each framework's program, and how it is bundled. The handlers are in `source`, or else in the program. */
const BUILDS = {
  React: { program: 'react.jsx' },
  jQuery: { program: 'jquery.js' },
  'jQuery 2': { program: 'jquery.js', alias: { jquery: 'jquery-2' } },
  Vue: { program: 'vue.js' },
  'Preact 10': { program: 'preact.js', alias: { preact: 'preact-10' } },
  'Preact 11': { program: 'preact.js' },
  Svelte: { program: 'svelte.js', source: 'App.svelte', plugins: [svelteCompiler('svelte')] },
  'Svelte 5.20': {
    program: 'svelte.js',
    source: 'App.svelte',
    alias: { svelte: 'svelte-early' },
    plugins: [svelteCompiler('svelte-early')],
  },
  Solid: { program: 'solid.jsx', plugins: [solidCompiler] },
  Lit: { program: 'lit.js' },
  Angular: { program: 'angular.js' },
  Mixed: { program: 'mixed.jsx' },
};

const bundles = new Map();

function bundleOf(name, isDevelopment) {
  const { program, alias, plugins = [] } = BUILDS[name];
  const key = `${name} ${isDevelopment}`;
  const options = {
    alias,
    plugins,
    absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
    minify: !isDevelopment,
    conditions: [isDevelopment ? 'development' : 'production'],
    sourcemap: 'inline',
    define: { 'process.env.NODE_ENV': isDevelopment ? '"development"' : '"production"' },
  };
  if (!bundles.has(key)) bundles.set(key, bundle(`import './inspector/frameworks/${program}';`, options));
  return bundles.get(key);
}

/** Serves a program, with its map in a file of its own, and gives its path. */
export async function hostFramework(site, name, isDevelopment = false) {
  const [text, map] = (await bundleOf(name, isDevelopment)).split(
    /\/\/# sourceMappingURL=data:[^,]*,(?=.*\n$)/,
  );
  return site.host(`${text}//# sourceMappingURL=${site.host(Buffer.from(map, 'base64').toString(), 'map')}`);
}

/** @param isInspectorLate loads the inspector after the app. */
export async function openFramework(site, name, { trace, isDevelopment, isInspectorLate, ...rest } = {}) {
  const app = await hostFramework(site, name, isDevelopment);
  const page = await site.open({
    scripts: [coreTag(trace), ...(isInspectorLate ? [app, INSPECT] : [INSPECT, app])],
    ...rest,
  });
  await page.evaluate(() => window.ready);
  return page;
}

/** The `file:line` at which a handler of a framework's program is written. */
export function placeOfHandler(framework, name) {
  const { program, source = program } = BUILDS[framework];
  const lines = [`const ${name} =`, `function ${name}(`, `  ${name}(`].map((text) =>
    lineOf(`frameworks/${source}`, text),
  );
  return `${source}:${lines.find((line) => line > 0)}`;
}
