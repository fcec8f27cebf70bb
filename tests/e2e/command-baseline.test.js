import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  compareWithBaseline,
  formatBaseline,
  knownLeakOf,
  parseBaseline,
} from '../../dist/esm/inspect/leaks/baseline.js';
import { root } from '../../scripts/run.mjs';
import { QUICK, useCommand } from './command/tools.js';

/** As the first release with a baseline wrote it. It must stay readable, so do not edit it. */
const VERSION_1 = readFileSync(new URL('command/baseline-1.json', import.meta.url), 'utf8');

const RESIZE = "addEventListener('resize', () => {});";
const INTERVALS = 'for (const delay of [1e5, 1e5]) setInterval(() => {}, delay);';

describe('eventador leaks --baseline', function () {
  this.timeout(600_000);
  const command = useCommand();

  function check(lines, ...flags) {
    command.files.set('/app.html', '<script src="/src/chart.js?v=1"></script>');
    command.files.set('/src/chart.js', `function show() {\n${lines.join('\n')}\n}`);
    command.write('cycles.mjs', 'export const cycles = { chart: (page) => page.evaluate("show()") };');
    return command.check('/app.html', '--scenario', 'cycles.mjs', '--baseline', 'known.json', ...flags);
  }

  it('accepts a stored file of version 1 after the lines have moved, and fails on one more leak', async () => {
    command.write('known.json', VERSION_1);
    const { code, stdout, cycles } = await check(
      ['', INTERVALS, "addEventListener('resize', () => 2);", RESIZE],
      ...QUICK,
    );
    expect(code).to.equal(1);
    expect(stdout)
      .to.match(/^1 new leak in /)
      .and.include('src/chart.js:4:1')
      .and.not.include('src/chart.js:5');
    expect(stdout).to.include('2 known leaks, accepted by known.json.');
    expect(cycles.chart.findings.filter(({ known }) => known).map(({ site }) => site.line)).to.have.members([
      3, 5,
    ]);
    expect(command.read('known.json')).to.equal(VERSION_1);
  });

  it('passes with known leaks, and lists those that are mended', async () => {
    command.write('known.json', VERSION_1);
    const { code, stdout } = await check([RESIZE], ...QUICK);
    expect(code).to.equal(0);
    expect(stdout).to.match(
      /1 entry of the baseline no longer leaks.*\n {2}timer setInterval in show \(src\/chart.js\)/,
    );
  });

  it('updates the file, and keeps the entries of kinds that were not checked', async () => {
    command.write('known.json', VERSION_1.replace('"resize"', '"scroll"'));
    const { code } = await check([RESIZE], '--kinds', 'listener', '--runs', '2', '--update-baseline');
    expect([code, command.read('known.json')]).to.deep.equal([0, VERSION_1]);
  });

  it('leaves the file alone after a run that is not complete', async () => {
    command.write('known.json', VERSION_1);
    const { code, stdout } = await check(['throw new Error("Broken");'], ...QUICK, '--update-baseline');
    expect([code, command.read('known.json')]).to.deep.equal([2, VERSION_1]);
    expect(stdout).to.include('known.json is left as it was').and.not.include('no longer');
  });
});

describe("the baseline's format", () => {
  const { known } = JSON.parse(VERSION_1);

  it('is sorted, with one entry to a line, as the manual shows it', () => {
    expect(formatBaseline(known.toReversed())).to.equal(VERSION_1);
    expect(parseBaseline(formatBaseline([]), 'a.json')).to.deep.equal([]);
    expect(readFileSync(join(root, 'docs/leaks/baseline.md'), 'utf8')).to.include(VERSION_1);
  });

  it('reads the same with a BOM, CRLF and other indentation', () => {
    const text = `\uFEFF${JSON.stringify({ known, version: 1 }, null, '\t').replaceAll('\n', '\r\n')}`;
    expect(parseBaseline(text, 'a.json')).to.deep.equal(known);
  });

  it('names what is wrong with a file', () => {
    const FAULTS = [
      ['', 'is empty'],
      [VERSION_1.slice(0, 60), 'is not valid JSON'],
      [VERSION_1.replace(/.*setInterval.*\n/, ''), 'a comma after its last entry'],
      [`<<<<<<< ours\n${VERSION_1}`, 'merge conflict'],
      ['{ "version": 2 }', 'has version 2'],
      ['[]', 'is not of the form'],
      [VERSION_1.replace('"count":2', '"count":0'), 'an entry, number 2'],
    ];
    for (const [text, words] of FAULTS) expect(() => parseBaseline(text, 'a.json')).to.throw(words);
  });

  function entryAt(file, { name = 'show', ...frame } = {}) {
    const site = { file, line: 1, column: 1, name };
    return knownLeakOf(
      { finding: { kind: 'timer', type: 'setInterval', site }, frame: { site, script: file, ...frame } },
      1,
      'code',
    );
  }

  it('has no port, query or hash in a path', () => {
    const PATHS = {
      '/assets/index-Bx3f9a2c.js': 'assets/index.js',
      '/assets/index-DkQz_wTe.js': 'assets/index.js',
      '/assets/user-list-C-qkPzuw.js': 'assets/user-list.js',
      '/static/js/main.3f9a2c1b.chunk.js': 'static/js/main.chunk.js',
      '/main.8e0d62a10c151dad4fae.js': 'main.js',
      '/chunk-5GZWQKXA.js': 'chunk.js',
      '/chunks/3f9a2c1b8d4e5f60.js': 'chunks/.js',
      '/builds/3f9a2c1b/app.js': 'builds/app.js',
      '/src/app.js?t=1734567890': 'src/app.js',
      '/src/Settings.js': 'src/Settings.js',
      '/src/app-UserList.js': 'src/app-UserList.js',
      '/src/app-side-bar.js': 'src/app-side-bar.js',
      '/src/app.Component.js': 'src/app.Component.js',
      '/?user=1': 'index.html',
      [`/@fs${pathToFileURL('shared/ui.js').pathname}`]: 'shared/ui.js',
    };
    const files = Object.keys(PATHS).map((path) => entryAt(`http://localhost:5173${path}`).file);
    expect(files).to.deep.equal(Object.values(PATHS));
    expect(entryAt('blob:http://localhost:5173/0b6f1c3e').file).to.equal('blob:');
  });

  it("has neither a minifier's name nor its line", () => {
    const entry = entryAt('http://localhost/app.js', { name: 'Xt', unmapped: 'it links no source map' });
    expect(entry).to.deep.equal({
      file: 'app.js',
      function: '',
      kind: 'timer',
      type: 'setInterval',
      count: 1,
    });
  });

  it('takes an edited line for the old one, and a larger count or another function for new', () => {
    const leak = (code, count = 1, name = 'show') => ({ ...known[0], code, count, function: name });
    const isKnown = (old, found) => compareWithBaseline(old, found).isKnown;
    expect(isKnown([leak('a')], [leak('edited')])).to.deep.equal([true]);
    expect(isKnown([leak('a')], [leak('a', 2)])).to.deep.equal([false]);
    expect(isKnown([leak('a')], [leak('a'), leak('a')])).to.deep.equal([true, false]);
    expect(isKnown([leak('a')], [leak('a', 1, 'other')])).to.deep.equal([false]);
    expect(isKnown([leak('a', 5), leak('a', 1)], [leak('a', 1), leak('a', 5)])).to.deep.equal([true, true]);
  });
});
