// Writes dist/esm and dist/cjs. This is the one place where the build and the tests check the types of lib/.
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { root } from '../run.mjs';
import { commands, manifest } from './manifest.mjs';
import { transpile } from './transpile.cjs';
import { trimDeclarations } from './trim-declarations.mjs';
import { ts } from './typescript.mjs';

const LIB = join(root, 'lib');

function write(format, file, text) {
  const path = join(root, 'dist', format, file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Checks the files that the tsconfig.json of a folder includes, and not those that they import. */
function checkedProgram(folder, overrides) {
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, folder, overrides);
  const program = ts.createProgram({ rootNames: fileNames, options, configFileParsingDiagnostics: errors });
  stopFor([
    ...program.getConfigFileParsingDiagnostics(),
    ...program.getOptionsDiagnostics(),
    ...program.getSyntacticDiagnostics(),
    ...program.getGlobalDiagnostics(),
    // Without the compiler's own library, which takes as long to check as lib/ does.
    ...fileNames.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file))),
  ]);
  return program;
}

function stopFor(diagnostics) {
  if (!diagnostics.length) return;
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  process.exit(1);
}

/** Takes what the compiler emits as ESM. The declarations serve both formats as they are. */
function writeBothFormats(path, text, _hasByteOrderMark, _onError, [source]) {
  const file = relative(LIB, path);
  if (dirname(file) === 'bundles') return;
  // A .cts file is CommonJS in both builds, and only that one uses it.
  if (/\.c[jt]s$/.test(file)) return write('cjs', file, text);
  write('esm', file, text);
  if (file.endsWith('.d.ts')) return write('cjs', file, text);
  const { outputText } = transpile(source.fileName, source.text, { module: 'commonjs', sourceMap: false });
  write('cjs', file, outputText);
}

/** The command is a program of its own, so that Node's types reach nothing else. It is ESM only. */
function writeCommand() {
  const program = checkedProgram(join(LIB, 'command'), { sourceMap: false });
  for (const file of program.getRootFileNames())
    program.emit(program.getSourceFile(file), (path, text) => write('esm', relative(LIB, path), text));
  for (const command of commands) chmodSync(command, 0o755);
}

const library = checkedProgram(root, { declaration: true, sourceMap: false });
stopFor(library.emit(undefined, writeBothFormats).diagnostics);
trimDeclarations();
writeCommand();

for (const [format, type] of Object.entries({ esm: 'module', cjs: 'commonjs' })) {
  // Bundlers read `sideEffects` from the nearest package.json, and would otherwise drop `import 'eventador'`.
  const prefix = `./dist/${format}/`;
  const own = manifest.sideEffects
    .filter((file) => file.startsWith(prefix))
    .map((file) => file.replace(prefix, './'));
  write(format, 'package.json', `${JSON.stringify({ type, sideEffects: own })}\n`);
}
