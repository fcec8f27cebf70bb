// Sites and functions through the real output of webpack and of Vite's development server.
import { expect } from 'chai';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createServer } from 'vite';
import { chosenBrowsers } from '../../scripts/browsers.mjs';
import { root } from '../../scripts/run.mjs';
import { CORE, INSPECT, useSite } from './harness.js';
import { fixture } from './leaks/bundlers.js';
import { makeProject } from './leaks/project.js';
import { marked } from './sites/marks.js';

const webpack = promisify(createRequire(join(root, 'package.json'))('webpack'));

const APP = fixture('../sites/app');
const inDialog = (word) => marked(APP, 'src/dialog.ts', word);
const inMain = (word) => marked(APP, 'src/main.js', word);

/** A package that adds a listener at import. */
function installPackage(folder) {
  const home = join(folder, 'node_modules/@acme/boot');
  mkdirSync(join(home, 'dist'), { recursive: true });
  writeFileSync(join(home, 'dist/index.js'), "window.addEventListener('boot', () => {});");
  writeFileSync(
    join(home, 'package.json'),
    '{ "name": "@acme/boot", "type": "module", "main": "dist/index.js" }',
  );
}

/** In the page: each place as `name file:line`. */
async function readSites() {
  const { findGrowth, locate } = Eventador.inspect;
  const short = (file) => file.replace(/\?.*/, '').replace(/.*node_modules\/|^.*\/(?=src\/)/, '');
  const show = (site) => site && `${site.name} ${short(site.file)}:${site.line}`.trim();
  const [{ site, frames }] = await findGrowth(window.app.showSettings, { runs: 2, settle: 0 });
  const boot = await locate(Eventador.getListeners({ type: 'boot' })[0].id);
  const { openDialog, onResize, close, load } = window.app;
  const { save } = await load();
  const functions = await Promise.all([openDialog, onResize, close, save].map(locate));
  return {
    site: show(site),
    caller: show(frames[1]),
    importer: show(boot.site),
    adder: show(boot.frames[0]),
    functions: functions.map((location) => show(location?.site)),
  };
}

const IN_SOURCE = {
  site: `openDialog ${inDialog('adds')}`,
  caller: `showSettings ${inMain('calls')}`,
  functions: [
    ...['openDialog', 'onResize', 'close'].map((name) => `${name} ${inDialog(name)}`),
    `save ${marked(APP, 'src/lazy.js', 'save')}`,
  ],
};
const WITH_IMPORT = { ...IN_SOURCE, importer: inMain('imports') };

/** These map a file only as far as its loader's output. */
const WITHOUT_LOADERS = { caller: IN_SOURCE.caller, importer: WITH_IMPORT.importer };

const BUILDS = [
  ['development', 'source-map', WITH_IMPORT],
  ['development', 'inline-source-map', WITH_IMPORT],
  ['development', 'cheap-module-source-map', WITH_IMPORT],
  ['development', 'cheap-source-map', WITHOUT_LOADERS],
  ['development', 'nosources-source-map', { ...IN_SOURCE, importer: 'src/main.js:1' }],
  ['development', 'eval-source-map', WITH_IMPORT],
  ['development', 'eval-cheap-module-source-map', WITH_IMPORT],
  ['development', 'eval-cheap-source-map', WITHOUT_LOADERS],
  ['production', 'source-map', IN_SOURCE],
  ['production', 'eval-source-map', IN_SOURCE],
];

describe('sites', () => {
  let project, vite;
  const outputs = new Map();

  before(async () => {
    project = makeProject(APP);
    installPackage(project.folder);
    const tags = [CORE, INSPECT].map(
      (path) => `<script src="/node_modules/eventador${path}" data-trace></script>`,
    );
    writeFileSync(
      join(project.folder, 'index.html'),
      // With this, the browser lists no resources, as it does after the first 250 of an app's modules.
      `<script>performance.setResourceTimingBufferSize(0)</script>${tags.join('')}<script type="module" src="/src/main.js"></script>`,
    );
    // Vite sets this for good, and every later child process would inherit it.
    const { NODE_ENV } = process.env;
    const server = { host: '127.0.0.1', port: 0, hmr: false, ws: false, watch: null };
    vite = await createServer({ configFile: false, logLevel: 'error', root: project.folder, server });
    if (NODE_ENV) process.env.NODE_ENV = NODE_ENV;
    else delete process.env.NODE_ENV;
    await vite.listen();
  });

  after(async () => {
    await vite?.close();
    project.remove();
  });

  /** Builds once for all browsers, and gives the folder. */
  async function build(mode, devtool) {
    const name = `${mode}-${devtool}`;
    if (outputs.has(name)) return outputs.get(name);
    const path = join(project.folder, name);
    const stats = await webpack({
      mode,
      devtool,
      context: project.folder,
      entry: './src/main.js',
      output: { path, filename: `${name}.js`, chunkFilename: `${name}-lazy.js`, publicPath: '/' },
      module: { rules: [{ test: /\.ts$/, loader: './strip-types.cjs' }] },
    });
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
    outputs.set(name, path);
    return path;
  }

  for (const browser of chosenBrowsers().filter((name) => name !== 'webkit')) {
    describe(`in ${browser}`, () => {
      const site = useSite(browser);

      async function sitesUnder(mode, devtool) {
        const folder = await build(mode, devtool);
        for (const name of readdirSync(folder)) site.hostAt(`/${name}`, readFileSync(join(folder, name)));
        const scripts = [`<script src="${CORE}" data-trace></script>`, INSPECT, `/${mode}-${devtool}.js`];
        return (await site.open({ scripts })).evaluate(readSites);
      }

      for (const [mode, devtool, expected] of BUILDS) {
        it(`are in the source under webpack's ${devtool}, for ${mode}`, async () => {
          expect(await sitesUnder(mode, devtool)).to.deep.include(expected);
        });
      }

      it("are in the right module under webpack's eval, which has no map", async () => {
        const { site: found, importer, adder, functions } = await sitesUnder('development', 'eval');
        expect(
          [found, importer, adder, functions[3]].map((place) => place.replace(/:\d+$/, '')),
        ).to.deep.equal([
          'openDialog src/dialog.ts',
          'src/main.js',
          '@acme/boot/dist/index.js',
          'save src/lazy.js',
        ]);
      });

      for (const devtool of ['hidden-source-map', false]) {
        it(`are in the bundle, and not in its runtime or a package, under webpack's ${devtool}`, async () => {
          const { site: found, importer } = await sitesUnder('development', devtool);
          const lines = readFileSync(
            join(await build('development', devtool), `development-${devtool}.js`),
            'utf8',
          ).split('\n');
          const codeAt = (place) => lines[place.split(':').at(-1) - 1];
          expect(codeAt(found)).to.include("addEventListener('resize'");
          expect(codeAt(importer)).to.include('__webpack_require__(/*! @acme/boot */');
        });
      }

      it("are in the source under Vite's development server, and name the package in its bundle of dependencies", async () => {
        const page = await site.open({ scripts: [] });
        await page.goto(vite.resolvedUrls.local[0]);
        expect(await page.evaluate(readSites)).to.deep.include({
          ...IN_SOURCE,
          adder: '@acme/boot/dist/index.js:1',
        });
      });
    });
  }
});
