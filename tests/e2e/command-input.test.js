// The command's flags, and what it says to bad input.
import { expect } from 'chai';
import { readdirSync } from 'node:fs';
import { manifest } from '../../scripts/build/manifest.mjs';
import { readSettings } from '../../dist/esm/command/leaks/settings.js';
import { printResult, styled } from '../../dist/esm/command/terminal.js';
import { startServer, useCommand } from './command/tools.js';

describe('the command', () => {
  const command = useCommand();

  it('has --version, and --help for both commands', async () => {
    expect(await command.run(['--version'])).to.deep.equal({
      code: 0,
      stdout: `${manifest.version}\n`,
      stderr: '',
    });
    const { code, stdout } = await command.run(['leaks', '--help']);
    expect(code).to.equal(0);
    expect(stdout).to.include('eventador leaks <url>').and.include('eventador tests');
  });

  async function expectRefusal(args, words, env) {
    const { code, stdout, stderr } = await command.run(args, env);
    expect([code, stdout]).to.deep.equal([2, '']);
    expect(stderr)
      .to.match(/^eventador: [^\n]+\n$/)
      .and.include(words);
  }

  const FILES = {
    'broken.mjs': 'export const cycles = {',
    'empty.mjs': 'export const cycle = () => {};',
    'wrong.mjs': 'export const cycles = { open: "click" };',
    'other.json': '{ "name": "app", "version": "1.0.0" }',
  };
  before(() => Object.entries(FILES).forEach(([name, text]) => command.write(name, text)));

  const BAD_FLAGS = {
    '--wat': '--wat is not a flag',
    '--json': '--json needs a value',
    '--json --headed': '--json needs a value',
    '--list=yes': '--list takes no value',
    '--runs 2 --runs 3': '--runs is given twice',
    '--runs 1.5': '--runs must be a whole number from 1, not "1.5"',
    '--timeout soon': '--timeout must be a number of seconds',
    '--kinds timer,timers': '"timers", which is none of listener, timer, observer',
    'second.test': 'takes one URL',
    '--html nowhere/report.html': 'nowhere/report.html cannot be written: its folder does not exist',
    '--json .': 'it is a folder',
    '--json a.json --baseline ./a.json': '--json and --baseline name the same file',
    '--scenario missing.mjs': 'missing.mjs does not exist',
    '--scenario broken.mjs': 'broken.mjs does not load',
    '--scenario empty.mjs': 'must export "cycles"',
    '--scenario wrong.mjs': '"open", that is not a function',
    '--storage-state broken.mjs': 'is not valid JSON',
    '--storage-state other.json': 'is not of the form',
    '--update-baseline': 'needs --baseline FILE',
    '--baseline missing.json': 'missing.json does not exist',
    '--baseline other.json --update-baseline': 'is no baseline',
    '--browser missing-chrome': 'npx playwright-core install chromium',
  };
  for (const [flags, words] of Object.entries(BAD_FLAGS)) {
    it(`refuses ${flags} in one sentence, before it opens the page`, async () => {
      await expectRefusal(['leaks', command.origin, ...flags.split(' ')], words);
      expect([command.requests, readdirSync(command.folder).sort()]).to.deep.equal([
        [],
        Object.keys(FILES).sort(),
      ]);
    });
  }

  it('refuses a missing or unknown command, and what is no URL', async () => {
    await expectRefusal([], 'a command is needed');
    await expectRefusal(['leak'], 'leak is not a command');
    await expectRefusal(['leaks'], 'needs the URL');
    await expectRefusal(['leaks', './index.html'], 'is not the URL of a page');
  });

  it('says so when the program is no browser', () =>
    expectRefusal(['leaks', command.origin], 'did not start', { CHROME_BIN: process.execPath }));

  it('says so when the server refuses or fails, and when a selector is none', async () => {
    const closed = await startServer();
    closed.close();
    await expectRefusal(
      ['leaks', closed.origin.replace('http://', '')],
      `${closed.origin} refuses the connection`,
    );
    await expectRefusal(['leaks', `${command.origin}/status/500`], 'answers with status 500');
    await expectRefusal(
      ['leaks', `${command.origin}/links.html`, '--skip', 'a['],
      '"a[" is not a CSS selector',
    );
  });

  it('gives a URL the scheme that it lacks', () => {
    const urls = ['localhost:3000', 'localhost', '[::1]:80/a', 'app.example/#/a:1'].map(
      (url) => readSettings([url]).url,
    );
    expect(urls).to.deep.equal([
      'http://localhost:3000',
      'http://localhost',
      'http://[::1]:80/a',
      'https://app.example/#/a:1',
    ]);
  });

  it('has colour only on a terminal, and not under NO_COLOR', () => {
    function printedWith(isTTY, env) {
      const real = { env: process.env, stdout: Object.getOwnPropertyDescriptor(process, 'stdout') };
      let printed;
      Object.defineProperty(process, 'stdout', { value: { isTTY, write: (text) => (printed = text) } });
      process.env = env;
      try {
        printResult(styled('red', 'a'));
      } finally {
        Object.defineProperty(process, 'stdout', real.stdout).env = real.env;
      }
      return printed;
    }
    const printed = [printedWith(true, {}), printedWith(false, {}), printedWith(true, { NO_COLOR: '1' })];
    expect(printed).to.deep.equal(['\x1b[31ma\x1b[0m\n', 'a\n', 'a\n']);
  });
});
