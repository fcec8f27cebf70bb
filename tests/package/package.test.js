// The package as a user gets it. The install from git needs the network.
import { expect } from 'chai';
import { execFile, execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build as viteBuild } from 'vite';
import webpack from 'webpack';
import { root } from '../../scripts/run.mjs';
import { serve } from '../../scripts/serve.mjs';
import { quickChromium } from '../e2e/chromium.js';
import { stopClock, useSite } from '../e2e/harness.js';
import { useEmptyFolder } from './consumer.js';
import { reachableFiles } from './reachable.js';

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const tool = (name) => join(root, 'tests/node_modules/.bin', name);

const BUNDLERS = {
  async webpack(project, entry) {
    const options = {
      mode: 'production',
      context: project,
      entry: `./${entry}`,
      output: { path: join(project, 'dist') },
    };
    const stats = await new Promise((resolve) => webpack(options, (_, result) => resolve(result)));
    expect(stats.toString('errors-only')).to.equal('');
    return readFileSync(join(project, 'dist/main.js'), 'utf8');
  },
  async Vite(project, entry) {
    const build = { write: false, rollupOptions: { input: join(project, entry) } };
    return (await viteBuild({ root: project, logLevel: 'silent', build })).output[0].code;
  },
};

describe('the package', function () {
  this.timeout(600_000);
  const [folder, site] = [useEmptyFolder(), useSite()];
  let packed, tarball, project;

  function installInto(name, source) {
    const path = join(folder.path, name);
    mkdirSync(path);
    writeFileSync(join(path, 'package.json'), '{}');
    run(path, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
    return path;
  }

  before(() => {
    const output = run(root, 'npm', 'pack', '--json', '--pack-destination', folder.path);
    [packed] = JSON.parse(output.slice(output.search(/^\[/m)));
    tarball = join(folder.path, packed.filename);
    project = installInto('from-tarball', tarball);
  });

  const open = (script) =>
    site.open({
      html: '<button>go</button>',
      scripts: [`<script type="module" src="${site.host(script)}"></script>`],
    });

  async function expectMainJob(script) {
    const page = await open(script);
    const id = await page.evaluate(() =>
      document
        .querySelector('button')
        .addEventListener('click', (event) => event.target.append('!'), { max: 1 }),
    );
    await page.click('button', { clickCount: 2 });
    expect([typeof id, await page.textContent('button'), page.errors]).to.deep.equal(['string', 'go!', []]);
  }

  const scriptIn = (path) => readFileSync(join(path, 'node_modules/eventador/dist/eventador.min.js'), 'utf8');

  it('holds only what users need, with a source map for each script', () => {
    const paths = packed.files
      .map(({ path }) => path)
      .filter((path) => !/^dist\/(esm|cjs)\/.*\.(c?js|d\.c?ts|json)$/.test(path));
    const scripts = ['', '.full', '.inspect'].map((name) => `dist/eventador${name}.min.js`);
    expect(paths).to.have.members([
      'LICENSE',
      'README.md',
      'package.json',
      'inspect/package.json',
      ...scripts,
      ...scripts.map((path) => `${path}.map`),
    ]);
  });

  it('holds the modules and declarations that its entries and commands reach, and no others', async () => {
    const shipped = packed.files
      .map(({ path }) => path)
      .filter((path) => /^dist\/(esm|cjs)\/(?!package\.json$)/.test(path));
    const reachable = await reachableFiles(join(project, 'node_modules/eventador'));
    expect(reachable).to.include.members(['dist/esm/pure.js', 'dist/cjs/pure.d.ts']);
    expect(shipped.sort()).to.deep.equal(reachable.sort());
  });

  it('passes publint', () => {
    expect(run(root, tool('publint'), 'run', tarball, '--strict')).to.include('All good');
  });

  it('passes attw', () => {
    const scripts = ['', '.full', '.inspect'].map((name) => `./dist/eventador${name}.min.js`);
    expect(run(root, tool('attw'), tarball, '--exclude-entrypoints', ...scripts)).to.include(
      'No problems found',
    );
  });

  /** Loads every entry in both formats, and compiles an import of each, with nothing else installed there. */
  function expectEveryEntry(path) {
    const installed = readdirSync(join(path, 'node_modules'));
    expect(installed.filter((name) => /playwright|vitest|jest|mocha/.test(name))).to.deep.equal([]);
    const entries = Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports)
      .filter((entry) => !entry.includes('.js'))
      .map((entry) => `eventador${entry.slice(1)}`);
    expect(entries).to.include.members(['eventador/playwright', 'eventador/interactions']);
    const uses = entries.map(
      (entry, index) =>
        `import * as entry${index} from '${entry}'; console.log(Object.keys(entry${index}).length > 0);`,
    );
    for (const extension of ['mts', 'cts']) writeFileSync(join(path, `uses.${extension}`), uses.join('\n'));
    const compiler = join(root, 'node_modules/typescript/bin/tsc');
    run(
      path,
      process.execPath,
      compiler,
      '--strict',
      '--module',
      'nodenext',
      '--lib',
      'es2022,dom',
      'uses.mts',
      'uses.cts',
    );
    for (const file of ['uses.mjs', 'uses.cjs'])
      expect(run(path, process.execPath, file), file).to.equal('true\n'.repeat(entries.length));
  }

  /** Not synchronous, since the example's server is in this process. */
  const npxLeaks = (cwd, ...args) =>
    new Promise((resolve) => {
      const env = { ...process.env, CHROME_BIN: quickChromium().executablePath };
      execFile('npx', ['--no', 'eventador', 'leaks', ...args], { cwd, env }, (error, stdout, stderr) =>
        resolve({ code: error?.code ?? 0, stdout, stderr }),
      );
    });

  /** Follows the command's own advice to get Playwright, and then checks the example page. */
  async function expectCommand(path, ...flags) {
    const server = await serve();
    const address = `${server.origin}/examples/`;
    try {
      const without = await npxLeaks(path, address);
      expect(without.code).to.equal(2);
      const [, advice] = /get it with: npm (.*)/.exec(without.stderr);
      run(path, 'npm', ...advice.split(' '), '--no-audit', '--no-fund', '--prefer-offline');

      const { code, stdout, stderr } = await npxLeaks(path, address, ...flags);
      expect(code, stderr).to.equal(1);
      const source = readFileSync(join(root, 'examples/demos/routes.js'), 'utf8').split('\n');
      const named = [...stdout.matchAll(/^ {2}in .*routes\.js:(\d+):/gm)].map(([, line]) =>
        source[line - 1].trim(),
      );
      expect(named, stdout).to.have.members([
        "addEventListener('resize', () => draw());",
        'setInterval(tick, 1000);',
        'themeWatchers.add((theme) => (dialog.className = theme));',
      ]);
      expect(stdout).to.match(/^3 leaks in 3 of /);
    } finally {
      server.close();
    }
  }

  it('runs the main job and the command, and has every entry, when installed from the tarball', async () => {
    expectEveryEntry(project);
    await expectCommand(project);
    return expectMainJob(scriptIn(project));
  });

  it('does the same when installed from a git URL', async () => {
    // A repository of its own, so that this tests the files as they are now, in a checkout or not.
    const copy = join(folder.path, 'repository');
    cpSync(root, copy, {
      recursive: true,
      filter: (path) => !['.git', 'node_modules', 'dist', 'coverage'].includes(basename(path)),
    });
    run(copy, 'git', 'init');
    run(copy, 'git', 'add', '.');
    run(
      copy,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.invalid',
      'commit',
      '--no-gpg-sign',
      '-m',
      'Copy',
    );
    const fromGit = installInto('from-git', `git+${pathToFileURL(copy)}`);
    expectEveryEntry(fromGit);
    await expectCommand(fromGit, '--skip', 'section:not(#routes)', '--runs', '2');
    return expectMainJob(scriptIn(fromGit));
  });

  it('runs a program that imports only install, use and debounce, within its budget', async () => {
    const program = `import { debounce } from 'eventador/options';
      import { install, use } from 'eventador/slim';
      use(debounce);
      install();`;
    writeFileSync(join(project, 'slim.mjs'), program);
    const script = await BUNDLERS.webpack(project, 'slim.mjs');
    expect(gzipSync(script, { level: 9 }).length).to.be.at.most(10_500);

    const page = await open(script);
    const pass = await stopClock(page);
    await page.$eval('button', (button) =>
      button.addEventListener('click', () => button.append('!'), { debounce: 100 }),
    );
    await page.click('button', { clickCount: 3 });
    await pass(100);
    expect([await page.textContent('button'), page.errors]).to.deep.equal(['go!', []]);
  });

  for (const [name, bundleWith] of Object.entries(BUNDLERS)) {
    it(`keeps bare imports in a production build by ${name}`, async () => {
      writeFileSync(join(project, 'bare.mjs'), `import 'eventador'; import 'eventador/named-events';`);
      const script = await bundleWith(project, 'bare.mjs');
      await expectMainJob(script);
      expect(await (await open(script)).evaluate(() => !!customElements.get('tdp-event-manager'))).to.equal(
        true,
      );
    });

    it(`lets ${name} leave the core out of bounds and scheduler`, async () => {
      const imports = ['bounds', 'scheduler'].map(
        (entry) => `import * as ${entry} from 'eventador/${entry}';`,
      );
      writeFileSync(join(project, 'alone.mjs'), `${imports.join('')} window.kept = [bounds, scheduler];`);
      expect(await bundleWith(project, 'alone.mjs'))
        .to.include('No batch to end.')
        .and.not.include('eventador@1');
    });
  }
});
