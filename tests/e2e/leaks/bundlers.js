// Bundles a fixture for production, minified and with a source map, as an app's own build would.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'vite';
import { root } from '../../../scripts/run.mjs';

export const fixture = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Each gives the texts of `app.js` and of `app.js.map`. */
export const BUNDLERS = {
  async webpack(entry) {
    const webpack = promisify(createRequire(join(root, 'package.json'))('webpack'));
    const path = mkdtempSync(join(tmpdir(), 'eventador-'));
    try {
      const stats = await webpack({
        mode: 'production',
        context: dirname(entry),
        entry,
        devtool: 'source-map',
        output: { path, filename: 'app.js', uniqueName: 'app' },
        performance: false,
        // Compressing takes most of the time, and the names are mangled without it too.
        optimization: { minimizeOptions: { javascript: { compress: false } } },
      });
      if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
      return ['app.js', 'app.js.map'].map((name) => readFileSync(join(path, name), 'utf8'));
    } finally {
      rmSync(path, { recursive: true });
    }
  },
  async Vite(entry) {
    // Vite sets this for good, and every later child process would inherit it.
    const { NODE_ENV } = process.env;
    const { output } = await build({
      configFile: false,
      logLevel: 'error',
      root: dirname(entry),
      build: {
        write: false,
        sourcemap: true,
        chunkSizeWarningLimit: Infinity,
        rollupOptions: { input: entry, output: { format: 'iife', entryFileNames: 'app.js' } },
      },
    }).finally(() => (NODE_ENV ? (process.env.NODE_ENV = NODE_ENV) : delete process.env.NODE_ENV));
    return [output[0].code, output[0].map.toString()];
  },
};

/** Serves a script and its map, and gives the script's path. */
export function hostWithMap(site, [script, map]) {
  const link = `//# sourceMappingURL=${site.host(map, 'map')}`;
  return site.host(`${script.replace(/\/\/# sourceMappingURL=app\.js\.map\s*$/, '')}\n${link}\n`);
}

/** The number of the line that ends in a comment, or undefined. */
export function lineOf(path, comment) {
  const lines = readFileSync(path, 'utf8').split('\n');
  return lines.findIndex((line) => line.endsWith(`// ${comment}`)) + 1 || undefined;
}
