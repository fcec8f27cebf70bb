import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of lib/, lowest first. Each may import only from those before it. */
const LAYERS = [
  'types',
  'support',
  'registry',
  'keys',
  'stages',
  'listener',
  'api',
  'patch',
  'inspect',
  'companions',
  'bundles',
];

const forbid = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

const importsGoDown = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`lib/${layer}/**`],
  rules: forbid(
    `^(\\.\\./)+((${LAYERS.slice(index + 1).join('|')})/|(index|pure)\\.js)`,
    'Imports point down: see docs/architecture.md.',
  ),
}));

export default typescript.config(
  { ignores: ['dist', 'tests/released/*.min.js', 'coverage', '**/node_modules'] },
  js.configs.recommended,
  { files: ['**/*.{ts,tsx,mts,cts}'], extends: [typescript.configs.recommended] },
  { rules: { eqeqeq: ['error', 'smart'], 'prefer-const': 'error' } },
  ...importsGoDown,
  {
    files: ['lib/*.ts'],
    rules: forbid('^\\./(inspect|companions|bundles)/', 'The core imports no other entry.'),
  },
  {
    files: ['lib/companions/{bounds,scheduler}{.ts,/**}'],
    rules: forbid('^(\\.\\./)+(?!support/|types/)', 'This entry stands alone, without the core.'),
  },
  { files: ['*.js', '*.mjs', 'scripts/**'], languageOptions: { globals: globals.node } },
  { files: ['examples/**'], languageOptions: { globals: { ...globals.browser, Eventador: 'readonly' } } },
  { files: ['tests/**'], languageOptions: { globals: { ...globals.browser, ...globals.mocha } } },
  {
    files: ['tests/{e2e,bench,package,types}/**'],
    languageOptions: { globals: { ...globals.node, Eventador: 'readonly' } },
  },
);
