// Components that are never unmounted, against stand-ins. The real frameworks are in tests/e2e/leaks-suites.test.js.
import { expect } from 'chai';
import { expectNoLeaks } from '../../lib/inspect/index.js';
import { install } from '../../lib/pure.js';
import { afterSpec, mount } from '../support/tools.js';

/** What a check says of the one listener that `work` leaves. */
async function verdictOn(work) {
  install();
  let isMarked;
  const ignore = ({ type, neverUnmounted }) => (type === 'leaked' ? void (isMarked = neverUnmounted) : true);
  const { message } = await expectNoLeaks(work, { ignore }).catch((error) => error);
  expect(message.includes('removeEventListener'), message).to.equal(!isMarked);
  expect(message.includes('never unmounted'), message).to.equal(isMarked === true);
  return isMarked ? 'never unmounted' : 'a leak';
}

const leak = () => void window.addEventListener('leaked', () => {});

function Outside() {
  return function onPressOutside(event) {
    return event.target;
  };
}
const leakCallbackOfOutside = () => void window.addEventListener('leaked', Outside());

function itGives(cases, start) {
  for (const [verdict, title, work] of cases) {
    it(`${title}: ${verdict}`, async () => expect(await verdictOn(() => work(start()))).to.equal(verdict));
  }
}

describe('under React', () => {
  const fiberUnder = (above, fields) =>
    (above.child = { return: above, child: null, sibling: null, alternate: null, ...fields });

  function withEffects(type) {
    const effects = [
      { create() {}, inst: { destroy: undefined } },
      { create() {}, destroy: undefined },
    ];
    effects.forEach((effect, index) => (effect.next = effects[1 - index]));
    return { type, updateQueue: { lastEffect: effects[0] } };
  }

  /** A parent, its child, and a button of the child's. */
  function render() {
    const container = mount();
    const top = { alternate: null };
    top.stateNode = { current: top };
    container.__reactContainer$abc = top;
    container.addEventListener('auxclick', () => {});
    const parent = fiberUnder(top, { ...withEffects(Outside), stateNode: { isReactComponent: {} } });
    const child = fiberUnder(parent, withEffects({ render() {} }));
    const button = container.appendChild(document.createElement('button'));
    const host = fiberUnder(child, { type: 'button', memoizedProps: { onClick() {} }, _debugOwner: child });
    button.__reactFiber$abc = fiberUnder(host, { type: 'b', memoizedProps: null });
    return { parent, child, button, removeChild: () => void (parent.child = child.return = null) };
  }

  function commitHookEffectListMount({ updateQueue }) {
    updateQueue.lastEffect.inst.destroy = leak();
  }
  function componentDidMount() {
    leak();
  }
  function safelyCallDestroy() {
    leak();
  }
  function click(button) {
    button.onclick = function executeDispatch() {
      leak();
    };
    button.click();
  }

  itGives(
    [
      ['never unmounted', 'an effect', (app) => [commitHookEffectListMount(app.parent), app.removeChild()]],
      [
        'a leak',
        'an effect of a child that has gone',
        (app) => [commitHookEffectListMount(app.child), app.removeChild()],
      ],
      ['never unmounted', 'a class', (app) => [componentDidMount(), app.removeChild()]],
      ['never unmounted', 'a handler', (app) => click(app.button)],
      ['a leak', 'a handler of a child that has gone', (app) => [click(app.button), app.removeChild()]],
      ['a leak', 'a clean-up', safelyCallDestroy],
      ['never unmounted', 'a callback that is written in a component', leakCallbackOfOutside],
      ['a leak', "the test's own code", leak],
    ],
    render,
  );

  it('leaves the effects as they were', async () => {
    let app;
    await verdictOn(() => [(app = render()), leak()]);
    expect(Object.getOwnPropertyDescriptor(app.child.updateQueue.lastEffect.inst, 'destroy')).to.deep.equal({
      value: undefined,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  });
});

describe('under Vue', () => {
  function load() {
    const setters = window.__VUE_INSTANCE_SETTERS__;
    setters.push(() => {});
    afterSpec(() => delete window.__VUE_INSTANCE_SETTERS__);
    return (setup = () => {}) => {
      const instance = { type: { setup: Outside }, isMounted: true, scope: { active: true } };
      for (const set of setters) set(instance);
      setup();
      for (const set of setters) set(null);
      return { instance, unmount: () => void (instance.scope.active = false) };
    };
  }

  function callWithErrorHandling() {
    leak();
  }
  function useLeak() {
    leak();
  }
  function click({ instance }) {
    Object.assign(mount(), { onclick: callWithErrorHandling, __vueParentComponent: instance }).click();
  }

  itGives(
    [
      ['never unmounted', 'a setup', (create) => create(leak)],
      ['a leak', 'a setup of one that has gone', (create) => [create(), create(leak).unmount()]],
      ['never unmounted', 'a watcher', (create) => [create(), callWithErrorHandling()]],
      ['never unmounted', 'a handler', (create) => [create(), click(create())][0].unmount()],
      ['never unmounted', 'a composable outside any scope', useLeak],
      [
        'never unmounted',
        'a callback that is written in a component',
        (create) => [create(), leakCallbackOfOutside()],
      ],
      ['a leak', "the test's own code", (create) => [create(), leak()]],
    ],
    load,
  );

  it('leaves no global where Vue is not loaded', async () => {
    expect([await verdictOn(useLeak), '__VUE_INSTANCE_SETTERS__' in window]).to.deep.equal(['a leak', false]);
  });
});
