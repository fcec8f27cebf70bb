// `eventador tests`, and the examples in docs/leaks/tests.md.
import { expect } from 'chai';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.mjs';
import { fixture } from './leaks/bundlers.js';
import { useProject } from './leaks/project.js';

const MANUAL = readFileSync(join(root, 'docs/leaks/tests.md'), 'utf8');

const blocksOf = (language) =>
  [...MANUAL.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, text]) => text);

const NODE = process.execPath;
const VITEST = [NODE, 'node_modules/vitest/vitest.mjs', 'run'];

describe('eventador tests', () => {
  const project = useProject(fixture('adopting'));
  const path = (name) => join(project.folder, name);
  const read = (name) => readFileSync(path(name), 'utf8');
  const write = (name, text) => writeFileSync(path(name), text);
  const edit = (name, from, to) => write(name, read(name).replace(from, to));
  const tests = (...args) => project.eventador('tests', ...args);

  /** Runs a command line of the manual. */
  const follow = (line) =>
    project.eventador(
      ...line
        .trim()
        .replace(/^npx eventador | npx vitest run$/g, '')
        .split(' '),
      ...VITEST,
    );

  before(() => {
    for (const code of blocksOf('ts')) write(/^\/\/ (.*)/.exec(code)[1], code);
    for (const name of ['b', 'c']) cpSync(path('test/a.test.js'), path(`test/${name}.test.js`));
    for (const name of ['jest-transform.cjs', 'mocha-dom.js'])
      cpSync(join(fixture('runners'), name), path(name));
  });

  const plantLeak = () => edit('src/keys.js', /(removeEventListener.*), true/, '$1');

  it("takes a suite with an old leak to green by the manual's steps, and gives one entry for a new leak", async () => {
    const [record, check] = blocksOf('sh');
    const recorded = await follow(record);
    expect(recorded.code, recorded.stderr).to.equal(0);
    expect(JSON.parse(read('leaks.json')).known).to.deep.equal([
      {
        ...{ file: 'src/chart.js', function: 'drawChart', kind: 'listener', type: 'resize', count: 1 },
        code: "window.addEventListener('resize', () => {});",
      },
    ]);
    expect(recorded.stderr.match(/leaves out 'held'/g)).to.have.length(1);

    edit('src/chart.js', /^/, '// The lines have moved.\n\n');
    expect((await follow(check)).code).to.equal(0);

    plantLeak();
    const { code, stdout } = await follow(check);
    expect(stdout).to.include('12 passed').and.to.include(blocksOf('text')[0]);
    expect(code).to.equal(1);
  });

  const JEST = {
    testEnvironment: 'jsdom',
    setupFilesAfterEnv: ['./leaks-setup.js'],
    testMatch: ['<rootDir>/test/*'],
    transform: { '\\.js$': './jest-transform.cjs' },
    cacheDirectory: '<rootDir>/cache',
    testTimeout: 60_000,
  };
  const NODE_GLOBALS =
    "--import=data:text/javascript,import{describe,it}from'node:test';Object.assign(globalThis,{describe,it})";
  const mocha = (...args) => [
    NODE,
    project.mochaPath,
    '--timeout=60000',
    '--require=./mocha-dom.js',
    ...args,
  ];
  const RUNNERS = {
    'Vitest with happy-dom': () => [...VITEST, '--environment=happy-dom'],
    Jest: () => [NODE, 'node_modules/jest/bin/jest.js', '--maxWorkers=2', `--config=${JSON.stringify(JEST)}`],
    Mocha: () => mocha('--parallel', '--jobs=2', '--require=./leaks-mocha.js'),
    'node:test': () => [
      ...[NODE, NODE_GLOBALS, '--import=./mocha-dom.js', '--import=./leaks-node.js'],
      ...['--test', '--test-concurrency=2', 'test/a.test.js', 'test/b.test.js', 'test/c.test.js'],
    ],
  };
  for (const [name, command] of Object.entries(RUNNERS)) {
    it(`sums up the workers of ${name}`, async () => {
      plantLeak();
      const { code, stdout, stderr } = await tests('--json', 'found.json', '--', ...command());
      const { version, tests: count, leaks } = JSON.parse(read('found.json'));
      const found = leaks.map(({ finding, tests }) => [finding.type, finding.missed?.reason, tests]);
      expect([code, version, count, found], stdout + stderr).to.deep.equal([
        ...[1, 1, 12],
        [
          ['keydown', 'capture', 9],
          ['resize', undefined, 3],
        ],
      ]);
      expect(stdout.match(/in onEscape \(src\/keys\.js:4:/g)).to.have.length(1);
      expect(stdout).to.include('In 9 tests, such as "a dialog > opens" (test/a.test.js).');
    });
  }

  it("writes a baseline that the manual's set-up reads, beside its allowLeaks", async () => {
    const run = (...files) => mocha('--file=leaks-known.js', 'allowed.test.js', ...files);
    write('chart.test.js', "import { drawChart } from './src/chart.js';\nit('draws', () => drawChart());");
    write(
      'src/chart.js',
      `export function drawChart(isNew) {\n  if (!isNew) window.addEventListener('resize', () => {});\n}`,
    );
    const recorded = await tests('--baseline=leaks.json', '--update-baseline', '--', ...run('chart.test.js'));
    expect(recorded.stdout).to.include('2 passing').and.to.include('Wrote 1 known leak');

    edit('src/chart.js', '\n}', "\n  else window.addEventListener('resize', () => isNew);\n}");
    edit('chart.test.js', '\n', "\nit('draws anew', () => drawChart(true));\n");
    const { code, stdout } = await project.run(run('chart.test.js').slice(1));
    expect(stdout).to.match(/1 failing\s+1\) draws anew:[^]*src\/chart\.js:3:/);
    expect(code).to.equal(1);
  });

  it('lists what tests never unmount apart, with its remedy once, and counts a retry as one test', async () => {
    write(
      'vue.test.js',
      `import { createApp, onMounted } from 'vue';
       let attempts = 0;
       const mount = (setup) => void createApp({ setup, render: () => null }).mount(document.createElement('p'));
       it('mounts', () => mount(() => void onMounted(() => window.addEventListener('a', () => {}))));
       it('mounts again', () => mount(() => void onMounted(() => window.addEventListener('b', () => {}))));
       it('passes at last', function () {
         this.retries(1);
         window.addEventListener('c', mount);
         if (++attempts < 2) throw new Error('Not yet.');
       });`,
    );
    const { code, stdout } = await tests(
      '--json=found.json',
      '--',
      ...mocha('--file=leaks-setup.js', 'vue.test.js'),
    );
    expect(stdout).to.match(
      /checked 3 tests, and found 1 leak and 2 sites in code that tests never unmount[^]*"c" on window[^]*In 1 test[^]*Never unmounted: 2 sites[^]*"a" on window[^]*"b" on window/,
    );
    expect(stdout.match(/enableAutoUnmount|removeEventListener/g)).to.deep.equal([
      'removeEventListener',
      'enableAutoUnmount',
    ]);
    const marked = JSON.parse(read('found.json')).leaks.filter(({ finding }) => finding.neverUnmounted);
    expect([code, marked.length]).to.deep.equal([1, 2]);
  });

  describe('with tests that need no DOM', () => {
    let count = 0;
    /** Gives the command that runs these tests under `node:test`, in one process. */
    function suite(code, name = `plain-${++count}.js`) {
      write(name, `import './leaks-node.js';\nimport { test } from 'node:test';\n${code}`);
      return ['--', NODE, name];
    }
    const leaking = (name = 'leaks') =>
      `test(${JSON.stringify(name)}, function poll() {\n  setInterval(() => {}, 1000).unref();\n});\n`;
    const EMPTY = '{ "version": 1, "known": [] }';
    const update = (...command) => tests('--baseline=plain.json', '--update-baseline', ...command);

    it('passes with known leaks, takes one more in their function as new, and lists those that are mended', async () => {
      await update(...suite(leaking(), 'known.js'));
      const check = (code) => tests('--baseline=plain.json', ...suite(code, 'known.js'));
      const same = await check(`test('other', () => {});\n${leaking()}`);
      const more = await check(leaking().replace('\n}', '\n  setInterval(() => {}, 2000).unref();\n}'));
      const mended = await check("test('other', () => {});");
      expect([same.code, more.code, mended.code]).to.deep.equal([0, 1, 0]);
      expect(same.stdout).to.include('found no new leak').and.to.include('1 known leak');
      expect(more.stdout).to.include('found 1 new leak').and.to.include('(known.js:5:3)');
      expect(mended.stdout).to.match(/no longer leaks.*\n.*setInterval in poll \(known\.js\)/);
    });

    it('keeps what a killed worker has found, and leaves the baseline alone, even if the runner exits with 0', async () => {
      write('plain.json', EMPTY);
      const [, , file] = suite(`${leaking()}test('is killed', () => process.kill(process.pid, 'SIGKILL'));`);
      const runner = `require('node:child_process').spawnSync(process.execPath, ['${file}'])`;
      const { code, stdout, stderr } = await update('--', NODE, '-e', runner);
      expect([code, read('plain.json')]).to.deep.equal([2, EMPTY]);
      expect(stdout).to.include(`in poll (${file}:4:3)`);
      expect(stderr).to.include('1 test began and never ended: "is killed"');
    });

    it('takes a line that was cut short for an incomplete run', async () => {
      const cut = `import { writeFileSync } from 'node:fs';
        test('passes', () => writeFileSync(process.env.EVENTADOR_TESTS_FOLDER + '/cut.jsonl', '{"beg'));`;
      const { code, stderr } = await tests(...suite(cut));
      expect([code, stderr.includes('while it wrote its results')]).to.deep.equal([2, true]);
    });

    it('passes on the exit code of a command that fails, and writes no baseline', async () => {
      write('plain.json', EMPTY);
      const { code, stdout } = await update(
        ...suite(`${leaking()}process.on('exit', () => (process.exitCode = 7));`),
      );
      expect([code, read('plain.json')]).to.deep.equal([7, EMPTY]);
      expect(stdout).to.include('found 1 new leak').and.to.include('left as it was');
    });

    it('keeps two runs at once apart', async () => {
      const waiting = (own, other) =>
        suite(`import { existsSync, writeFileSync } from 'node:fs';
          ${leaking(own)}
          test('meets the other run', async () => {
            writeFileSync('${own}', '');
            while (!existsSync('${other}')) await new Promise((resolve) => setTimeout(resolve, 10));
          });`);
      const runs = await Promise.all([
        tests(...waiting('first', 'second')),
        tests(...waiting('second', 'first')),
      ]);
      expect(runs.map(({ stdout }) => stdout.match(/checked \d+ tests|In \d+ test.*?"\w+"/g))).to.deep.equal([
        ['checked 2 tests', 'In 1 test: "first"'],
        ['checked 2 tests', 'In 1 test: "second"'],
      ]);
    });

    it('passes a signal on to the command, and leaves no folder behind', async () => {
      const command = suite(`test('waits', () => new Promise(() => {
        process.on('SIGTERM', () => process.exit(0));
        setInterval(() => {}, 1000);
        console.error('waiting');
      }));`);
      mkdirSync(path('temporary'));
      const options = { cwd: project.folder, env: { ...process.env, TMPDIR: path('temporary') } };
      const child = spawn(NODE, [project.commandPath, 'tests', ...command], options);
      await once(child.stderr, 'data');
      child.kill('SIGTERM');
      const [code] = await once(child, 'exit');
      expect([code, readdirSync(path('temporary'))]).to.deep.equal([143, []]);
    });

    it("shows a test's name as text", async () => {
      const { stdout } = await tests(...suite(leaking('\x1b[2Jgone')));
      expect(stdout).to.include('In 1 test: "\\u001b[2Jgone"');
    });

    const MARKING = ['--', NODE, '-e', 'require("node:fs").writeFileSync("has-run", "")'];
    const FAULTS = [
      [['--', NODE, '-e', ''], 'no test was checked'],
      [['vitest'], 'has to follow "--"'],
      [['--', 'no-such-program'], '"no-such-program" could not be started: there is no such program'],
      [['--baseline=missing.json', ...MARKING], 'missing.json does not exist'],
      [['--json=missing/found.json', ...MARKING], 'its folder does not exist'],
      [['--update-baseline', ...MARKING], 'needs --baseline'],
    ];
    for (const [args, cause] of FAULTS) {
      it(`exits with 2 and says: ${cause}`, async () => {
        const { code, stderr } = await tests(...args);
        expect(stderr).to.include(cause);
        expect([code, existsSync(path('has-run'))]).to.deep.equal([2, false]);
      });
    }
  });
});
