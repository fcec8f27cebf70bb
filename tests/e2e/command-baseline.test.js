import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { formatBaseline, knownLeakOf } from '../../dist/esm/inspect/leaks/baseline.js';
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
    expect(readFileSync(join(root, 'docs/leaks/baseline.md'), 'utf8')).to.include(VERSION_1);
  });

  it('has a file from outside the root of Vite by its path from the working folder', () => {
    const file = `http://localhost:5173/@fs${pathToFileURL('shared/ui.js').pathname}`;
    const site = { file, line: 1, column: 1, name: 'show' };
    const report = { finding: { kind: 'timer', type: 'setInterval', site }, frame: { site, script: file } };
    expect(knownLeakOf(report, 1, 'code').file).to.equal('shared/ui.js');
  });
});
