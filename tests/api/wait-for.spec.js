import { expect } from 'chai';
import { getListeners, removeListeners, waitFor } from '../../lib/pure.js';
import { watchNativeListeners } from '../support/native-listeners.js';
import { collect, countAlive, fire, itCollects, mount, useClock } from '../support/tools.js';

const reasonOf = (promise) =>
  promise.then(
    () => expect.fail('it resolved'),
    (reason) => reason,
  );

describe('waitFor', () => {
  itCollects('rejects on abort even when its target has been collected', async () => {
    const controller = new AbortController();
    const [promise, reference] = ((element) => [waitFor(element, 'x', controller), new WeakRef(element)])(
      document.createElement('p'),
    );
    await collect();
    expect(countAlive([reference])).to.equal(0);
    controller.abort('too late');
    expect(await promise.catch((reason) => reason)).to.equal('too late');
  });

  it('leaves nothing on its signal', async () => {
    const [native, target, controller] = [watchNativeListeners(), mount(), new AbortController()];
    const promise = waitFor(target, 'x', controller);
    expect(fire(target)).to.equal(await promise);
    expect(native.on(controller.signal)).to.deep.equal([]);
  });

  it('resolves with the first event that passes, and leaves no listener', async () => {
    const element = mount();
    const waiting = waitFor(element, 'x', { when: ({ detail }) => detail > 1, max: 9 });
    [1, 2, 3].forEach((detail) => fire(element, 'x', { detail }, CustomEvent));
    expect((await waiting).detail).to.equal(2);
    expect(getListeners()).to.deep.equal([]);
  });

  it('waits for a quiet spell under debounce', async () => {
    const [clock, element] = [useClock(), mount()];
    const waiting = waitFor(element, 'x', { debounce: 50 });
    const [, last] = [fire(element), fire(element)];
    clock.tick(50);
    expect(await waiting).to.equal(last);
  });

  it("rejects with the signal's reason, whether it aborts before or after", async () => {
    const controller = new AbortController();
    const waiting = waitFor(mount(), 'x', controller);
    controller.abort('too late');
    expect(await reasonOf(waiting)).to.equal('too late');
    expect(await reasonOf(waitFor(mount(), 'x', controller))).to.equal('too late');
  });

  it('rejects with an AbortError when its listener is removed', async () => {
    const element = mount();
    const waiting = waitFor(element, 'x');
    expect(removeListeners(element)).to.equal(1);
    expect((await reasonOf(waiting)).name).to.equal('AbortError');
  });

  it('throws at once for a null target', () => {
    expect(() => waitFor(null, 'x')).to.throw(TypeError, /target must be an EventTarget; got null/);
  });
});
