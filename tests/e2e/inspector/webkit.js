// Real input in WebKit, through WebDriver. Debian's WebKit has no headless mode, so it runs on a virtual display.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as wait } from 'node:timers/promises';
import { findWebKit } from '../../../scripts/browsers.mjs';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** As much of a Playwright browser as `startSite` and the test of the dialog use. It has one page. */
export async function launchWebKit() {
  const binary = findWebKit();
  const port = await freePort();
  // xvfb-run does not pass a signal on, so it gets a process group of its own, which is ended whole.
  const driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const url = `http://127.0.0.1:${port}`;

  async function send(path, body, method = 'POST') {
    const response = await fetch(url + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver: ${value.error}. ${value.message}`);
    return value;
  }

  async function startSession() {
    while (!(await send('/status', undefined, 'GET').catch(() => false))) {
      if (driver.exitCode !== null) throw new Error('WebKitWebDriver did not start.');
      await wait(50);
    }
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } };
    return `/session/${(await send('/session', { capabilities: { alwaysMatch } })).sessionId}`;
  }

  const end = () => driver.exitCode === null && process.kill(-driver.pid);
  const session = await startSession().catch((error) => {
    end();
    throw error;
  });
  const act = (type, actions) => send(`${session}/actions`, { actions: [{ type, id: type, actions }] });
  const page = {
    on() {},
    close() {},
    goto: (address) => send(`${session}/url`, { url: address }),
    evaluate: (work, ...args) =>
      send(`${session}/execute/sync`, { script: `return (${work})(...arguments)`, args }),
    keyboard: {
      type: (text) =>
        act(
          'key',
          [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }))),
        ),
    },
    mouse: {
      click: (x, y) =>
        act('pointer', [
          { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ]),
    },
  };
  return { newPage: () => page, close: () => send(session, undefined, 'DELETE').finally(end) };
}
