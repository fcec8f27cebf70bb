import { expect } from 'chai';
import { addListener, getListeners, install, scope } from '../../lib/pure.js';
import { mount, spy } from '../support/tools.js';

describe('scope', () => {
  const listen = () => window.addEventListener('x', spy());
  const liveIds = () => getListeners().map(({ id }) => id);

  it('needs the patch and a function', () => {
    expect(() => scope(listen)).to.throw(Error, /scope needs the patch/);
    install();
    expect(() => scope()).to.throw(TypeError, /fn must be a function/);
  });

  it('collects what anyone adds, but not what was there', () => {
    install();
    const earlier = spy();
    const kept = window.addEventListener('x', earlier);
    const added = [];
    const collected = scope(() => {
      window.addEventListener('x', earlier);
      added.push(listen(), addListener(mount(), 'y', spy(), { keys: 'a' }));
    });
    expect(collected.ids).to.deep.equal(added);
    expect([collected.remove(), collected.remove()]).to.deep.equal([2, 0]);
    expect(liveIds()).to.deep.equal([kept]);
  });

  it('nests, and can be disposed of', () => {
    install();
    let inner;
    const outer = scope(() => (listen(), (inner = scope(listen)), listen()));
    expect(inner.ids).to.deep.equal([outer.ids[1]]);
    inner[Symbol.dispose ?? Symbol.for('Symbol.dispose')]();
    expect(liveIds()).to.deep.equal([outer.ids[0], outer.ids[2]]);
  });

  it('counts only the synchronous part', async () => {
    install();
    let finished;
    const { ids } = scope(() => (finished = Promise.resolve(listen()).then(listen)));
    await finished;
    expect([ids.length, liveIds().length]).to.deep.equal([1, 2]);
  });

  it('removes what a throwing function added', () => {
    install();
    expect(() => scope(() => (listen(), expect.fail('thrown')))).to.throw('thrown');
    expect(liveIds()).to.deep.equal([]);
  });
});
