import { expect } from 'chai';
import { bundle, useSite } from './harness.js';

const PROGRAM = `
  import { AdvancedPointerEventManager } from 'eventador/pointer';
  import { getListeners } from 'eventador/pure';

  window.start = (config) => {
    const manager = new AdvancedPointerEventManager(document.querySelector('div'), config);
    window.log = [];
    window.heard = [];
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel']) {
      addEventListener(type, ({ clientX, clientY }) => heard.push({ type, x: clientX, y: clientY }), true);
    }
    window.pointers = () => [...manager.getState().pointers.values()];
    window.countOnWindow = () => getListeners(window).length;
    for (const name of ['enter', 'down', 'move', 'up', 'cancel', 'leave']) {
      manager.on('pointer' + name, ({ pointerId }, pointers) =>
        log.push({ name, ...pointers.get(pointerId), all: [...pointers.values()] }),
      );
    }
  };
`;

/** The pointer event that each of the driver's commands leads to. */
const POINTER_TYPES = {
  mousePressed: 'pointerdown',
  mouseMoved: 'pointermove',
  mouseReleased: 'pointerup',
  touchStart: 'pointerdown',
  touchMove: 'pointermove',
  touchEnd: 'pointerup',
};

describe('pointer, with real input', () => {
  const site = useSite();
  let script, page, session, startedAt;

  before(async () => (script = site.host(await bundle(PROGRAM))));
  afterEach(() => expect(page.errors).to.deep.equal([]));

  async function open({ config, touchAction = 'none', hasTouch = false } = {}) {
    // Clear of (0, 0). A headless browser's mouse rests there, and may report a move at any time after loading,
    // which a manager would rightly track as one more pointer.
    const style = `position:absolute;left:10px;top:10px;width:190px;height:190px;touch-action:${touchAction}`;
    const html = `<div style="${style}"></div><p style="height:3000px"></p>`;
    page = await site.open({ html, scripts: [script], context: { hasTouch } });
    session = await page.context().newCDPSession(page);
    await page.evaluate((given) => window.start(given), config);
    startedAt = Date.now();
  }

  // The input says when it happened, so that velocities do not depend on how busy the machine is.
  const dispatch = (kind, time, details) =>
    session.send(`Input.dispatch${kind}Event`, { timestamp: (startedAt + time) / 1000, ...details });

  /**
   * The browser may answer a command before the page has its event, and then merge two moves into one.
   * So each waits until its event has come, or until the browser has taken the pointer over.
   */
  async function delivered(wanted) {
    await page.waitForFunction(
      ({ type, x, y }) =>
        window.heard.some(
          (one) => one.type === 'pointercancel' || (one.type === type && one.x === x && one.y === y),
        ),
      wanted,
    );
  }

  async function mouse(time, type, x, y, buttons) {
    const button = buttons || type === 'mouseReleased' ? 'left' : 'none';
    await dispatch('Mouse', time, { type, x, y, buttons, button });
    await delivered({ type: POINTER_TYPES[type], x, y });
  }

  async function touch(time, type, ...points) {
    const touchPoints = points.map(([id, x, y]) => ({ id, x, y }));
    await dispatch('Touch', time, { type, touchPoints });
    for (const { x, y } of touchPoints) await delivered({ type: POINTER_TYPES[type], x, y });
  }

  /** Presses at (100, 100) and drags to the right at 2000 px/s, a step each 20 ms. */
  async function drag(steps) {
    await mouse(0, 'mouseMoved', 100, 100, 0);
    await mouse(0, 'mousePressed', 100, 100, 1);
    for (let step = 1; step <= steps; step++) await mouse(20 * step, 'mouseMoved', 100 + 40 * step, 100, 1);
  }

  /** What the handlers have been told, once the last thing of that name has come `count` times. */
  async function logAfter(name, count = 1) {
    await page.waitForFunction(
      (wanted) => window.log.filter((entry) => entry.name === wanted.name).length >= wanted.count,
      { name, count },
    );
    return page.evaluate(() => window.log);
  }

  const named = (log, wanted) => log.filter(({ name }) => name === wanted);
  const pointers = () => page.evaluate(() => window.pointers());

  it('follows a mouse drag, with its velocity at the release', async () => {
    await open();
    await drag(2);
    await mouse(45, 'mouseReleased', 180, 100, 0);
    const [move, up] = (await logAfter('up')).slice(-2);
    const position = { x: 180, y: 100 };
    expect(move).to.deep.include({ name: 'move', isDown: true, position });
    expect(up).to.deep.include({ name: 'up', isDown: false, isInside: true, position });
    expect(up.velocity.vx).to.be.closeTo(2000, 100);
  });

  it('has no velocity at a release after a rest, and then follows the hover', async () => {
    await open();
    await drag(2);
    await mouse(1040, 'mouseReleased', 180, 100, 0);
    await mouse(1060, 'mouseMoved', 20, 30, 0);
    expect(named(await logAfter('up'), 'up')[0].speed).to.equal(0);
    expect((await pointers())[0]).to.deep.include({ isDown: false, position: { x: 20, y: 30 } });
  });

  for (const [moveEventTarget, lastMove, leftOnWindow] of [
    ['element', 180, 0],
    ['window', 300, 3],
  ]) {
    it(`ends a drag released outside, having heard moves on the ${moveEventTarget}`, async () => {
      await open({ config: { moveEventTarget } });
      await drag(5);
      await mouse(105, 'mouseReleased', 300, 100, 0);
      const log = await logAfter('up');
      expect(named(log, 'leave')[0]).to.include({ isDown: true, isInside: false });
      expect(named(log, 'move').at(-1).position.x).to.equal(lastMove);
      expect(log.at(-1)).to.deep.include({
        name: 'up',
        isDown: false,
        isInside: false,
        position: { x: 300, y: 100 },
      });
      expect(await page.evaluate(() => window.countOnWindow())).to.equal(leftOnWindow);
    });
  }

  it('ends a press whose release never came', async () => {
    await open();
    await drag(1);
    await mouse(40, 'mouseMoved', 150, 100, 0);
    expect((await pointers())[0]).to.deep.include({ isDown: false, position: { x: 150, y: 100 } });
  });

  it('follows two fingers apart, one out of the element, and forgets each as it lifts', async () => {
    await open({ hasTouch: true });
    await touch(0, 'touchStart', [1, 100, 100]);
    await touch(0, 'touchStart', [1, 100, 100], [2, 150, 100]);
    for (const step of [1, 2, 3]) {
      await touch(20 * step, 'touchMove', [1, 100 - 20 * step, 100], [2, 150 + 40 * step, 100]);
    }
    await touch(65, 'touchEnd', [2, 270, 100]);
    const log = await logAfter('leave');
    const [left, right] = named(log, 'move').at(-1).all;
    expect(left).to.deep.include({ isDown: true, isInside: true, position: { x: 40, y: 100 } });
    expect(right).to.deep.include({ isDown: true, isInside: false, position: { x: 270, y: 100 } });
    expect(named(log, 'up')[0].velocity.vx).to.be.closeTo(2000, 100);
    expect((await pointers()).map(({ position }) => position.x)).to.deep.equal([40]);

    await touch(70, 'touchEnd');
    expect(named(await logAfter('leave', 2), 'up')[1].velocity.vx).to.be.closeTo(-1000, 50);
    expect(await pointers()).to.deep.equal([]);
  });

  it('ends a touch where it last was when the browser takes it over to scroll', async () => {
    await open({ hasTouch: true, touchAction: 'auto' });
    await touch(0, 'touchStart', [1, 100, 180]);
    for (const step of [1, 2, 3]) await touch(20 * step, 'touchMove', [1, 100, 180 - 40 * step]);
    const [cancel] = named(await logAfter('leave'), 'cancel');
    expect([cancel.isDown, cancel.position.x]).to.deep.equal([false, 100]);
    expect(await pointers()).to.deep.equal([]);
  });
});
