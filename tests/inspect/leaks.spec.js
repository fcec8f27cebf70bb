import { expect } from 'chai';
import { expectNoLeaks, findLeaks, snapshot } from '../../lib/inspect/index.js';
import { configure, getListeners, install, removeListener, uninstall } from '../../lib/pure.js';
import { mount, newFrame, spy } from '../support/tools.js';
import { failureOf } from './sites.js';

const repeat = (times, action) => Array.from({ length: times }, action);

/** Leaves a node as React leaves a root: marked, with one bound dispatcher for each of many types. */
function asReactRoot(root) {
  function dispatchEvent() {}
  root._reactListeningabc = true;
  repeat(20, (_, index) => root.addEventListener(`type${index}`, dispatchEvent.bind(null)));
  root.addEventListener('selectionchange', function dispatchDiscreteEvent() {}.bind(null));
  return root;
}

describe('looking for leaks', () => {
  beforeEach(() => install());

  it('needs the patch', async () => {
    uninstall();
    expect(snapshot).to.throw(/snapshot needs the patch/);
    expect(findLeaks).to.throw(/findLeaks needs the patch/);
    expect(await failureOf(expectNoLeaks(() => {}))).to.match(/expectNoLeaks needs the patch/);
  });

  it('snapshot lists what has been added since and is still live', () => {
    window.addEventListener('before', spy());
    const { added } = snapshot();
    removeListener(window.addEventListener('gone', spy()));
    const id = mount().addEventListener('kept', spy());
    expect(added()).to.deep.equal(getListeners(id));
  });

  describe('expectNoLeaks', () => {
    it('lists each listener left on a lasting target, with its call site, and then stops tracing', async () => {
      const button = mount('<button id="save" class="a b"></button>');
      const message = await failureOf(
        expectNoLeaks(async function forgetful() {
          window.addEventListener('resize', spy());
          await null;
          document.addEventListener('keyup', spy());
          button.addEventListener('click', spy());
        }),
      );
      expect(message).to.match(/3 listeners were left behind.\n- "resize" on window, added\n.*forgetful/);
      expect(message).to.include('"keyup" on document').and.include('"click" on button#save.a.b');
      expect(getListeners(window.addEventListener('x', spy()))[0].stack).to.equal(undefined);
    });

    it('passes for what was there, was removed, or goes with its target', async () => {
      window.addEventListener('before', spy());
      const result = await expectNoLeaks(() => {
        removeListener(window.addEventListener('x', spy()));
        document.createElement('p').addEventListener('x', spy());
        new EventTarget().addEventListener('x', spy());
      });
      expect(result).to.equal(undefined);
    });

    it("excuses React's listeners on a root, but not the app's own there", async () => {
      await expectNoLeaks(() => asReactRoot(mount()));
      const leaking = () => asReactRoot(mount()).addEventListener('type1', function onClick() {}.bind(null));
      expect(await failureOf(expectNoLeaks(leaking))).to.match(/1 listener was left/);
    });

    it("counts an app's listeners for many types on React's document, and excuses React's by their names", async () => {
      const page = newFrame().document;
      install(page.defaultView);
      function reset() {}
      function dispatchDiscreteEvent() {}
      const message = await failureOf(
        expectNoLeaks(() => {
          page._reactListeningabc = true;
          repeat(9, (_, index) => page.addEventListener(`type${index}`, reset.bind(null)));
          page.addEventListener('selectionchange', reset.bind(null));
          page.addEventListener('selectionchange', dispatchDiscreteEvent.bind(null));
        }),
      );
      expect(message).to.include('10 listeners were');
    });

    it('groups by site and type, explains a removal that missed, and takes ignore', async () => {
      function leaking() {
        repeat(3, () => void window.addEventListener('scroll', spy()));
        const callback = spy();
        document.addEventListener('keyup', callback, true);
        document.removeEventListener('keyup', callback);
      }
      const message = await failureOf(expectNoLeaks(leaking));
      expect(message).to.include('4 listeners were').and.include('"scroll" on window, added 3 times\n');
      expect(message).to.match(/leaks\.spec\.js:\d+:\d+ tried to remove it, but with a different capture/);
      expect(await failureOf(expectNoLeaks(leaking, { ignore: ['scroll'] }))).to.include('1 listener was');
      await expectNoLeaks(leaking, { ignore: [/leaks\.spec/] });
      expect(await failureOf(expectNoLeaks(leaking, { ignored: [] }))).to.include('options must be');
    });

    it('passes for a patched frame that is removed with its listeners', () =>
      expectNoLeaks(() => {
        const frame = newFrame();
        install(frame);
        for (const target of [frame, frame.document, frame.document.body])
          target.addEventListener('x', spy());
        frame.frameElement.remove();
      }));

    it("passes on the function's own failure, and keeps tracing for a check that overlaps", async () => {
      let release;
      const slow = expectNoLeaks(async function slowOne() {
        await new Promise((resolve) => (release = resolve));
        window.addEventListener('x', spy());
      });
      expect(await failureOf(expectNoLeaks(() => expect.fail('its own')))).to.equal('its own');
      release();
      expect(await failureOf(slow)).to.include('slowOne');
      expect(await failureOf(expectNoLeaks())).to.match(/fn must be a function/);
    });
  });

  describe('findLeaks', () => {
    const summary = () => findLeaks().map(({ kind, type, count }) => `${kind} ${type} ${count}`);

    it('finds five or more with one source text, largest first', () => {
      repeat(4, () => window.addEventListener('few', () => {}));
      const ids = repeat(5, () => window.addEventListener('resize', () => {}));
      window.addEventListener('resize', () => 'another text');
      repeat(6, () => document.addEventListener('click', { handleEvent() {} }));
      repeat(9, () => mount().addEventListener('click', () => {}));
      expect(summary()).to.deep.equal(['pile-up click 6', 'pile-up resize 5']);
      expect(findLeaks()[1]).to.deep.equal({
        kind: 'pile-up',
        target: window,
        type: 'resize',
        count: 5,
        ids,
        stack: undefined,
      });
    });

    it('tells bound functions apart by name, and survives a listener object with no method', () => {
      const methods = { a() {}, b() {} };
      for (const name of 'aaabbb') window.addEventListener('x', methods[name].bind(null));
      repeat(5, () => window.addEventListener('x', {}));
      expect(summary()).to.deep.equal([]);
    });

    it('goes by call site when tracing', () => {
      configure({ trace: true });
      const theWidget = (callback) => void window.addEventListener('x', callback);
      [() => 1, () => 2, () => 3, () => 4, () => 5].forEach(theWidget);
      // `void`, because WebKit drops the frame of a function that ends in a call.
      repeat(3, () => void window.addEventListener('y', spy()));
      repeat(3, () => void window.addEventListener('y', spy()));
      expect(summary()).to.deep.equal(['pile-up x 5']);
      expect(findLeaks()[0].stack.split('\n')[0]).to.include('theWidget');
    });

    it("finds listeners on a node outside the document, except React's", () => {
      const element = mount();
      element.addEventListener('x', spy());
      new EventTarget().addEventListener('x', spy());
      asReactRoot(document.createElement('div'));
      const image = Object.assign(new Image(), { __reactEvents$abc: new Set(['load__bubble']) });
      image.addEventListener('load', spy().bind(null));
      expect(summary()).to.deep.equal([]);
      element.remove();
      expect(summary()).to.deep.equal(['detached x 1']);
    });
  });
});
