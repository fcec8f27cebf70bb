import { expect } from 'chai';
import { getHandlers, locate, record } from '../../lib/inspect/index.js';
import { taskSources } from '../../lib/inspect/source/platform.js';
import { configure, install } from '../../lib/pure.js';
import {
  afterSpec,
  collect,
  countAlive,
  fire,
  itCollects,
  mount,
  nextTask,
  replace,
  spy,
  takeErrors,
  useClock,
} from '../support/tools.js';
import { liveJQuery, liveVueOn, renderLiveReact } from './dispatchers.js';
import { jqueryOn, named } from './libraries.js';

describe('a recording', () => {
  let clock, outer, inner;
  const during = async (work, type = 'click') => {
    const recording = record({ type });
    work();
    return (await recording.stop())[0];
  };
  const clicked = () => during(() => fire(inner, 'click'));
  const taking = (name, time, deed) =>
    Object.defineProperty(
      spy((event) => (clock.tick(time), deed?.(event))),
      'name',
      { value: name },
    );
  const handlersIn = ({ calls }) =>
    calls.flatMap(({ handlers = [] }) => handlers.map(({ name, duration }) => `${name} ${duration}`));
  beforeEach(() => {
    clock = useClock();
    install();
    configure({ ids: 'never' });
    outer = mount('<div><p></p></div>');
    inner = outer.firstChild;
  });

  const ATTACHERS = {
    React(first, second) {
      inner.remove();
      renderLiveReact(outer, ['p', { onClick: second }, ['b', { onClick: first }]], 'click', 'onClick');
      inner = outer.querySelector('b');
    },
    jQuery: (...handlers) =>
      handlers.reduce((target, one) => (jqueryOn(target, 'click', '', one), target), liveJQuery(outer)),
    Vue: (...handlers) => liveVueOn(inner, 'click', handlers),
  };

  for (const [library, attach] of Object.entries(ATTACHERS)) {
    for (const trace of [false, 'calls']) {
      it(`has each handler that ${library} ran, and leaves them as they were, with trace: ${trace}`, async () => {
        configure({ trace });
        const present = () =>
          getHandlers(inner, { type: 'click', path: true }).map(({ callback }) => callback);
        const seen = [];
        const handlers = [taking('quick', 2, () => seen.push(present())), taking('slow', 30)];
        attach(...handlers);
        const other = record({ type: 'click' });
        const expected = trace ? ['quick 2', 'slow 30'] : ['quick undefined', 'slow undefined'];
        expect([handlersIn(await clicked()), handlersIn((await other.stop())[0])]).to.deep.equal([
          expected,
          expected,
        ]);
        expect([seen, handlers.map(({ calls }) => calls.length)]).to.deep.equal([[handlers], [1, 1]]);
      });
    }
  }

  for (const trace of [false, 'calls']) {
    it(`leaves out a handler that was stopped short of, and takes its wrappers off, with trace: ${trace}`, async () => {
      configure({ trace });
      ATTACHERS.React(
        taking('guard', 1, (event) => event.stopPropagation()),
        named('above'),
      );
      const props = outer.firstChild.__reactProps$abc;
      const [one, other] = [record({ type: 'click' }), record({ type: 'click' })];
      fire(inner, 'click');
      const [[event]] = await Promise.all([one.stop(), other.stop()]);
      expect(event.calls.at(-1).handlers.map(({ name }) => name)).to.deep.equal(['guard']);
      expect(outer.firstChild.__reactProps$abc).to.equal(props);
    });

    it(`names the handler whose "return false" cancelled, with trace: ${trace}`, async () => {
      configure({ trace });
      const refuseInJQuery = () => !'refused in jQuery';
      const refuseInProperty = () => !'refused in a property';
      ATTACHERS.jQuery(named('first'), refuseInJQuery);
      const { prevented, stopped } = await clicked();
      expect([prevented, stopped]).to.deep.equal(Array(2).fill((await locate(refuseInJQuery)).site));
      inner.onclick = refuseInProperty;
      expect((await clicked()).prevented).to.deep.equal((await locate(refuseInProperty)).site);
    });
  }

  it('keeps what a re-render puts in the place of a wrapper', async () => {
    ATTACHERS.React(named('before'), named('above'));
    const props = { onClick: named('after') };
    inner.addEventListener('click', () => (inner.__reactProps$abc = props));
    expect(handlersIn(await clicked())).to.have.length(2);
    expect(inner.__reactProps$abc).to.equal(props);
  });

  it('has a delegated handler once for each match, and one that throws', async () => {
    configure({ trace: 'calls' });
    jqueryOn(liveJQuery(outer), 'click', 'p, b', taking('mark', 3));
    jqueryOn(
      outer,
      'click',
      '',
      taking('broken', 1, () => expect.fail()),
    );
    jqueryOn(outer, 'click', '', named('never'));
    inner = inner.appendChild(document.createElement('b'));
    expect([handlersIn(await clicked()), takeErrors().length]).to.deep.equal([
      ['mark 3', 'mark 3', 'broken 1'],
      1,
    ]);
  });

  it("has a property as a call in its place under trace: 'calls', and puts it back", async () => {
    configure({ trace: 'calls' });
    inner.addEventListener('click', named('before'));
    inner.onclick = function saveTheDraft(event) {
      clock.tick(this.onclick === saveTheDraft ? 7 : 0);
      event.stopPropagation();
    };
    inner.addEventListener('click', named('after'));
    const above = (outer.onclick = named('above'));
    const { calls, duration } = await clicked();
    expect(calls.map(({ name, outcome }) => `${name} ${outcome}`)).to.deep.equal([
      'before called',
      'saveTheDraft called',
      'after called',
      'above unreached',
    ]);
    expect([duration, 'id' in calls[1], calls[1].site.name, outer.onclick]).to.deep.equal([
      7,
      false,
      'saveTheDraft',
      above,
    ]);
  });

  it('leaves out a property that is taken away before its turn, and calls no setter of the page', async () => {
    configure({ trace: 'calls' });
    const set = spy();
    outer.onclick = named('gone');
    Object.defineProperty(inner, 'onclick', { get: () => named('custom'), set });
    inner.addEventListener('click', function takeAway() {
      outer.onclick = null;
    });
    expect([(await clicked()).calls.map(({ name }) => name), set.calls]).to.deep.equal([
      ['takeAway', 'custom'],
      [],
    ]);
  });

  it('counts the rest of the task as busy, and no later task', async () => {
    inner.addEventListener('click', async () => {
      clock.tick(5);
      await undefined;
      clock.tick(200);
    });
    const recording = record({ type: 'click' });
    inner.click();
    await nextTask();
    clock.tick(1000);
    inner.click();
    expect((await recording.stop()).map(({ busy }) => busy)).to.deep.equal([205, 205]);
  });

  for (const trace of [false, 'calls']) {
    it(`runs no getter of a callback's, and survives a Proxy, with trace: ${trace}`, async () => {
      configure({ trace });
      const get = spy(() => expect.fail());
      const ran = [];
      const trap = () => expect.fail();
      const callbacks = [
        Object.defineProperty(() => ran.push(1), 'name', { get }),
        Object.create({ handleEvent: () => ran.push(2) }, { constructor: { get } }),
        new Proxy(() => ran.push(3), { get: trap, getOwnPropertyDescriptor: trap }),
        () => ran.push(4),
      ];
      for (const callback of callbacks) inner.addEventListener('click', callback);
      const { calls } = await clicked();
      expect([ran, get.calls, calls.map(({ outcome }) => outcome)]).to.deep.equal([
        [1, 2, 3, 4],
        [],
        Array(4).fill('called'),
      ]);
    });
  }

  it('says why the handlers of a dispatcher did not run', async () => {
    ATTACHERS.jQuery(named('first'));
    inner.addEventListener('click', (event) => event.stopPropagation());
    const { name, outcome, handlers } = (await clicked()).calls.at(-1);
    expect([name, outcome, handlers]).to.deep.equal(['jQuery: first', 'unreached', []]);
  });

  it('takes the handlers as run where it could not wrap them', async () => {
    ATTACHERS.jQuery(named('frozen'));
    Object.freeze(outer.jQuery123.events.click[0]);
    afterSpec(() => delete window.jQuery123);
    jqueryOn(liveJQuery(window), 'x', '', named('ahead'));
    const events = [await clicked(), await during(() => fire(window), 'x')];
    expect(events.flatMap(handlersIn)).to.deep.equal(['frozen undefined', 'ahead undefined']);
  });

  it('knows which of several listeners without a wrapper holds the handler that stopped', async () => {
    const refuseAmongOthers = () => !'refused among others';
    outer.addEventListener('click', named('beside'));
    ATTACHERS.jQuery(refuseAmongOthers);
    expect((await clicked()).stopped.name).to.equal('refuseAmongOthers');
  });

  for (const [deed, outcome] of [
    [undefined, 'check,send'],
    ['preventDefault', 'check'],
  ]) {
    it(`has "${outcome}" for a React form with an action, after ${deed ?? 'nothing'}`, async () => {
      inner.remove();
      renderLiveReact(
        outer,
        ['form', { onSubmit: named('check'), action: named('send') }],
        'submit',
        'onSubmit',
      );
      // Firefox submits a form for a script's event too, and this method goes nowhere.
      const form = Object.assign(outer.firstChild, { method: 'dialog' });
      form.addEventListener('submit', (event) => event[deed]?.());
      const { handlers } = (await during(() => fire(form, 'submit'), 'submit')).calls.at(-1);
      expect(handlers.map(({ name }) => name).join()).to.equal(outcome);
    });
  }

  it('leaves unknown a property that lies ahead when a listener stops the recording', async () => {
    configure({ trace: 'calls' });
    const recording = record({ type: 'click' });
    inner.addEventListener('click', () => void recording.stop());
    const above = (outer.onclick = named('above'));
    fire(inner, 'click');
    const [{ calls }] = await recording.stop();
    expect([calls.map(({ outcome }) => outcome), outer.onclick]).to.deep.equal([
      ['called', 'unknown'],
      above,
    ]);
  });

  it('takes a property as unreached behind a listener that stops at once', async () => {
    configure({ trace: 'calls' });
    inner.addEventListener('click', (event) => event.stopImmediatePropagation());
    inner.onclick = named('behind');
    expect((await clicked()).calls.map(({ outcome }) => outcome)).to.deep.equal(['called', 'unreached']);
  });

  it('keeps a name that the page has given at run time, and names a listener object by its class', async () => {
    const madeByAFactory = () => 'made by a factory';
    class MenuOfThisSpec {
      handleEvent() {
        return 'the menu of this spec';
      }
    }
    inner.addEventListener('click', Object.defineProperty(madeByAFactory, 'name', { value: 'openCart' }));
    inner.addEventListener('click', new MenuOfThisSpec());
    inner.addEventListener(
      'click',
      Object.defineProperty(function shortened() {}, 'name', { value: 'f' }),
    );
    expect((await clicked()).calls.map(({ name }) => name)).to.deep.equal([
      'openCart',
      'MenuOfThisSpec.handleEvent',
      'shortened',
    ]);
  });

  for (const missing of [
    ['scheduler'],
    ['scheduler', 'MessageChannel', 'requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    it(`finds the end of the task in a browser without ${missing.join(', ')}`, async () => {
      for (const name of missing) replace(taskSources, name, undefined);
      inner.addEventListener('click', () => Promise.resolve().then(() => clock.tick(40)));
      expect((await clicked()).busy).to.equal(40);
    });
  }

  itCollects('keeps no handler alive, and still says where it was written', async () => {
    configure({ trace: 'calls' });
    const recording = record({ type: 'click' });
    const use = (element) => {
      element.onclick = function holdsItsElement() {
        return element;
      };
      outer.appendChild(element).click();
      element.remove();
      return new WeakRef(element);
    };
    const reference = use(document.createElement('p'));
    await collect();
    expect([countAlive([reference]), (await recording.stop())[0].calls[0].site.name]).to.deep.equal([
      0,
      'holdsItsElement',
    ]);
  });
});
