import { expect } from 'chai';
import { eventClass, eventTargetClass } from '../../lib/companions/dom-classes.js';
import { fieldOf } from '../../lib/companions/fields.js';
import { replace } from '../support/tools.js';

describe('the companions on an old page', () => {
  for (const name of ['Event', 'CustomEvent', 'EventTarget']) {
    it(`find the browser's ${name} where the page has declared its own`, () => {
      const genuine = window[name];
      replace(window, name, function () {});
      expect(name === 'EventTarget' ? eventTargetClass() : eventClass(name)).to.equal(genuine);
    });
  }

  it("read a user's own and inherited fields, but none that comes from Object.prototype", () => {
    replace(Object.prototype, 'priority', 1);
    const sources = [{ priority: 1 }, Object.create({ priority: 2 }), {}, Object.create(null), undefined];
    expect(sources.map((source) => fieldOf(source, 'priority'))).to.deep.equal([
      1,
      2,
      undefined,
      undefined,
      undefined,
    ]);
  });
});
