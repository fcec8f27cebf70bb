import { expect } from 'chai';
import { chromium } from 'playwright-core';
import { CHROMIUM_FLAGS, chosenBrowsers, findChromium } from '../../scripts/browsers.mjs';
import { wholeChromium } from './chromium.js';
import { bundle, useSite } from './harness.js';

const PROGRAM = `
  import FakeTimers from '@sinonjs/fake-timers';
  import * as interactions from 'eventador/interactions';

  Object.assign(window, interactions);
  window.clock = FakeTimers.install({ toFake: ['setTimeout', 'clearTimeout'] });
  window.$ = (selector) => document.querySelector(selector);
  window.log = [];
  window.note = (name) => () => void log.push(name);`;

const HTML = `
  <style>body { height: 3000px; user-select: none } iframe { width: 80px; height: 40px }</style>
  <div id="menu">
    <button id="item">Item</button> <button id="gone">Gone</button>
    <label id="inner-label" for="outer-box">Label</label>
    <select id="select"><option>One</option><option>Two</option></select>
    <button id="show-tip" popovertarget="tip">Tip</button><div id="tip" popover>Tip</div>
    <dialog id="dialog" style="padding: 40px"><button id="in-dialog">OK</button></dialog>
    <iframe id="inner-frame"></iframe>
  </div>
  <p><button id="other">Other</button> <input id="outer-box" type="checkbox">
  <label id="outer-label" for="outer-box">Label</label> <input id="field"> <span id="host"></span>
  <a id="link" href="#followed">Link</a> <iframe id="outer-frame"></iframe></p>
  <p id="text">Text</p><button id="disabled" disabled>Disabled</button>`;

/** What the tests of one browser share. The driver's `mouse` and `keyboard` are all that they use for input. */
function usePage(browser, context, launchOptions) {
  const site = useSite(browser, launchOptions);
  const tools = {
    site,
    run: (work, argument) => tools.page.evaluate(work, argument),
    takeLog: () => tools.run(() => window.log.splice(0)),
    pass: (time) => tools.run((given) => void window.clock.tick(given), time),
    centreOf: (selector) =>
      tools.run((given) => {
        const { x, y, width, height } = document.querySelector(given).getBoundingClientRect();
        return [Math.round(x + width / 2), Math.round(y + height / 2)];
      }, selector),
    moveTo: async (selector) => tools.page.mouse.move(...(await tools.centreOf(selector))),
    async click(...selectors) {
      for (const selector of selectors) await tools.page.mouse.click(...(await tools.centreOf(selector)));
    },
    async press(...chords) {
      for (const keys of chords.map((chord) => chord.split('+'))) {
        for (const key of keys) await tools.page.keyboard.down(key);
        for (const key of keys.toReversed()) await tools.page.keyboard.up(key);
      }
    },
  };
  let script;
  before(async () => (script = site.host(await bundle(PROGRAM))));
  beforeEach(async () => (tools.page = await site.open({ html: HTML, scripts: [script], context })));
  afterEach(() => expect([...tools.page.errors, ...tools.page.warnings]).to.deep.equal([]));
  return tools;
}

/* global $, note, log, onOutside, onHold, shortcuts, recordKeys, listShortcuts, matchesKeys */

// WebKit has no driver here that gives real input.
for (const browser of chosenBrowsers().filter((name) => name !== 'webkit')) {
  describe(`interactions, with real input in ${browser}`, () => {
    const tools = usePage(browser);
    const { run, takeLog, pass, moveTo, click, press } = tools;
    const watchMenu = () =>
      run(() => void onOutside($('#menu'), (event) => log.push(event.target.id ?? event.type)));

    async function drag(from, to) {
      await moveTo(from);
      await tools.page.mouse.down();
      await moveTo(to);
      await tools.page.mouse.up();
    }

    it('onOutside calls once for each click outside, stopped or not, and for no drag', async () => {
      await watchMenu();
      await run(() => {
        for (const type of ['pointerdown', 'pointerup', 'click'])
          $('#other').addEventListener(type, (event) => event.stopPropagation());
      });
      await click('#item', '#other', '#text', '#disabled');
      await drag('#item', '#text');
      await drag('#text', '#item');
      await tools.page.mouse.click(...(await tools.centreOf('#text')), { button: 'middle' });
      expect(await takeLog()).to.deep.equal(['other', 'text']);
    });

    it('onOutside skips the click that added it, at whichever of its events', async () => {
      for (const [selector, type] of [
        ['#other', 'pointerdown'],
        ['#other', 'mouseup'],
        ['#other', 'click'],
        ['#outer-label', 'click'],
      ]) {
        await run(
          ([opener, at]) =>
            $(opener).addEventListener(at, () => onOutside($('#menu'), note(at), { once: true }), {
              once: true,
            }),
          [selector, type],
        );
        await click(selector);
        expect(await takeLog(), type).to.deep.equal([]);
        await click(selector);
        expect(await takeLog()).to.deep.equal([type]);
      }
    });

    it('onOutside skips an inner target that removes itself', async () => {
      await watchMenu();
      await run(() => {
        $('#gone').onclick = ({ target }) => target.remove();
        $('#item').onpointerdown = ({ target }) => target.remove();
      });
      await click('#gone', '#item');
      expect(await takeLog()).to.deep.equal([]);
    });

    it('onOutside goes by the label, and by the key that clicks', async () => {
      await watchMenu();
      await run(() => void ($('#item').onclick = () => $('#other').click()));
      await click('#inner-label', '#item', '#outer-label');
      for (const selector of ['#item', '#other']) {
        await tools.page.focus(selector);
        await press('Enter', ' ');
      }
      expect(await takeLog()).to.deep.equal(['outer-label', 'other', 'other']);
    });

    it('onOutside takes a popover, a dialog and a select in the element for inside', async () => {
      await watchMenu();
      await click('#show-tip', '#tip');
      await run(() => $('#dialog').showModal());
      await click('#in-dialog', '#other');
      await run(() => $('#dialog').close());
      await click('#select');
      await press('ArrowDown', 'Enter');
      await pass(1000);
      expect(await takeLog()).to.deep.equal([]);
    });

    it("onOutside takes a dialog's own backdrop for outside", async () => {
      await run(() => {
        $('#dialog').showModal();
        onOutside($('#dialog'), note('outside'));
      });
      const [x, y] = await tools.centreOf('#in-dialog');
      await tools.page.mouse.click(x, y + 30);
      await press('Enter');
      await drag('#in-dialog', '#other');
      expect(await takeLog()).to.deep.equal([]);
      await click('#other');
      expect(await takeLog()).to.deep.equal(['outside']);
    });

    for (const mode of ['open', 'closed']) {
      it(`onOutside works in a shadow root that is ${mode}`, async () => {
        const [inner, sibling] = await run((given) => {
          const root = $('#host').attachShadow({ mode: given });
          root.innerHTML = '<button>In</button><button>Out</button>';
          onOutside(root.firstChild, note('outside'));
          return [...root.children]
            .map((one) => one.getBoundingClientRect())
            .map(({ x, y }) => [x + 5, y + 5]);
        }, mode);
        await tools.page.mouse.click(...inner);
        await press('Enter');
        expect(await takeLog()).to.deep.equal([]);
        await tools.page.mouse.click(...sibling);
        expect(await takeLog()).to.deep.equal(['outside']);
      });
    }

    it('onOutside counts a frame outside, and not one inside', async () => {
      await watchMenu();
      const seen = [];
      for (const selector of ['#item', '#outer-frame', '#item', '#inner-frame', '#outer-frame']) {
        await click(selector);
        await pass(1000);
        seen.push((await takeLog()).join());
      }
      expect(seen).to.deep.equal(['', 'blur', '', '', 'blur']);
    });

    it('onHold swallows the click after a call, and only then', async () => {
      await run(() => {
        onHold($('#other'), (event) => log.push(event.type), { max: 2 });
        $('#other').onclick = note('click');
      });
      const [x, y] = await tools.centreOf('#other');
      const seen = [];
      for (const [time, distance] of [
        [499, 0],
        [500, 10],
        [500, 11],
        [500, 0],
        [500, 0],
      ]) {
        await tools.page.mouse.move(x, y);
        await tools.page.mouse.down();
        await tools.page.mouse.move(x + distance, y);
        await pass(time);
        await tools.page.mouse.up();
        seen.push((await takeLog()).join());
      }
      expect(seen).to.deep.equal(['click', 'pointerdown', 'click', 'pointerdown', 'click']);
    });

    it('onHold follows a key through its auto-repeat, until a release or a blur', async () => {
      const { keyboard } = tools.page;
      await run(() => {
        onHold($('#other'), note('held'), { keys: 'Space' });
        $('#other').onclick = note('click');
        $('#other').focus();
      });
      await press(' ');
      for (let repeat = 0; repeat < 12; repeat++) {
        await keyboard.down(' ');
        await pass(100);
      }
      await keyboard.up(' ');
      expect(await takeLog()).to.deep.equal(['click', 'held']);
      await keyboard.down(' ');
      await tools.page.focus('#field');
      await pass(500);
      await keyboard.up(' ');
      expect(await takeLog()).to.deep.equal([]);
    });

    it('Escape closes only the top one of two native dialogs, even when it is kept down', async () => {
      await run(() => {
        shortcuts({ j: note('page') });
        for (const name of ['lower', 'upper']) {
          const dialog = document.body.appendChild(document.createElement('dialog'));
          dialog.showModal();
          const close = shortcuts(
            { Escape: () => [dialog.close(), close(), log.push(name)] },
            { modal: true },
          );
        }
      });
      await press('j');
      for (let repeat = 0; repeat < 3; repeat++) await tools.page.keyboard.down('Escape');
      await tools.page.keyboard.up('Escape');
      expect(await run(() => document.querySelectorAll('dialog[open]').length)).to.equal(1);
      await press('j', 'Escape', 'j');
      expect(await takeLog()).to.deep.equal(['upper', 'lower', 'page']);
    });

    const nextTask = () =>
      run(() => new Promise((resolve) => requestAnimationFrame(() => scheduler.postTask(resolve))));
    const countOpen = () => run(() => document.querySelectorAll('dialog[open], :popover-open').length);

    it("Escape closes a native dialog or popover, and not the page's layer beneath", async () => {
      await run(() => void shortcuts({ Escape: note('page'), j: note('j') }));
      await nextTask();
      for (const open of [
        () => $('#dialog').showModal(),
        () => $('#tip').showPopover(),
        () => $('#dialog').setAttribute('closedby', 'any') ?? $('#dialog').show(),
        () => $('#tip').setAttribute('popover', 'hint') ?? $('#tip').showPopover(),
      ]) {
        await run(open);
        await press('j', 'Escape');
        expect([await takeLog(), await countOpen()], String(open)).to.deep.equal([['j'], 0]);
      }
      await press('Escape');
      // The browser opens the popover after this listener and its microtasks, in the same task.
      await run(() => void ($('#show-tip').onclick = () => void shortcuts({ Escape: note('own') })));
      await click('#show-tip');
      await nextTask();
      await press('Escape');
      expect([await takeLog(), await countOpen()]).to.deep.equal([['page', 'own'], 1]);
    });

    it('a modal layer leaves a cancelled press alone, outlasts its disabled button, and rests with its dialog', async () => {
      await run(() => {
        shortcuts({ j: note('page') });
        shortcuts({ j: note('dialog'), Escape: note('Escape') }, { modal: true, target: $('#dialog') });
        $('#dialog').showModal();
        $('#in-dialog').onkeydown = (event) => event.preventDefault();
      });
      await press('Escape');
      await run(() => void ($('#in-dialog').disabled = true));
      await tools.page.waitForFunction(() => document.activeElement !== $('#in-dialog'));
      await press('j');
      await run(() => $('#dialog').close());
      await press('j');
      expect(await takeLog()).to.deep.equal(['dialog', 'page']);
    });

    it('onOutside is called only for the top one of two modal dialogs', async () => {
      await run(() => {
        const lower = document.body.appendChild(document.createElement('dialog'));
        onOutside($('#dialog'), () => [log.push('upper'), $('#dialog').close()]);
        onOutside(lower, note('lower'));
        lower.showModal();
        $('#dialog').showModal();
      });
      await click('#in-dialog');
      await press('Enter');
      await click('#other');
      expect(await takeLog()).to.deep.equal(['upper']);
      await click('#other');
      expect(await takeLog()).to.deep.equal(['lower']);
    });

    it('onOutside takes a portal that is made later, and any button when asked', async () => {
      await run(() => {
        onOutside(
          () => [$('#menu'), $('#portal')],
          ({ button }) => log.push(button),
          { anyButton: true },
        );
        $('#item').onclick = () => $('#text').insertAdjacentHTML('afterend', '<p id="portal">List</p>');
        addEventListener('contextmenu', (event) => event.preventDefault());
      });
      await click('#item');
      for (const button of ['left', 'right', 'middle']) {
        for (const selector of ['#portal', '#other']) {
          await tools.page.mouse.click(...(await tools.centreOf(selector)), { button });
        }
      }
      expect(await takeLog()).to.deep.equal([0, 2, 1]);
    });

    it('onHold makes no click outside, and is ended by the wheel', async () => {
      const { mouse } = tools.page;
      await watchMenu();
      await run(() => void onHold($('#other'), note('held')));
      await moveTo('#other');
      await mouse.down();
      await pass(500);
      await mouse.up();
      expect(await takeLog()).to.deep.equal(['held']);
      await mouse.down();
      await (browser === 'chromium' ? mouse.wheel(0, 300) : mouse.wheel({ deltaY: 300 }));
      await tools.page.waitForFunction(() => scrollY > 20);
      await pass(500);
      expect(await takeLog()).to.deep.equal([]);
    });

    it('shortcuts are exact, pass on, repeat when asked, and wait for a longer one', async () => {
      await run(() => {
        const entries = ['g', 'g i', 'i', 'm', '?'];
        shortcuts(Object.fromEntries(entries.map((entry) => [entry, note(entry)])), { sequenceTimeout: 1e5 });
        shortcuts({ m: () => !log.push('passed'), j: { run: note('j'), repeat: true } });
      });
      await press('g', 'i', 'i', 'Shift+M', 'm', 'Shift+?', 'j+j', 'i+i', 'g');
      expect(await takeLog()).to.deep.equal(['g i', 'i', 'passed', 'm', '?', 'j', 'j', 'i']);
      await pass(1e5);
      expect(await takeLog()).to.deep.equal(['g']);
    });

    it('shortcuts leave typing alone', async () => {
      await run(() => {
        shortcuts({
          a: note('a'),
          'g i': note('g i'),
          F2: note('F2'),
          'Control+m': note('Control+m'),
          Escape: note('Escape'),
        });
        shortcuts({ x: { run: note('x'), inFields: true } });
      });
      await click('#field');
      await press('a', 'g', 'i', 'x', 'F2', 'Control+m', 'Escape');
      expect(await takeLog()).to.deep.equal(['x', 'F2', 'Control+m', 'Escape']);
      expect(
        await run(() => [$('#field').value, ...listShortcuts().map(({ label }) => label)]),
      ).to.deep.equal(['agi', 'X', 'F2', 'Ctrl+M', 'Esc']);
    });

    it('recordKeys takes a chord from the shortcuts and from the focused button, and gives what matches it', async () => {
      await run(() => {
        shortcuts({ 'Control+Shift+m': note('shortcut') });
        $('#other').onclick = () => recordKeys().then((entry) => log.push(entry));
        $('#other').focus();
      });
      await press('Enter', 'Control+Shift+M', 'Enter', ' ', 'Control+Shift+M');
      await run(() => addEventListener('keydown', (event) => log.push(matchesKeys(event, 'Control+m'))));
      await press('m', 'Control+m');
      expect(await takeLog()).to.deep.equal(['Control+Shift+m', 'Space', 'shortcut', false, false, true]);
    });

    it('onOutside and onHold skip a press on a scrollbar', async () => {
      // Playwright's own launch hides scrollbars.
      const withScrollbars =
        browser === 'chromium' &&
        (await chromium.launch({
          executablePath: findChromium(),
          args: CHROMIUM_FLAGS,
          ignoreDefaultArgs: ['--hide-scrollbars'],
        }));
      try {
        const page = withScrollbars ? await withScrollbars.newPage() : tools.page;
        await page.goto(tools.page.url());
        const [width, height] = await page.evaluate(() => {
          onOutside($('#menu'), note('outside'));
          return [innerWidth, innerHeight];
        });
        await page.mouse.click(width - 4, height - 60);
        await page.waitForFunction(() => scrollY > 0);
        expect(await page.evaluate(() => log)).to.deep.equal([]);

        await page.evaluate(() => {
          $('#menu').style = 'position: fixed; inset: 0; width: 200px; height: 200px; overflow: scroll';
          $('#menu').innerHTML = '<p style="height: 900px"></p>';
          onHold($('#menu'), ({ clientX }) => log.push(clientX));
        });
        // The arrow that has nowhere to scroll to, the thumb, and the content. Firefox's scrollbars take no room.
        const places = withScrollbars
          ? [
              [194, 5],
              [194, 30],
              [50, 50],
            ]
          : [[50, 50]];
        for (const place of places) {
          await page.mouse.move(...place);
          await page.mouse.down();
          await page.evaluate(() => void window.clock.tick(500));
          await page.mouse.up();
        }
        expect(await page.evaluate(() => log)).to.deep.equal([50]);
      } finally {
        if (withScrollbars) await withScrollbars.close();
      }
    });
  });
}

describe('interactions, with real touches', () => {
  // In the headless shell, the test of a long press waits in vain for the system's drag and menu.
  const tools = usePage('chromium', { hasTouch: true }, wholeChromium);
  const { run, takeLog, pass, centreOf } = tools;
  let session;
  beforeEach(async () => {
    session = await tools.page.context().newCDPSession(tools.page);
    // Chromium sends a page no touch until a frame has told its compositor that anyone listens.
    await run(async () => {
      addEventListener('touchstart', () => {});
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    });
  });

  /** The command may answer before the page has had the touch, so this waits for the page too. */
  async function touch(type, ...points) {
    await run((name) => {
      window.touched = new Promise((resolve) => addEventListener(name, () => resolve(), { once: true }));
    }, type.toLowerCase());
    const touchPoints = points.map(([x, y], id) => ({ x, y, id }));
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await run(() => window.touched);
  }

  it('onOutside calls once for a tap, and not for a scroll or the tap that added it', async () => {
    await run(() =>
      $('#other').addEventListener('pointerdown', () => onOutside($('#menu'), note('outside')), {
        once: true,
      }),
    );
    for (const selector of ['#other', '#item', '#inner-label', '#text']) await tools.page.tap(selector);
    await touch('touchStart', [300, 500]);
    await touch('touchMove', [300, 400]);
    await touch('touchEnd');
    expect(await takeLog()).to.deep.equal(['outside']);
  });

  it('a long touch is not outside, and a tap in a modal dialog is not outside what is beneath', async () => {
    await run(() => {
      onOutside($('#text'), note('outside'), { anyButton: true });
      onHold($('#other'), note('held'));
    });
    await touch('touchStart', await centreOf('#other'));
    await pass(500);
    await touch('touchEnd');
    await run(() => $('#dialog').showModal());
    await tools.page.tap('#in-dialog');
    expect(await takeLog()).to.deep.equal(['held']);
  });

  it('onHold keeps a link from being followed, which a tap still does', async () => {
    await run(() => void onHold($('#link'), note('held')));
    await touch('touchStart', await centreOf('#link'));
    await pass(500);
    await touch('touchEnd');
    expect([await takeLog(), await run(() => location.hash)]).to.deep.equal([['held'], '']);
    await tools.page.tap('#link');
    await tools.page.waitForURL(/#followed/);
  });

  it("onHold outlasts the system's own long press, and swallows its drag and its menu", async () => {
    await run(() => {
      const next = (type) => new Promise((resolve) => addEventListener(type, resolve, true));
      window.events = { drag: next('dragstart'), menu: next('contextmenu') };
      onHold($('#link'), note('held'));
    });
    async function isCancelled(name) {
      // The promise is settled in the middle of the dispatch.
      await run((given) => window.events[given].then(() => {}), name);
      return run(async (given) => (await window.events[given]).defaultPrevented, name);
    }
    const [x, y] = await centreOf('#link');
    // Only a touch that is made from the mouse becomes a long press, and its command may never answer.
    await session.send('Emulation.setEmitTouchEventsForMouse', { enabled: true, configuration: 'mobile' });
    const send = (type) =>
      void session
        .send('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1 })
        .catch(() => {});
    send('mousePressed');
    expect(await isCancelled('drag')).to.equal(true);
    await pass(500);
    send('mouseReleased');
    expect([await isCancelled('menu'), await takeLog()]).to.deep.equal([true, ['held']]);
  });

  it('onHold is ended by a second finger, a cancel and a move', async () => {
    await run(() => void onHold($('#other'), note('held')));
    const [x, y] = await centreOf('#other');
    for (const interruption of [
      ['touchStart', [x, y], [300, 400]],
      ['touchMove', [x + 40, y]],
      ['touchCancel'],
    ]) {
      await touch('touchStart', [x, y]);
      await touch(...interruption);
      await pass(500);
      expect(await takeLog(), interruption[0]).to.deep.equal([]);
      if (interruption[0] !== 'touchCancel') await touch('touchEnd');
    }
    await touch('touchStart', [x, y]);
    await pass(500);
    expect(await takeLog()).to.deep.equal(['held']);
  });
});
