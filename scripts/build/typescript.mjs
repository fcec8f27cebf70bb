import { createRequire } from 'node:module';

// An `import` would have Node scan all 9 MB of the compiler for its exports.
export const ts = createRequire(import.meta.url)('typescript');
