import { expect } from 'chai';
import {
  addListener,
  getListeners,
  install,
  listen,
  makeCallback,
  upgrade,
  waitFor,
} from '../../lib/pure.js';
import { mount, spy, takeWarnings } from '../support/tools.js';

describe('a mistake', () => {
  let element;
  beforeEach(() => {
    install();
    element = mount();
  });

  const useEverywhere = (options) => {
    addListener(element, 'a', spy(), options);
    listen(element, 'b', spy(), options);
    makeCallback(spy(), options);
    waitFor(element, 'c', options).catch(() => {});
    upgrade({ type: 'd' }, options);
  };

  for (const [options, warning] of [
    [{ key: 'Escape' }, /no option "key".*"keys"/],
    [{ debonuce: 5 }, /"debonuce".*"debounce"/],
    [{ PreventDefault: true }, /"PreventDefault".*"preventDefault"/],
    [{ pasive: true }, /"pasive".*"passive"/],
    [{ debounce: { wait: 5, maxwait: 9 } }, /"debounce.maxwait".*"debounce.maxWait"/],
    [{ debounce: { wait: 5, trailing: false } }, /without leading.*ignored/],
    [{ debounce: 5, noTrailing: true }, /without leading.*ignored/],
    [
      new (class {
        max = 1;
      })(),
      /"max" is ignored.*plain object/,
    ],
  ]) {
    it(`gets one warning, ${warning}, and no exception`, () => {
      useEverywhere(options);
      expect(getListeners(element)).to.have.length(3);
      const warnings = takeWarnings();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(warning);
    });
  }

  it('in the patched method is one only beside an extended option', () => {
    element.addEventListener('x', spy(), { key: 'Escape' });
    expect(takeWarnings()).to.deep.equal([]);
    element.addEventListener('x', spy(), { key: 'Escape', preventDefault: true });
    expect(takeWarnings().join()).to.include('Did you mean "keys"?');
  });

  it("is not seen in someone else's option, a controller or an array", () => {
    for (const options of [{ theirs: 1, max: 1 }, new AbortController(), []]) useEverywhere(options);
    expect(takeWarnings()).to.deep.equal([]);
  });

  it('is seen in several standard types in one string, but not in a name of several words', () => {
    addListener(element, 'mouseenter focusin', spy());
    listen(element, 'click, keydown', spy());
    addListener(element, 'order placed', spy());
    addListener(element, 'load more', spy());
    element.addEventListener('keyup keydown', spy());
    const warnings = takeWarnings();
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.include('"mouseenter focusin"').and.include('["mouseenter", "focusin"]');
  });

  it("is not seen in a page's own perMatch or flushOnHide, which the patched method leaves to it", () => {
    const id = element.addEventListener('x', spy(), { perMatch: 3, flushOnHide: 'yes' });
    expect(getListeners(id)[0]).to.deep.include({ options: {}, calls: undefined });
    expect(takeWarnings()).to.deep.equal([]);
    expect(() => addListener(element, 'x', spy(), { perMatch: 3 })).to.throw(TypeError, /perMatch/);
  });
});
