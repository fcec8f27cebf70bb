// `eventador leaks` beside fuite, each with its defaults, on an app of ten routes. Four of them leak.
import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChromium } from '../../../scripts/browsers.mjs';
import { commands } from '../../../scripts/build/manifest.mjs';
import { root } from '../../../scripts/run.mjs';
import { serve } from '../../../scripts/serve.mjs';
import { printTable } from '../tools.js';

const FUITE = join(root, 'tests/node_modules/fuite/src/cli.js');

const LEAKING = ['chart', 'clock', 'tooltip', 'feed'];
const CLEAN = ['map', 'timer', 'dialog', 'news', 'about', 'help'];

/** Runs in the page. Each route gives its clean-up, and the first four clean routes are the leaking ones, mended. */
function app() {
  // fuite waits for an idle callback, and headless Chromium may give none after a snapshot of the heap.
  const whenIdle = requestIdleCallback;
  window.requestIdleCallback = (callback) => whenIdle(callback, { timeout: 50 });
  const subscribers = new Set();

  const ROUTES = {
    map(view) {
      const draw = () => (view.title = innerWidth);
      addEventListener('resize', draw);
      return () => removeEventListener('resize', draw);
    },
    timer(view) {
      const id = setInterval(() => (view.title = Date.now()), 1000);
      return () => clearInterval(id);
    },
    dialog() {
      const holder = document.body.appendChild(document.createElement('div'));
      return () => holder.remove();
    },
    news(view) {
      const show = (text) => (view.title = text);
      subscribers.add(show);
      return () => subscribers.delete(show);
    },
    chart: (view) => void ROUTES.map(view),
    clock: (view) => void ROUTES.timer(view),
    tooltip: (view) => void ROUTES.dialog(view),
    feed: (view) => void ROUTES.news(view),
  };
  let cleanUp;
  function render() {
    cleanUp?.();
    const view = document.createElement('main');
    view.innerHTML = `<p>${location.pathname}</p>`.repeat(50);
    document.querySelector('main').replaceWith(view);
    cleanUp = ROUTES[location.pathname.slice(1)]?.(view);
  }
  addEventListener('popstate', render);
  document.querySelector('nav').addEventListener('click', (event) => {
    event.preventDefault();
    history.pushState(null, '', event.target.href);
    render();
  });
  render();
}

const TOOLS = {
  'eventador leaks': {
    args: (url, file) => [commands[0], 'leaks', url, '--json', file],
    verdicts: ({ cycles }) => cycles.map(({ name, status }) => [name, { leaks: true, clean: false }[status]]),
  },
  fuite: {
    // Playwright leaves the sandbox off by itself.
    args: (url, file) => [FUITE, url, '--output', file, '--browser-arg=--no-sandbox'],
    verdicts: (tests) => tests.map(({ test, result }) => [test.data.href, result.leaks?.detected]),
  },
};

async function measureTool({ args, verdicts }, url, file) {
  const env = { ...process.env, CHROME_BIN: findChromium(), PUPPETEER_EXECUTABLE_PATH: findChromium() };
  const start = performance.now();
  const [stdout, stderr] = await new Promise((resolve) =>
    execFile(process.execPath, args(url, file), { env }, (_, ...streams) => resolve(streams)),
  );
  const seconds = (performance.now() - start) / 1000;
  if (!existsSync(file)) throw new Error(stdout + stderr);
  const checked = verdicts(JSON.parse(readFileSync(file, 'utf8'))).filter(([, leaks]) => leaks !== undefined);
  if (checked.length !== LEAKING.length + CLEAN.length) throw new Error(stdout + stderr);
  const countReported = (routes) =>
    routes.filter((route) => checked.some(([name, leaks]) => leaks && name.includes(`/${route}`))).length;
  return {
    Seconds: seconds,
    'Leaking routes reported, of 4': countReported(LEAKING),
    'Clean routes reported, of 6': countReported(CLEAN),
    'Lines of the report': stdout.trimEnd().split('\n').length,
  };
}

export default async function measure() {
  const [server, folder] = [await serve(), mkdtempSync(join(tmpdir(), 'eventador-'))];
  const links = [...LEAKING, ...CLEAN].map((route) => `<a href="/${route}">${route}</a>`).join(' ');
  server.pages.set('/app.js', { body: `(${app})();` });
  server.pages.set('/app.html', {
    body: `<!doctype html><nav>${links}</nav><main></main><script src="/app.js"></script>`,
  });
  const columns = {};
  try {
    for (const [name, tool] of Object.entries(TOOLS))
      columns[name] = await measureTool(tool, `${server.origin}/app.html`, join(folder, `${name}.json`));
  } finally {
    server.close();
    rmSync(folder, { recursive: true });
  }
  printTable('Ten cycles', columns, 0);
}
