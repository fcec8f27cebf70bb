// What needs no disk. The command's use of the file is in tests/e2e/command-baseline.test.js.
import { expect } from 'chai';
import { failOnLeaks } from '../../lib/inspect/index.js';
import {
  compareWithBaseline,
  formatBaseline,
  knownLeakOf,
  parseBaseline,
} from '../../lib/inspect/leaks/baseline.js';
import { newLeakFilter } from '../../lib/inspect/leaks/tests/failing.js';
import { codeAt, suiteEntryOf } from '../../lib/inspect/leaks/tests/suite-leak.js';
import { spy } from '../support/tools.js';
import STORED from '../e2e/command/baseline-1.json';

const { known } = STORED;
const VERSION_1 = formatBaseline(known);

describe("a baseline's file", () => {
  it('is read back as it was written, in one order, also with no entry', () => {
    const entries = [known[0], { ...known[1], neverUnmounted: true }];
    expect(parseBaseline(formatBaseline([...entries].reverse()), 'a.json')).to.deep.equal(entries);
    expect(parseBaseline(formatBaseline([]), 'a.json')).to.deep.equal([]);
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

  it('is refused in a browser, which cannot read it', () => {
    expect(() => failOnLeaks({ beforeEach: spy(), afterEach: spy(), baseline: 'leaks.json' })).to.throw(
      'reading a baseline takes Node',
    );
  });
});

describe("a baseline's entry", () => {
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
    };
    const files = Object.keys(PATHS).map((path) => entryAt(`http://localhost:5173${path}`).file);
    expect(files).to.deep.equal(Object.values(PATHS));
    expect(entryAt('blob:http://localhost:5173/0b6f1c3e').file).to.equal('blob:');
  });

  it('has the path on the disk of a file that Vite serves from outside its root', () => {
    expect(entryAt('http://localhost:5173/@fs/repo/node_modules/ui/a.js').file).to.equal(
      'node_modules/ui/a.js',
    );
    expect(entryAt('http://localhost:5173/@fs/repo/shared/ui.js').file).to.equal('/repo/shared/ui.js');
  });

  it('keeps what looks like a hash in the name of a source that a map has given', () => {
    const entry = entryAt('http://localhost/src/icon-Bx3f9a2c.js', { script: 'http://localhost/main.js' });
    expect(entry.file).to.equal('src/icon-Bx3f9a2c.js');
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

  it('has a name of three letters only from code that was not built', () => {
    const nameIn = (script) => entryAt('http://localhost/a.js', { name: 'fit', script }).function;
    expect(['http://localhost/a.js', 'http://localhost/main.js'].map(nameIn)).to.deep.equal(['fit', '']);
  });

  it('has no file or function for a leak with no stack, and its count is rounded up', () => {
    expect(knownLeakOf({ finding: { kind: 'node', type: 'div' } }, 1.2, undefined)).to.deep.equal({
      file: '',
      function: '',
      kind: 'node',
      type: 'div',
      count: 2,
    });
  });
});

describe('comparing with a baseline', () => {
  const leak = (code, count = 1, name = 'show') => ({ ...known[0], code, count, function: name });
  const isKnown = (old, found) => compareWithBaseline(old, found).isKnown;

  it('takes an edited line for the old one, and a larger count or another function for new', () => {
    expect(isKnown([leak('a')], [leak('edited')])).to.deep.equal([true]);
    expect(isKnown([leak('a')], [leak('a', 2)])).to.deep.equal([false]);
    expect(isKnown([leak('a')], [leak('a'), leak('a')])).to.deep.equal([true, false]);
    expect(isKnown([leak('a')], [leak('a', 1, 'other')])).to.deep.equal([false]);
    expect(isKnown([leak('a', 5), leak('a', 1)], [leak('a', 1), leak('a', 5)])).to.deep.equal([true, true]);
  });

  it('lists the entry of a renamed function as mended, and not that of an edited line', () => {
    expect(compareWithBaseline([leak('a')], [leak('a', 1, 'renamed')]).mended).to.deep.equal([leak('a')]);
    expect(compareWithBaseline([leak('a')], [leak('edited')]).mended).to.deep.equal([]);
  });

  it('lets a true leak cover a test that never unmounts, but not the other way round', () => {
    const mounted = (code) => ({ ...leak(code), neverUnmounted: true });
    expect(isKnown([leak('a')], [mounted('a'), mounted('b')])).to.deep.equal([true, false]);
    expect(isKnown([mounted('a')], [mounted('a'), leak('a')])).to.deep.equal([true, false]);
  });
});

describe("a suite's baseline", () => {
  /** A report on each of these lines, which are all in one function. */
  function reportsOn(...lines) {
    const file = URL.createObjectURL(new Blob([lines.join('\n')]));
    return lines.map((_, index) => {
      const site = { file, line: index + 1, column: 1, name: 'show' };
      return { finding: { kind: 'listener', type: 'resize', site }, frame: { site, script: file } };
    });
  }
  const filterFor = async (report) => newLeakFilter([suiteEntryOf(report, await codeAt(report))]);

  it('takes another line of the function for new, though no test has met the known one', async () => {
    const [old, added] = reportsOn('listen(fit);', 'listen(draw);');
    const withoutKnown = await filterFor(old);
    expect([await withoutKnown([added]), await withoutKnown([old])]).to.deep.equal([[added], []]);
  });

  it('accepts the known line after an edit, and no second line beside it', async () => {
    const withoutKnown = await filterFor(reportsOn('listen(fit);')[0]);
    const [edited, added] = reportsOn('listen(refit);', 'listen(draw);');
    expect(await withoutKnown([edited, added])).to.deep.equal([added]);
  });

  it('does not cover a true leak with an entry from tests that never unmount', async () => {
    const [report] = reportsOn('listen(fit);');
    const mounted = { ...report, finding: { ...report.finding, neverUnmounted: true } };
    expect(await (await filterFor(mounted))([mounted, report])).to.deep.equal([report]);
  });

  it('accepts a known leak that has no stack', async () => {
    const [report, other] = ['resize', 'scroll'].map((type) => ({ finding: { kind: 'listener', type } }));
    expect(await (await filterFor(report))([report, other])).to.deep.equal([other]);
  });
});
