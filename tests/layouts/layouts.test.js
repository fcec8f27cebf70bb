// Real presses under real X11 layouts.
import { expect } from 'chai';
import { chosenBrowsers } from '../../scripts/browsers.mjs';
import { serve } from '../../scripts/serve.mjs';
import { openWithKeyboard } from './keyboard.js';

/** Every press is tried on all of these, so a row also says which do not match. */
const SHORTCUTS = [
  ...[
    '1',
    'Control+1',
    'Alt+1',
    'Shift+1',
    'Control+-',
    'Control+6',
    'Shift+/',
    'Shift+i',
    'Shift+Alt',
    'Meta',
  ],
  ...['Control+z', 'Control+Shift+z', 'Control+y', 'Alt+w', 'Control+Alt+q', '@'],
];

const EVERYWHERE = [
  ['Control+Digit1', 'Control+1'],
  ['Alt+Digit1', 'Alt+1'],
  ['Shift+Alt', 'Shift+Alt'],
];

const undoAndRedoAt = (position) => [
  [`Control+${position}`, 'Control+z'],
  [`Control+Shift+${position}`, 'Control+Shift+z'],
];

const AS_ON_US = [...EVERYWHERE, ...undoAndRedoAt('KeyZ'), ['Alt+KeyW', 'Alt+w']];

// Each row: the positions pressed, and then the shortcuts that match.
const LAYOUTS = {
  us: [...AS_ON_US, ['Shift+Slash', 'Shift+/'], ['Shift+Digit1', 'Shift+1'], ['Digit1', '1']],
  fr: [
    ...EVERYWHERE,
    ...undoAndRedoAt('KeyW'),
    ['Alt+KeyW'],
    ['Digit1'],
    ['Shift+Digit1', '1', 'Shift+1'],
    ['Control+Digit6', 'Control+-', 'Control+6'],
    ['Shift+Slash'],
  ],
  de: [
    ...EVERYWHERE,
    ...undoAndRedoAt('KeyY'),
    ['Control+KeyZ', 'Control+y'],
    ['Shift+Slash'],
    ['AltGr+KeyQ', '@'],
  ],
  cz: [...EVERYWHERE, ...undoAndRedoAt('KeyY'), ['Digit1'], ['Shift+Slash']],
  tr: [...AS_ON_US, ['Shift+Quote', 'Shift+i']],
  'us(dvorak)': [
    ...EVERYWHERE,
    ...undoAndRedoAt('Slash'),
    ['Control+Shift+KeyZ'],
    ['Alt+KeyW'],
    ['Alt+Comma', 'Alt+w'],
    ['Shift+BracketLeft', 'Shift+/'],
    ['Shift+Slash'],
  ],
  ru: AS_ON_US,
  il: [...AS_ON_US, ['KeyW'], ['Shift+Slash', 'Shift+/']],
  ara: [...AS_ON_US, ['Shift+KeyZ'], ['Shift+Slash', 'Shift+/']],
  ir: [...AS_ON_US, ['Shift+Slash', 'Shift+/']],
  th: AS_ON_US,
};

/** End closes a row. Every event is cancelled, to keep the browser's own shortcuts out of it. */
function watch(shortcuts) {
  let matched = [];
  window.rows = [];
  for (const keys of shortcuts) addEventListener('keydown', () => matched.push(keys), { keys, exact: true });
  for (const type of ['keydown', 'keyup']) addEventListener(type, (event) => event.preventDefault());
  addEventListener('keyup', ({ code }) => {
    if (code !== 'End') return;
    window.rows.push(matched);
    matched = [];
  });
}

const browsers = process.env.BROWSERS
  ? chosenBrowsers().filter((name) => name !== 'webkit')
  : ['chromium', 'firefox'];

for (const browser of browsers) {
  describe(`real layouts in ${browser}`, () => {
    let server, keyboard;

    before(async () => {
      server = await serve();
      server.pages.set('/keys.html', {
        body: '<!doctype html><script src="/dist/eventador.min.js"></script>',
      });
      keyboard = await openWithKeyboard(browser, `${server.origin}/keys.html`);
      await keyboard.page.evaluate(watch, SHORTCUTS);
    });

    after(async () => {
      await keyboard?.close();
      server.close();
    });

    async function matchesOf(positions) {
      if (positions) keyboard.press(positions);
      keyboard.press('End');
      await keyboard.page.waitForFunction(() => window.rows.length > 0);
      return keyboard.page.evaluate(() => window.rows.pop());
    }

    for (const [layout, rows] of Object.entries(LAYOUTS)) {
      it(layout, async () => {
        keyboard.setLayout(layout);
        await matchesOf();
        const results = [];
        for (const [positions] of rows) results.push([positions, ...(await matchesOf(positions))]);
        expect(results).to.deep.equal(rows);
      });
    }
  });
}
