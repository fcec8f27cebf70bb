// A virtual X11 display with a real keyboard layout, and a headed browser on it.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from 'playwright-core';
import puppeteer from 'puppeteer-core';
import { CHROMIUM_FLAGS, FIREFOX_PREFS, findChromium, findFirefox } from '../../scripts/browsers.mjs';

const row = (firstKeyCode, codes) => codes.split(' ').map((code, index) => [code, firstKeyCode + index]);

/** X11's number for each position. */
const X11_KEY_CODES = Object.fromEntries([
  ...row(10, 'Digit1 Digit2 Digit3 Digit4 Digit5 Digit6 Digit7 Digit8 Digit9 Digit0 Minus Equal'),
  ...row(24, 'KeyQ KeyW KeyE KeyR KeyT KeyY KeyU KeyI KeyO KeyP BracketLeft BracketRight Enter Control'),
  ...row(38, 'KeyA KeyS KeyD KeyF KeyG KeyH KeyJ KeyK KeyL Semicolon Quote Backquote Shift Backslash'),
  ...row(52, 'KeyZ KeyX KeyC KeyV KeyB KeyN KeyM Comma Period Slash'),
  ['Alt', 64],
  ['AltGr', 108],
  ['End', 115],
]);

const LAUNCHERS = {
  chromium: (env) =>
    chromium.launch({ executablePath: findChromium(), headless: false, args: CHROMIUM_FLAGS, env }),
  firefox: (env) =>
    puppeteer.launch({
      browser: 'firefox',
      executablePath: findFirefox(),
      headless: false,
      // Otherwise a tap of Alt takes the focus to the menu bar.
      extraPrefsFirefox: { ...FIREFOX_PREFS, 'ui.key.menuAccessKeyFocuses': false },
      env,
    }),
};

async function startDisplay() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-noreset', '-screen', '0', '1280x800x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await Promise.race([
    once(server.stdout, 'data'),
    once(server, 'error').then(([cause]) => {
      throw new Error('This part needs Xvfb. On Debian: apt-get install xvfb xdotool x11-xkb-utils.', {
        cause,
      });
    }),
  ]);
  return {
    env: { ...process.env, DISPLAY: `:${String(number).trim()}`, WAYLAND_DISPLAY: '' },
    stop: () => server.kill(),
  };
}

/** Opens a page that has the keyboard's focus. */
export async function openWithKeyboard(browserName, url) {
  const { env, stop } = await startDisplay();
  const run = (command, ...args) => execFileSync(command, args.map(String), { env });
  const browser = await LAUNCHERS[browserName](env).catch((error) => {
    stop();
    throw error;
  });
  const page = await browser.newPage();
  await page.goto(url);
  // Without a window manager, the keys go to the window under the pointer. A click that arrives shows that it is there.
  await page.evaluate(() => void (document.onclick = () => (window.wasClicked = true)));
  do run('xdotool', 'mousemove', 400, 400, 'click', 1);
  while (!(await page.evaluate(() => window.wasClicked)));
  // Key repeat would add presses on a busy machine.
  await page.evaluate(() =>
    addEventListener('keydown', (event) => event.repeat && event.stopImmediatePropagation(), true),
  );

  /** Presses positions such as "Control+KeyZ" in turn, and lets them go in the opposite order. */
  function press(chord) {
    const keyCodes = chord.split('+').map((position) => X11_KEY_CODES[position]);
    const downs = keyCodes.flatMap((keyCode) => ['keydown', keyCode]);
    const ups = keyCodes.toReversed().flatMap((keyCode) => ['keyup', keyCode]);
    run('xdotool', ...downs, ...ups);
  }

  return {
    page,
    press,
    setLayout: (layout) => run('setxkbmap', layout),
    close: () => browser.close().finally(stop),
  };
}
