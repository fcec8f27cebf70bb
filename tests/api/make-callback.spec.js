import { expect } from 'chai';
import { getListeners, makeCallBack, makeCallback } from '../../lib/pure.js';
import { playKeys } from '../support/keyboard.js';
import { fire, mount, replace, specSignal, spy, useClock } from '../support/tools.js';

describe('makeCallback', () => {
  it('passes a delayed argument that is no event as it is by then', () => {
    const [made, state] = [makeCallback(({ target }) => target, { debounce: 1e6 }), { target: 'old' }];
    made(state);
    state.target = 'new';
    expect(made.flush()).to.equal('new');
  });

  it('passes on this, all arguments and the result, with metadata last', () => {
    const [self, callback] = [{}, spy(() => 'result')];
    const made = makeCallBack(callback, { metadata: true, max: 2, capture: true });
    expect([made.call(self, 1, 2), made(), made()]).to.deep.equal(['result', 'result', undefined]);
    expect(callback.selves[0]).to.equal(self);
    const [[one, two, first], [second]] = callback.calls;
    expect([one, two, first.calls, second.calls]).to.deep.equal([1, 2, 1, 2]);
    expect(first.eventId).to.equal(second.eventId).and.have.length(36);
    expect(getListeners()).to.deep.equal([]);
  });

  it('refuses what is not a function', () => {
    expect(() => makeCallback({})).to.throw(TypeError, /callback must be a function/);
  });

  it('has a timer of its own, with flush and cancel', () => {
    const [clock, callback] = [useClock(), spy((value) => value)];
    const [a, b] = [1, 2].map(() => makeCallback(callback, { debounce: 50 }));
    a('dropped');
    a.cancel();
    a('flushed');
    b('waited');
    expect([a.flush(), a.flush()]).to.deep.equal(['flushed', undefined]);
    clock.tick(50);
    expect(callback.calls).to.deep.equal([['flushed'], ['waited']]);
  });

  it('ends with its signal, with once, and with max 0', () => {
    const [clock, callback, controller] = [useClock(), spy(), new AbortController()];
    const aborted = makeCallback(callback, { debounce: 5, signal: controller.signal });
    aborted('pending');
    controller.abort();
    const others = [{ signal: controller.signal }, { max: 0 }, { once: true }].map((options) =>
      makeCallback(callback, options),
    );
    [aborted, ...others].forEach((made, index) => (made(index), made(index)));
    clock.tick(5);
    expect(callback.calls).to.deep.equal([[3]]);
  });

  it('throws to its caller, unless there is an onError', () => {
    const onError = spy();
    expect(makeCallback(() => expect.fail('thrown'))).to.throw('thrown');
    makeCallback(() => expect.fail('thrown'), { onError })();
    expect(onError.calls).to.have.length(1);
  });

  it('takes any argument, or none, through every filter', () => {
    const callback = spy();
    for (const value of [undefined, null, 'text', 5]) {
      makeCallback(callback, {
        noRepeat: true,
        noTyping: true,
        preventDefault: true,
        stopPropagation: true,
        metadata: true,
      })(value);
      makeCallback(callback, { keys: 'g i', signal: specSignal() })(value);
      makeCallback(callback, { delegate: 'p' })(value);
    }
    expect(callback.calls).to.have.length(4);
  });

  it('serves an onclick property, with held keys and a result that cancels', () => {
    const element = mount();
    element.onclick = makeCallback(() => false, { keys: 'a', signal: specSignal() });
    expect(fire(element, 'click', {}, MouseEvent).defaultPrevented).to.equal(false);
    playKeys(element, '↓a');
    expect(fire(element, 'click', {}, MouseEvent).defaultPrevented).to.equal(true);
    playKeys(element, '↑a');
  });

  it('serves an onclick attribute, where one made inline starts afresh each time', () => {
    const [kept, inline] = [spy(), spy()];
    replace(window, 'handlers', {
      kept: makeCallback(kept, { max: 1 }),
      make: () => makeCallback(inline, { max: 1 }),
    });
    const button = mount(
      '<button onclick="handlers.kept.call(this, event); handlers.make()(event)"></button>',
    );
    button.click();
    button.click();
    expect([kept.selves, inline.calls.length]).to.deep.equal([[button], 2]);
  });

  it("reads the browser's event behind jQuery's", () => {
    const callback = spy();
    const made = makeCallback(callback, { noRepeat: true });
    made({ originalEvent: { repeat: true } });
    made({ originalEvent: { repeat: false } });
    expect(callback.calls).to.have.length(1);
  });

  describe('made anew for each React event', () => {
    let element, callback;
    const reactEvent = (fields) => ({
      type: 'click',
      eventPhase: 3,
      currentTarget: element,
      nativeEvent: {},
      preventDefault() {},
      ...fields,
    });
    const inline = (options, event = reactEvent()) => makeCallback(callback, options)(event);
    beforeEach(() => ([element, callback] = [mount(), spy()]));

    it('carries on under equal options, functions aside, with the newest functions', () => {
      const [clock, newest] = [useClock(), spy()];
      const options = (when) => {
        const metadata = { path: ['a'] };
        return { debounce: { wait: 50 }, metadata: Object.assign(metadata, { metadata }), when };
      };
      inline(options(() => true));
      makeCallback(
        newest,
        options(() => true),
      )('row', reactEvent());
      makeCallback(
        newest,
        options(() => false),
      )('rejected', reactEvent());
      clock.tick(50);
      expect([callback.calls, newest.calls.map(([row]) => row)]).to.deep.equal([[], ['row']]);
    });

    it('starts afresh for another element, prop, phase or option', () => {
      inline({ max: 1 });
      inline({ max: 1 });
      inline({ max: 1 }, reactEvent({ currentTarget: mount() }));
      inline({ max: 1 }, reactEvent({ type: 'keyup' }));
      inline({ max: 1 }, reactEvent({ eventPhase: 1 }));
      inline({ max: 1, group: 'g' });
      expect(callback.calls).to.have.length(5);
    });

    it('tells equal ones apart by call order', () => {
      const second = spy();
      for (let render = 0; render < 3; render++) {
        const event = reactEvent();
        inline({ max: 2 }, event);
        makeCallback(second, { max: 2 })(event);
      }
      expect([callback.calls.length, second.calls.length]).to.deep.equal([2, 2]);
    });

    it('keeps a steady one going beside one whose options change at every render', () => {
      for (let render = 0; render < 200; render++) {
        const event = reactEvent();
        inline({ max: 1 }, event);
        makeCallback(spy(), { metadata: { render } })(event);
      }
      expect(callback.calls).to.have.length(1);
    });

    it('leaves a function that lasts its own count, on any element', () => {
      const lasting = makeCallback(callback, { max: 2 });
      for (const currentTarget of [element, mount(), mount()]) lasting(reactEvent({ currentTarget }));
      expect(callback.calls).to.have.length(2);
    });
  });
});
