// Compiles the files beside this one against the built declarations, as a user's project would.
import { expect } from 'chai';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import typescript5 from 'typescript-5';
import { root } from '../../scripts/run.mjs';
import { useEmptyFolder } from '../package/consumer.js';

// The project's own. The nearest one from here is an old version that another tool brings.
const typescript6 = createRequire(join(root, 'package.json'))('typescript');

const ENTRIES = Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports)
  .filter((entry) => !entry.includes('.js'))
  .map((entry) => `eventador${entry.slice(1)}`);

const PROGRAMS = {
  'every entry, with target ES2020 and its default lib': [
    ['esm/every-entry.ts', 'cjs/every-entry.ts'],
    { target: 'es2020', lib: undefined },
  ],
  'programs written for the replaced packages': [
    ['esm/swaps.ts', 'cjs/swaps.ts', 'esm/swaps-on.ts', 'cjs/swaps-on.ts', 'cjs/swaps-require.ts'],
  ],
  'the core, the other entries and existing code, as ESM and CommonJS together': [
    ['esm/core.ts', 'esm/entries.ts', 'esm/existing-code.ts', 'cjs/existing-code.ts', 'cjs/entries.ts'],
  ],
  'the core as CommonJS': [['cjs/core.ts']],
  'the pure entry and the companions, which add no global types': [['esm/pure.ts', 'esm/entries.ts']],
  'React props and `using`': [['esm/react.tsx'], { jsx: 'react-jsx', lib: ['esnext', 'dom'] }],
};

describe('the declarations', () => {
  const folder = useEmptyFolder();

  before(() => {
    mkdirSync(join(folder.path, 'node_modules'));
    for (const [name, source] of [
      ['eventador', root],
      ['@types', join(root, 'tests/node_modules/@types')],
    ]) {
      symlinkSync(source, join(folder.path, 'node_modules', name), 'junction');
    }
    for (const [name, type] of [
      ['esm', 'module'],
      ['cjs', 'commonjs'],
    ]) {
      cpSync(join(root, 'tests/types'), join(folder.path, name), { recursive: true });
      writeFileSync(join(folder.path, name, 'package.json'), JSON.stringify({ type }));
      const imports = ENTRIES.map((entry, index) => `import * as entry${index} from '${entry}';`);
      writeFileSync(join(folder.path, name, 'every-entry.ts'), imports.join('\n'));
    }
  });

  function compile(ts, files, more) {
    const given = {
      strict: true,
      skipLibCheck: false,
      module: 'nodenext',
      target: 'es2022',
      lib: ['es2022', 'dom'],
      types: [],
      ...more,
    };
    const { options } = ts.convertCompilerOptionsFromJson(given, folder.path);
    return ts.createProgram(
      files.map((file) => join(folder.path, file)),
      options,
    );
  }

  for (const ts of [typescript5, typescript6]) {
    for (const [name, [files, options]] of Object.entries(PROGRAMS)) {
      it(`compile under TypeScript ${ts.versionMajorMinor}: ${name}`, () => {
        const diagnostics = ts.getPreEmitDiagnostics(compile(ts, files, options));
        expect(
          ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})).split('\n').filter(Boolean),
        ).to.deep.equal([]);
      });
    }
  }

  it('give every public name a doc comment', () => {
    const ts = typescript6;
    const program = compile(ts, ['esm/core.ts', 'esm/entries.ts']);
    const checker = program.getTypeChecker();
    const exported = program
      .getRootFileNames()
      .flatMap((file) => program.getSourceFile(file).statements.filter(ts.isImportDeclaration))
      .filter(({ moduleSpecifier }) => moduleSpecifier.text.startsWith('eventador'))
      .flatMap(({ moduleSpecifier }) =>
        checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)),
      )
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
    expect(exported.length).to.be.above(60);
    const bare = exported.filter((symbol) => !symbol.getDocumentationComment(checker).length);
    expect(bare.map(({ name }) => name)).to.deep.equal([]);
  });
});
