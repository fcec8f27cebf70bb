import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of the core, lowest first. Each may import only from those before it. */
const CORE = [
  'types',
  'support',
  'registry',
  'warnings',
  'watch',
  'native',
  'keys',
  'timing',
  'options',
  'listener',
  'query',
  'api',
  'patch',
];

/** The other entries, each with what it may import from outside its folder. */
const OPEN_TO_ENTRIES = ['types', 'support', 'inner.js'];
const ENTRIES = {
  companions: OPEN_TO_ENTRIES,
  inspect: OPEN_TO_ENTRIES,
  interactions: OPEN_TO_ENTRIES,
  playwright: [...OPEN_TO_ENTRIES, 'inspect'],
};

const TOP_FILES = ['index.js', 'pure.js', 'inner.js'];
const OUTSIDE_THE_CORE = [...Object.keys(ENTRIES), 'bundles'];
const ALL = [...CORE, ...OUTSIDE_THE_CORE, ...TOP_FILES];

const forbid = (regex) => ({
  'no-restricted-imports': [
    'error',
    { patterns: [{ regex, message: 'docs/architecture.md says which folder may import which.' }] },
  ],
});

/** An import leaves lib/<folder>/ by as many "../" as its file is deep, so each depth has a rule of its own. */
function mayImport(folder, allowed) {
  const others = ALL.filter((name) => name !== folder && !allowed.includes(name));
  return [1, 2, 3, 4].map((depth) => ({
    files: [`lib/${folder}/${'*/'.repeat(depth - 1)}*.ts`],
    rules: forbid(`^(\\.\\./){${depth}}(${others.join('|')})(/|$)`),
  }));
}

/** A page can give any other global name a meaning of its own. */
const SAFE_GLOBALS = ['document', 'window', 'undefined', 'NaN', 'Infinity'];
const unsafeGlobals = Object.keys({ ...globals.builtin, ...globals.browser })
  .filter((name) => !SAFE_GLOBALS.includes(name))
  .map((name) => ({ name, message: 'A page may redeclare it: see lib/support/builtins.ts.' }));

export default typescript.config(
  { ignores: ['dist', 'tests/released/*.min.js', 'coverage', '**/node_modules'] },
  js.configs.recommended,
  { files: ['**/*.{ts,tsx,mts,cts}'], extends: [typescript.configs.recommended] },
  { rules: { eqeqeq: ['error', 'smart'], 'prefer-const': 'error' } },
  ...CORE.flatMap((folder, index) => mayImport(folder, CORE.slice(0, index))),
  ...Object.entries(ENTRIES).flatMap(([folder, allowed]) => mayImport(folder, allowed)),
  { files: ['lib/*.ts'], rules: forbid(`^\\./(${OUTSIDE_THE_CORE.join('|')})/`) },
  // These two stand alone, without the core.
  { files: ['lib/companions/{bounds,scheduler}.ts'], rules: forbid('^\\.\\./(?!support/|types/)') },
  {
    files: ['lib/**'],
    // The Playwright entry runs in Node, away from the page.
    ignores: ['lib/support/builtins.ts', 'lib/playwright/**'],
    rules: { 'no-restricted-globals': ['error', ...unsafeGlobals] },
  },
  { files: ['*.js', '*.mjs', 'scripts/**'], languageOptions: { globals: globals.node } },
  { files: ['examples/**'], languageOptions: { globals: { ...globals.browser, Eventador: 'readonly' } } },
  { files: ['tests/**'], languageOptions: { globals: { ...globals.browser, ...globals.mocha } } },
  {
    files: ['tests/{e2e,bench,package,types,layouts}/**'],
    languageOptions: { globals: { ...globals.node, Eventador: 'readonly' } },
  },
);
