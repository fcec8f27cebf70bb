// The panel keeps a handler's control, so a press can come after the page has changed that handler.
import { expect } from 'chai';
import jQuery from 'jquery';
import { allListeners } from '../../lib/core/watching.js';
import { controlOf } from '../../lib/inspect/events/handlers/jquery-control.js';
import { install } from '../../lib/pure.js';
import { fire, mount, spy } from '../support/tools.js';

describe("the control of one of jQuery's handlers", () => {
  let element, first, second, control;
  const callCounts = () => fire(element) && [first.calls.length, second.calls.length];

  beforeEach(() => {
    install();
    [element, first, second] = [mount(), spy(), spy()];
    jQuery(element).on('x', first).on('x', second);
    const listener = [...allListeners()].find(({ target }) => target === element);
    control = controlOf(jQuery._data(element).events.x[0], listener);
  });

  it('is resumed by one call, though it was paused twice', () => {
    control.pause();
    control.pause();
    expect(callCounts()).to.deep.equal([0, 1]);
    control.resume();
    expect(callCounts()).to.deep.equal([1, 2]);
  });

  it('removes no other handler once the page has taken its own off', () => {
    jQuery(element).off('x', first);
    control.remove();
    expect(callCounts()).to.deep.equal([0, 1]);
  });

  it('leaves alone the handlers that the page has added since it took all off', () => {
    jQuery(element).off('x').on('x', second);
    control.remove();
    expect(callCounts()).to.deep.equal([0, 1]);
  });
});
