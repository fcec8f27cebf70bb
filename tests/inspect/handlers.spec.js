import { expect } from 'chai';
import fc from 'fast-check';
import { getHandlers } from '../../lib/inspect/index.js';
import { addListener, install, pause, removeListener, resume } from '../../lib/pure.js';
import { growScene, scenes } from '../support/scenes.js';
import { afterSpec, fire, mount, replace, spy } from '../support/tools.js';

describe('getHandlers', () => {
  const callbacksAt = (target, options) => getHandlers(target, options).map(({ callback }) => callback);
  beforeEach(() => install());

  it("lists a target's listeners and then its properties, and runs none", () => {
    const [element, onclick, bubbling, capturing] = [mount(), spy(), spy(), spy()];
    element.onclick = onclick;
    const ids = [addListener(element, 'click', bubbling), addListener(element, 'keyup', capturing, true)];
    document.addEventListener('click', spy());
    const common = { target: element, type: 'click', capture: false };
    expect(getHandlers(element)).to.deep.equal([
      { ...common, type: 'keyup', capture: true, via: 'listener', callback: capturing, id: ids[1] },
      { ...common, via: 'listener', callback: bubbling, id: ids[0] },
      { ...common, via: 'property', callback: onclick, id: undefined },
    ]);
    expect(callbacksAt(element, { type: 'keyup' })).to.deep.equal([capturing]);
    expect(callbacksAt(element, { type: ['click', 'drop'] })).to.deep.equal([bubbling, onclick]);
    expect([onclick, bubbling, capturing].flatMap(({ calls }) => calls)).to.deep.equal([]);
  });

  it('lists a delegated listener for a match in its own shadow root, and not for one in a root below it', () => {
    const [host, inside, outside] = [mount(), spy(), spy()];
    const root = host.attachShadow({ mode: 'open' });
    const button = root.appendChild(document.createElement('button'));
    addListener(root, 'x', inside, { delegate: 'button' });
    addListener(host.parentNode, 'x', outside, { delegate: 'button' });
    fire(button);
    expect([inside.calls.length, outside.calls.length]).to.deep.equal([1, 0]);
    expect(callbacksAt(button, { type: 'x', path: true })).to.deep.equal([inside]);
  });

  it("finds an attribute's handler, and takes no other function for one", () => {
    const element = Object.assign(mount('<p ondrop="return 1"></p>'), { onsave: spy() });
    replace(window, 'online', spy());
    expect(callbacksAt(element)).to.deep.equal([element.ondrop]);
    expect(callbacksAt(window)).not.to.include(window.online);
  });

  it("gives the body's stand-ins for the window's properties to the window alone", () => {
    afterSpec(() => (window.onresize = window.onhashchange = null));
    document.body.onresize = document.body.onhashchange = spy();
    const type = ['resize', 'hashchange'];
    expect([callbacksAt(document.body, { type }).length, callbacksAt(window, { type }).length]).to.deep.equal(
      [0, 2],
    );
  });

  it('leaves out what would not be called: a paused listener, and a delegate that does not match', () => {
    const list = mount('<ul><li><b></b></li><p></p></ul>');
    const delegated = spy();
    addListener(list, 'x', delegated, { delegate: 'li' });
    pause(addListener(list, 'x', spy()));
    expect(callbacksAt(list.querySelector('b'), { path: true, type: 'x' })).to.deep.equal([delegated]);
    expect(callbacksAt(list.querySelector('p'), { path: true, type: 'x' })).to.deep.equal([]);
    expect(callbacksAt(list)).to.deep.equal([delegated]);
  });

  for (const [type, init] of [
    ['focus', { bubbles: false }],
    ['change', { composed: false }],
    ['load', { bubbles: false, composed: false }],
    ['click', {}],
  ]) {
    it(`follows "${type}" only as far as the browser takes it`, () => {
      const host = mount();
      const inner = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('p'));
      const called = [];
      for (const target of [window, document, host, host.shadowRoot, inner]) {
        for (const capture of [false, true]) {
          const id = addListener(target, type, () => called.push(id), capture);
        }
      }
      for (const origin of [inner, host]) {
        const listed = getHandlers(origin, { type, path: true }).map(({ id }) => id);
        fire(origin, type, init);
        expect(listed).to.deep.equal(called.splice(0));
      }
    });
  }

  it('has the order of the calls on a window and on a target that is no node', () => {
    for (const target of [window, new EventTarget()]) {
      const called = [];
      const ids = [false, true, false].map((capture, index) =>
        addListener(target, 'x', () => called.push(ids[index]), capture),
      );
      pause(ids[0]);
      resume(ids[0]);
      fire(target);
      expect(getHandlers(target, { type: 'x' }).map(({ id }) => id)).to.deep.equal(called);
    }
  });

  it('has the order of the calls on random trees with shadow roots and slots', () => {
    const agrees = (scene) => {
      const { origin, called, ids } = growScene(scene, { mayStop: false });
      const listed = getHandlers(origin, { type: 'x', path: true }).map(({ id }) => id);
      fire(origin);
      ids.forEach(removeListener);
      expect(listed).to.deep.equal(called);
    };
    fc.assert(fc.property(scenes, agrees), { seed: 15, numRuns: 300 });
  });

  it('is not misled by a form whose fields hide its members', () => {
    const form = mount(
      '<form><input name="parentNode"><input name="getRootNode"><input name="assignedSlot"></form>',
    );
    const above = spy();
    document.addEventListener('x', above);
    expect(callbacksAt(form.firstChild, { type: 'x', path: true })).to.deep.equal([above]);
  });

  it("runs no getter of the page's that only looks like a handler, and survives one that throws", () => {
    const getter = spy();
    const element = Object.defineProperties(mount(), {
      online: { enumerable: true, get: getter },
      onready: { enumerable: true, get: () => expect.fail(), set() {} },
    });
    expect([getHandlers(element), getter.calls]).to.deep.equal([[], []]);
  });

  it('takes an option that is undefined for one that is left out', () => {
    const element = Object.assign(mount(), { onclick: spy() });
    expect(callbacksAt(element, { type: undefined, path: undefined })).to.deep.equal([element.onclick]);
  });

  it('refuses bad arguments', () => {
    expect(() => getHandlers('#save')).to.throw(TypeError, /target must be an EventTarget/);
    expect(() => getHandlers(window, 'click')).to.throw(TypeError, /options must be/);
    expect(() => getHandlers(window, { paths: true })).to.throw(TypeError, /type, path/);
    expect(() => getHandlers(window, { type: 1 })).to.throw(TypeError, /type must be/);
  });
});
