import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of lib/core/, lowest first. Each may import only from those before it. */
const CORE = [
  'types',
  'support',
  'registry',
  'warnings',
  'watch',
  'native',
  'options',
  'listener',
  'query',
  'api',
  'patch',
];

/** The other folders of lib/, each with what it may import from outside itself. */
const BASICS = ['core/types/', 'core/support/'];
const ANY_OPTION = 'options/[\\w-]+\\.js';
const SHIPPED = {
  options: ['core/'],
  slim: ['core/'],
  companions: [...BASICS, 'core/adding.js', ANY_OPTION],
  interactions: [...BASICS, 'core/adding.js', ANY_OPTION, 'options/keys/index.js'],
  inspect: [...BASICS, 'core/watching.js', ANY_OPTION, 'pure.js'],
  playwright: [...BASICS, 'core/watching.js', 'inspect/', 'pure.js'],
  command: [...BASICS, 'inspect/', 'playwright/'],
};

const forbid = (regex) => ({
  'no-restricted-imports': [
    'error',
    { patterns: [{ regex, message: 'docs/architecture.md says which folder may import which.' }] },
  ],
});

/** An import leaves a folder by as many "../" as its file is deep, so each depth has a rule of its own. */
const mayImport = (folder, allowed) =>
  [1, 2, 3, 4].map((depth) => ({
    files: [`lib/${folder}/${'*/'.repeat(depth - 1)}*.ts`],
    rules: forbid(`^(\\.\\./){${depth}}(?!${allowed.join('|') || '$'})`),
  }));

/** A page can give any other global name a meaning of its own. */
const SAFE_GLOBALS = ['document', 'window', 'undefined', 'NaN', 'Infinity'];
const unsafeGlobals = Object.keys({ ...globals.builtin, ...globals.browser })
  .filter((name) => !SAFE_GLOBALS.includes(name))
  .map((name) => ({ name, message: 'A page may redeclare it: see lib/core/support/builtins.ts.' }));

export default typescript.config(
  { ignores: ['dist', 'tests/released/*/*.min.js', 'coverage', '**/node_modules'] },
  js.configs.recommended,
  { files: ['**/*.{ts,tsx,mts,cts}'], extends: [typescript.configs.recommended] },
  { rules: { eqeqeq: ['error', 'smart'], 'prefer-const': 'error' } },
  ...CORE.flatMap((folder, index) => mayImport(`core/${folder}`, CORE.slice(0, index))),
  ...Object.entries(SHIPPED).flatMap(([folder, allowed]) => mayImport(folder, allowed)),
  { files: ['lib/*.ts'], rules: forbid('^\\./(?!core/|options/|slim/|[\\w-]+\\.js)') },
  // These two stand alone, without the core.
  { files: ['lib/companions/{bounds,scheduler}.ts'], rules: forbid('^\\.\\./(?!core/support/|core/types/)') },
  {
    files: ['lib/**'],
    // The Playwright entry and the command run in Node, away from the page.
    ignores: ['lib/core/support/builtins.ts', 'lib/playwright/**', 'lib/command/**'],
    rules: { 'no-restricted-globals': ['error', ...unsafeGlobals] },
  },
  {
    files: ['lib/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'CallExpression[callee.property.name="bind"][arguments.length>1]',
          message: 'A page may replace bind with one that drops further arguments. Use withArguments.',
        },
      ],
    },
  },
  { files: ['*.js', '*.mjs', 'scripts/**'], languageOptions: { globals: globals.node } },
  { files: ['examples/**'], languageOptions: { globals: { ...globals.browser, Eventador: 'readonly' } } },
  { files: ['tests/**'], languageOptions: { globals: { ...globals.browser, ...globals.mocha } } },
  {
    files: ['tests/{e2e,bench,package,types,layouts}/**'],
    languageOptions: { globals: { ...globals.node, Eventador: 'readonly' } },
  },
);
