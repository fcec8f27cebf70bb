import { expect } from 'chai';
import { addListener, pause, removeListener, resume } from '../../lib/pure.js';
import { fire, mount, spy } from '../support/tools.js';

describe('delegate', () => {
  it('takes :scope for the listening element', () => {
    const [list, callback] = [mount('<ul><li><ul><li><b></b></li></ul></li></ul>'), spy()];
    addListener(list, 'x', callback, { delegate: ':scope > li' });
    addListener(window, 'x', callback, { delegate: ':scope > body' });
    fire(list.querySelector('b'));
    expect(callback.selves).to.have.ordered.members([list.firstChild, document.body]);
  });

  for (const selector of ['& > li', ':SCOPE > li', ':is(&) > li', 'ul& > li']) {
    it(`takes "${selector}" in the same way`, () => {
      const [list, callback] = [mount('<ul><li><ul><li><b></b></li></ul></li></ul>'), spy()];
      addListener(list, 'x', callback, { delegate: selector });
      fire(list.querySelector('b'));
      expect(callback.selves).to.have.ordered.members([list.firstChild]);
    });
  }

  it('takes & and :scope in a string or an escape as text', () => {
    const [root, callback] = [mount().attachShadow({ mode: 'open' }), spy()];
    root.innerHTML = `<p title='a&b":scope' class="x&y"></p>`;
    addListener(root, 'x', callback, { delegate: String.raw`& > .x\&y[title="a&b\":scope"]` });
    fire(root.firstChild);
    expect(callback.selves).to.have.ordered.members([root.firstChild]);
  });

  it('takes :scope for a listening shadow root', () => {
    const [root, callback] = [mount().attachShadow({ mode: 'open' }), spy()];
    root.innerHTML = '<p><b></b></p>';
    addListener(root, 'x', callback, { delegate: ':scope > *' });
    fire(root.querySelector('b'));
    expect(callback.selves).to.have.ordered.members([root.firstChild]);
  });

  for (const type of ['scroll', 'invalid', 'load', 'toggle', 'play', 'close']) {
    it(`serves ${type}, which does not bubble, while it is live and not paused`, () => {
      const [root, callback] = [mount('<div><p></p></div>'), spy()];
      const id = addListener(root, type, callback, { delegate: 'p' });
      const send = () => fire(root.firstChild, type, { bubbles: false });
      [send, () => pause(id), send, () => resume(id), send, () => removeListener(id), send].forEach((step) =>
        step(),
      );
      expect(callback.selves).to.have.ordered.members([root.firstChild, root.firstChild]);
    });
  }

  it("hears a page's own bubbling event of such a name once, after the element itself", () => {
    const [root, order] = [mount('<div><p></p></div>'), []];
    addListener(root, 'close', () => order.push('delegated'), { delegate: 'p' });
    addListener(root.firstChild, 'close', () => order.push('own'));
    fire(root.firstChild, 'close');
    expect(order).to.deep.equal(['own', 'delegated']);
  });
});
