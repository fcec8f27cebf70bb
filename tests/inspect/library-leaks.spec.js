import { expect } from 'chai';
import { expectNoLeaks, findGrowth } from '../../lib/inspect/index.js';
import { isKnownAsReacts, withoutReactsOwn } from '../../lib/inspect/react.js';
import { allListeners } from '../../lib/core/watching.js';
import { configure, install } from '../../lib/pure.js';
import { mount } from '../support/tools.js';
import { jqueryOn, named, renderReact } from './libraries.js';
import { failureOf } from './sites.js';

describe('a leak behind jQuery', () => {
  beforeEach(() => install());

  it('is found though the number of native listeners stays the same', async () => {
    const element = mount('<p></p>');
    const findings = await findGrowth(() => jqueryOn(element, 'x', undefined, named('a')), { settle: 0 });
    expect(findings.map(({ kind, type, target, perRun }) => [kind, type, target, perRun])).to.deep.equal([
      ['jquery', 'x', 'p', 1],
    ]);
  });

  it('is none once the handler is off its list, and the list is left without hooks', async () => {
    const element = mount();
    jqueryOn(element, 'x', undefined, named('lasting'));
    const list = element.jQuery123.events.x;
    const add = () => jqueryOn(element, 'x', undefined, named('passing'));
    await expectNoLeaks(() => [add(), list.splice(1, 1)]);
    expect(await failureOf(expectNoLeaks(add))).to.include('"x" on div, added with jQuery');
    expect(Object.getOwnPropertyNames(list)).to.deep.equal(['0', '1', 'length']);
  });
});

describe("React's own listeners", () => {
  const bound = (name) => named(name).bind(null);
  beforeEach(() => {
    install();
    configure({ ids: 'never' });
  });

  it('are known as they are added, by a name that an app would not use there', () => {
    const [root, plain] = [mount(), mount()];
    renderReact(root, ['img', {}]);
    const handleWindowError = () => root.didSetError;
    const known = [
      [plain, 'click', bound('dispatchDiscreteEvent')],
      [root, 'click', bound('dispatchEvent')],
      [root.firstChild, 'load', bound('dispatchEvent')],
      [window, 'error', handleWindowError],
      [plain, 'react-click', named('callCallback')],
    ];
    const unknown = [
      [plain, 'click', bound('dispatchEvent')],
      [window, 'click', bound('dispatchEvent')],
      [window, 'error', named('handleWindowError')],
      [plain, 'click', named('callCallback')],
      [root, 'click', { handleEvent() {} }],
    ];
    expect(known.filter((add) => !isKnownAsReacts(...add))).to.deep.equal([]);
    expect(unknown.filter((add) => isKnownAsReacts(...add))).to.deep.equal([]);
  });

  it("are told from the app's on a document that is a root", () => {
    const page = document.implementation.createHTMLDocument();
    page.documentElement.remove();
    renderReact(page, ['html', {}]);
    page.addEventListener('click', bound('ofTheApp'));
    expect(withoutReactsOwn(allListeners()).map(({ callback }) => callback.name)).to.deep.equal([
      'bound ofTheApp',
    ]);
  });
});
