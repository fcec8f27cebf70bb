// Opens pages that use the built package, in real browsers, on a server of their own.
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { fileURLToPath } from 'node:url';
import { FIREFOX_PREFS, findFirefox } from '../../scripts/browsers.mjs';
import { root } from '../../scripts/run.mjs';
import { serve } from '../../scripts/serve.mjs';
import { quickChromium } from './chromium.js';

export const CORE = '/dist/eventador.min.js';
export const INSPECT = '/dist/eventador.inspect.min.js';
export const FULL = '/dist/eventador.full.min.js';

/** Follows the two scripts, and starts a check of every kind that never ends, so that the page runs under its wrappers. */
export const EVERY_KIND_ON = `<script>Eventador.inspect.findGrowth(() => ({ then() {} }), {
  kinds: ['listener', 'timer', 'observer', 'node', 'connection', 'object-url'],
})</script>`;

/** A name for this machine that is not a secure context, as localhost is. */
export const PLAIN_HOST = 'plain.test';

const LAUNCHERS = {
  chromium(launchOptions) {
    const { executablePath, args } = launchOptions();
    return chromium.launch({
      executablePath,
      args: [...args, `--host-resolver-rules=MAP ${PLAIN_HOST} 127.0.0.1`, '--no-proxy-server'],
    });
  },
  async firefox() {
    // Imported here, since it is slow to load and most files have no use for it.
    const { launch } = await import('puppeteer-core');
    return launch({ browser: 'firefox', executablePath: findFirefox(), extraPrefsFirefox: FIREFOX_PREFS });
  },
  webkit: async () => (await import('./inspector/webkit.js')).launchWebKit(),
};

/** Lets a bundled program import 'eventador' and its entries, through the package's own `exports`. */
const ownPackage = {
  name: 'eventador',
  setup(bundler) {
    bundler.onResolve({ filter: /^eventador(\/|$)/ }, ({ path, kind, pluginData }) =>
      pluginData ? undefined : bundler.resolve(path, { kind, resolveDir: root, pluginData: true }),
    );
  },
};

/** Bundles a program, given as source text, into one script. Its relative imports start from this folder. */
export async function bundle(contents, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)), loader: 'jsx' },
    bundle: true,
    write: false,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
    // The fake timers ask for this only under Node.
    external: ['util'],
    plugins: [ownPackage],
    logLevel: 'silent',
    ...options,
  });
  return outputFiles[0].text;
}

/**
 * A browser and a server. Chromium's pages are Playwright's, and Firefox's are Puppeteer's.
 * @param launchOptions gives Chromium's `{ executablePath, args }`, as those of chromium.js do.
 */
export async function startSite(name = 'chromium', launchOptions = quickChromium) {
  const [server, browser] = await Promise.all([serve(), LAUNCHERS[name](launchOptions)]);
  const pages = [];

  /** Serves a text, and gives its path. */
  function host(body, extension = 'js', headers = {}) {
    return hostAt(`/served-${server.pages.size}.${extension}`, body, headers);
  }

  function hostAt(path, body, headers = {}) {
    server.pages.set(path, { body, headers });
    return path;
  }

  /** Opens a path. The page's `errors` and `warnings` collect its uncaught errors and console warnings. */
  async function visit(path, { hostname = '127.0.0.1', context } = {}) {
    const page = Object.assign(await browser.newPage(context), { errors: [], warnings: [] });
    pages.push(page);
    page.on('pageerror', (error) => page.errors.push(error.message));
    page.on('console', (message) => message.type().startsWith('warn') && page.warnings.push(message.text()));
    await page.goto(server.origin.replace('127.0.0.1', hostname) + path);
    return page;
  }

  /** Opens a page of this markup followed by these scripts, each a path or a whole tag. */
  function open({ html = '', scripts = [CORE], headers, ...rest } = {}) {
    const tags = scripts.map((script) =>
      script.startsWith('<') ? script : `<script src="${script}"></script>`,
    );
    const page = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body>${html}${tags.join('')}`;
    return visit(host(page, 'html', headers), rest);
  }

  const closePages = () => Promise.all(pages.splice(0).map((page) => page.close()));
  const close = () => browser.close().finally(server.close);
  return { host, hostAt, visit, open, closePages, close, browser };
}

/** `startSite` for the tests of one `describe`. */
export function useSite(name, launchOptions) {
  const site = {};
  before(async () => Object.assign(site, await startSite(name, launchOptions)));
  afterEach(() => site.closePages());
  after(() => site.close?.());
  return site;
}

/** Stops a Chromium page's clock, and gives a function that moves it on. */
export async function stopClock(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(1e6);
  return (time) => page.clock.runFor(time);
}
