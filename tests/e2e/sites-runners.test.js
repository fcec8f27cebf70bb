// Sites and functions in Node, and under the runners that compile a test and map its stacks themselves.
import { expect } from 'chai';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fixture } from './leaks/bundlers.js';
import { useProject } from './leaks/project.js';
import { marked } from './sites/marks.js';

const FIXTURES = fixture('../sites/runners');
const at = (word) => marked(FIXTURES, 'dialog.js', word);
const show = (site) => site && `${site.name} ${site.file.replace(/.*\//, '')}:${site.line}`;

describe('sites in Node', () => {
  const project = useProject(FIXTURES);

  const printedIn = (output) => JSON.parse(/^SITES (.*)/m.exec(output)?.[1] ?? expect.fail(output));

  const RUNNERS = {
    'Jest with babel-jest': () => project.jest(),
    Vitest: () => project.vitest(),
    'no runner': async () => (await project.run(['sites.mjs'])).stdout,
  };
  for (const [runner, run] of Object.entries(RUNNERS)) {
    it(`have the right lines and names under ${runner}`, async () => {
      const { frames, functions, keepsHook } = printedIn(await run());
      expect([frames[0], frames[2]].map(show)).to.deep.equal([
        `openDialog ${at('adds')}`,
        `showSettings ${at('calls')}`,
      ]);
      expect([frames[1].name, keepsHook]).to.deep.equal(['run', true]);
      expect(functions.map((location) => show(location?.site))).to.deep.equal([
        `openDialog ${at('openDialog')}`,
        `onClose ${at('onClose')}`,
        undefined,
      ]);
    });
  }

  it('are shown from the working folder, whatever its name, and keep no timer that the process waits for', async () => {
    const folder = join(project.folder, 'My Projects/C#/100%');
    cpSync(FIXTURES, join(folder, 'src'), { recursive: true });
    const program = `process.chdir(${JSON.stringify(folder)});
      const asModule = process.argv[1] === 'module';
      require('fs').writeFileSync('src/package.json', JSON.stringify({ type: asModule ? 'module' : 'commonjs' }));
      import(require('url').pathToFileURL('src/sites.mjs')).then(() => {
        if (process.getActiveResourcesInfo().includes('Timeout')) console.log('A timer is pending');
      });`;
    for (const type of ['module', 'commonjs']) {
      const { stdout } = await project.run(['-e', program, type]);
      expect(stdout)
        .to.include(`(src/${at('adds')}:`)
        .and.not.include('A timer is pending');
    }
  });

  it('are shown from the working folder on Windows', async () => {
    const program = String.raw`
      const { formatSite } = require('./node_modules/eventador/dist/cjs/inspect/source/index.js');
      process.cwd = () => 'C:\\app';
      for (const file of ['file:///C:/app/src/a.js', 'c:\\app\\src\\a.js', 'file:///C:/apple/a.js'])
        console.log(formatSite({ file, line: 1, column: 2 }));`;
    const { stdout } = await project.run(['-e', program]);
    expect(stdout).to.equal('src/a.js:1:2\nsrc/a.js:1:2\nC:/apple/a.js:1:2\n');
  });
});
