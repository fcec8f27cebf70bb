// Turns one file of lib/ into JavaScript without checking types. The scripts and Karma's bundles are made from
// the same files, so each result is kept on disk until its source changes.
const { createHash } = require('node:crypto');
const { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const ROOT = join(__dirname, '../..');
const CACHE = join(ROOT, 'node_modules/.cache/eventador/transpiled');
const { compilerOptions } = require(join(ROOT, 'tsconfig.json'));
const { version } = require('typescript/package.json');

const hash = (...values) => createHash('sha256').update(JSON.stringify(values)).digest('hex');

/** Gives `{ outputText, sourceMapText }`. `overrides` are compiler options, written as in tsconfig.json. */
exports.transpile = (fileName, source, overrides = {}) => {
  const options = { ...compilerOptions, rootDir: undefined, ...overrides };
  const file = join(CACHE, `${hash(fileName, overrides)}.json`);
  const key = hash(version, options, source);
  const cached = existsSync(file) && JSON.parse(readFileSync(file, 'utf8'));
  if (cached.key === key) return cached;

  // Required here, since loading the compiler takes longer than reading every cached file.
  const ts = require('typescript');
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source, {
    fileName,
    compilerOptions: options,
    reportDiagnostics: true,
  });
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));

  const result = { key, outputText, sourceMapText };
  // Renamed into place, so that a process beside this one never reads half a file.
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(`${file}.${process.pid}`, JSON.stringify(result));
  renameSync(`${file}.${process.pid}`, file);
  return result;
};
