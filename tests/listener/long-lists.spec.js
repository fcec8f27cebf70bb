import { expect } from 'chai';
import { addListener, getListeners, install, listen, removeListeners, upgrade } from '../../lib/pure.js';
import { mount, spy, takeWarnings } from '../support/tools.js';

describe('a list of 2 ** 31 holes', () => {
  const holes = Array(2 ** 31);

  it('is refused wherever a list is taken, without being copied', () => {
    const element = mount();
    install();
    expect(() => addListener(element, 'x', spy(), { keys: holes })).to.throw(TypeError, 'up to 1000');
    for (const act of [
      () => addListener(element, 'x', spy(), { debounce: { wait: holes } }),
      () => listen(element, holes, spy()),
      () => getListeners({ type: holes }),
      () => removeListeners(holes),
      () => upgrade({ type: holes }, {}),
    ]) {
      expect(act).to.throw(TypeError, 'must be');
    }
    expect(getListeners(element)).to.deep.equal([]);
  });

  it('draws a warning in the patched method', () => {
    install();
    mount().addEventListener('x', spy(), { keys: holes });
    expect(takeWarnings().join()).to.include('up to 1000');
  });
});
