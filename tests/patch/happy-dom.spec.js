import { expect } from 'chai';
import { getListeners, install } from '../../lib/pure.js';
import { mount, replace, spy } from '../support/tools.js';

describe('in a window that says it is happy-dom', () => {
  const targets = () => getListeners().map(({ target }) => target);
  beforeEach(() => {
    replace(window, 'happyDOM', {});
    install();
  });

  it('a listener is on the proxy that the page knows, though the method is called on what is behind it', () => {
    const [known, behind, callback] = [mount(), mount(), spy()];
    behind[Symbol('proxy')] = known;
    behind.addEventListener('x', callback);
    expect(targets()).to.deep.equal([known]);
    behind.removeEventListener('x', callback);
    expect(targets()).to.deep.equal([]);
  });

  it('a target without a proxy stands for itself', () => {
    const { signal } = new AbortController();
    signal.addEventListener('abort', spy());
    expect(targets()).to.deep.equal([signal]);
  });
});
