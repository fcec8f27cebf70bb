import { expect } from 'chai';
import { getHandlers, record } from '../../lib/inspect/index.js';
import { configure, install } from '../../lib/pure.js';
import { fire, mount, spy } from '../support/tools.js';
import {
  angularElement,
  jqueryOne,
  jqueryProxy,
  listenAsSolid,
  listenAsSvelte,
  litOn,
  liveVueOn,
  preact10On,
  preact11On,
  SVELTE_EVENTS,
  svelteOn,
  vueWrap,
} from './dispatchers.js';
import { jqueryOn, named, renderReact } from './libraries.js';

const listed = (target, type = 'x') =>
  getHandlers(target, { type, path: true }).map(({ via, callback }) =>
    via === 'listener' ? via : `${via} ${callback.name}`,
  );

async function ranFor(target, type, init, Kind = Event) {
  const recording = record({ type });
  fire(target, type, init, Kind);
  const [{ calls }] = await recording.stop();
  return calls.flatMap(({ handlers = [] }) => handlers.map(({ name }) => name));
}

describe("the app's function", () => {
  let outer, middle, inner;
  beforeEach(() => {
    install();
    configure({ ids: 'never' });
    outer = mount('<div><p><button></button></p></div>');
    [middle, inner] = outer.querySelectorAll('*');
  });

  it("is found behind jQuery's `one` and `proxy`, without being run", () => {
    const { apply, call } = Function.prototype;
    const handler = spy();
    for (const wrapper of [jqueryOne(handler), jqueryOne(jqueryProxy(handler))])
      jqueryOn(inner, 'x', undefined, wrapper);
    expect(getHandlers(inner).map(({ callback }) => callback)).to.deep.equal([handler, handler]);
    expect([handler.calls, Function.prototype.apply, Function.prototype.call]).to.deep.equal([
      [],
      apply,
      call,
    ]);
  });

  describe('in React', () => {
    it("is a form's action, or that of the button that submits it", async () => {
      const buttons = [
        ['button', {}],
        ['button', { formAction: named('draft') }],
      ];
      renderReact(inner, ['form', { action: named('send'), onSubmit: named('check') }, ...buttons]);
      const [form, plain, draft] = inner.querySelectorAll('*');
      expect([form, plain, draft].map((target) => listed(target, 'submit').join())).to.deep.equal([
        'react check,react send',
        'react check,react send',
        'react check,react draft',
      ]);
    });

    it('is not under a type for which React calls no prop', () => {
      renderReact(inner, ['x-bell', { onPing: named('ping') }]);
      expect(getHandlers(inner.firstChild)).to.deep.equal([]);
    });

    it('is under the event out of which React makes a crossing', async () => {
      const side = (tag) => [
        tag,
        { onMouseEnter: named(`enter ${tag}`), onMouseLeave: named(`leave ${tag}`) },
      ];
      renderReact(inner, [...side('p'), side('b'), side('i')]);
      for (const type of ['mouseout', 'mouseover'])
        inner.addEventListener(type, function dispatchDiscreteEvent() {}.bind(null));
      const [, from, to] = inner.querySelectorAll('*');
      const recording = record();
      fire(from, 'mouseout', { relatedTarget: to }, MouseEvent);
      fire(to, 'mouseover', { relatedTarget: from }, MouseEvent);
      fire(to, 'mouseover', {}, MouseEvent);
      expect((await recording.stop()).map(({ calls }) => calls[0].name)).to.deep.equal([
        'React: leave b, enter i',
        'React',
        'React: enter p, enter i',
      ]);
    });
  });

  describe('in Vue', () => {
    it('is found behind its modifiers', () => {
      liveVueOn(inner, 'x', vueWrap(vueWrap(named('save'), '_withMods', 'prevent'), '_withKeys', 'enter'));
      expect([listed(inner), Object.keys(Function.prototype), named('other')._withMods]).to.deep.equal([
        ['vue save'],
        [],
        undefined,
      ]);
    });

    it("is found among its component's functions, if it was wrapped before the inspector came", () => {
      const save = Object.defineProperty(named('save'), '_withMods', { value: {} });
      inner.__vueParentComponent = { setupState: { save, count: 1 } };
      liveVueOn(inner, 'x', vueWrap(save, '_withMods', 'stop'));
      expect(listed(inner)).to.deep.equal(['vue save']);
    });

    for (const [cache, modifiers, Kind, passes, fails] of [
      ['_withKeys', 'esc.page-down', KeyboardEvent, { key: 'PageDown' }, { key: 'a' }],
      ['_withKeys', 'up', KeyboardEvent, { key: 'ArrowUp' }, { key: 'ArrowDown' }],
      ['_withKeys', 'left', MouseEvent, {}],
      ['_withMods', 'ctrl.exact.self', MouseEvent, { ctrlKey: true }, { ctrlKey: true, altKey: true }],
      ['_withMods', 'right.prevent', MouseEvent, { button: 2 }, { button: 0 }],
    ]) {
      it(`is recorded only where "${modifiers}" lets it run`, async () => {
        liveVueOn(inner, 'x', vueWrap(named('save'), cache, modifiers));
        expect(await ranFor(inner, 'x', passes, Kind)).to.deep.equal(['save']);
        if (fails) expect(await ranFor(inner, 'x', fails, Kind)).to.deep.equal([]);
      });
    }
  });

  it("is not guessed at for a listener that only resembles a framework's", () => {
    const lookalikes = [
      'this.l[0]',
      'e._$host',
      'e.composedPath',
      'e.capture',
      '$.event.x',
      "'__ngUnwrap__'",
    ];
    for (const text of lookalikes) inner.addEventListener('x', Function('e', text));
    for (const fields of [{ attached: 'yes' }, { attached: 0, value: [null] }])
      inner.addEventListener(
        'x',
        Object.assign(() => {}, fields),
      );
    svelteOn(inner, 'x', undefined);
    expect(listed(inner)).to.deep.equal(Array(9).fill('listener'));
  });

  it("is found in Preact's tables, unless two props could be meant", () => {
    preact10On(outer, 'x', named('ten'), true);
    preact11On(middle, 'onXCapture', 'x', named('down'), true);
    preact11On(middle, 'onX', 'x', named('up'));
    for (const prop of ['onX', 'onx']) preact11On(inner, prop, 'x', named(prop));
    expect(listed(inner)).to.deep.equal(['preact ten', 'preact down', 'listener', 'listener', 'preact up']);
  });

  it("is found in Lit's parts, and has the time of their call", async () => {
    configure({ trace: 'calls' });
    litOn(inner, 'x', named('save'));
    litOn(outer, 'x', named('track'), '_$committedValue');
    expect(listed(inner)).to.deep.equal(['lit save', 'lit track']);
    const recording = record({ type: 'x' });
    fire(inner);
    const [{ name, duration, handlers }] = (await recording.stop())[0].calls;
    expect([name, handlers]).to.deep.equal(['save', [{ name: 'save', duration }]]);
  });

  it("is found along Solid's way, which skips a disabled control and follows a portal", () => {
    listenAsSolid('x');
    const owner = Object.assign(mount(), { $$x: named('owner') });
    for (const element of [outer, middle, inner]) element.$$x = named(element.localName);
    inner.disabled = true;
    expect(listed(inner)).to.deep.equal(['solid p', 'solid div']);
    middle._$host = owner;
    expect(listed(inner)).to.deep.equal(['solid p', 'solid owner']);
    owner._$host = middle;
    expect(listed(inner)).to.deep.equal(['listener']);
    Object.assign(middle, { _$host: undefined, $$x: {} });
    expect(listed(inner)).to.deep.equal(['listener']);
  });

  describe('in Svelte', () => {
    it('runs at the nearest of its listeners above it, and only once', async () => {
      for (const target of [outer, document]) listenAsSvelte(target, 'x');
      inner[SVELTE_EVENTS] = { x: named('inner') };
      middle.__x = [named('early'), 1];
      middle.addEventListener('x', spy());
      expect(listed(inner)).to.deep.equal(['listener', 'svelte inner', 'svelte early']);
      const own = spy();
      svelteOn(middle, 'x', own);
      svelteOn(outer, 'x', named('down'), { capture: true });
      expect(listed(inner)).to.deep.equal([
        'svelte down',
        'listener',
        'svelte inner',
        'svelte recorder',
        'svelte early',
      ]);
      expect(own.calls).to.deep.equal([]);
      expect(await ranFor(inner, 'x')).to.include('recorder');
    });

    it('is left out for a disabled control above the target, and gives way where it is no function', () => {
      listenAsSvelte(document, 'x');
      Object.assign(middle, { disabled: true, __x: named('off') });
      expect([listed(inner), listed(middle)]).to.deep.equal([[], ['svelte off']]);
      inner.__x = 'text';
      expect(listed(inner)).to.deep.equal(['listener']);
    });
  });

  describe('in Angular', () => {
    const component = { save: named('save'), close: named('close') };

    it("is the method that the template calls, or else Angular's wrapper", () => {
      const bind = angularElement(inner, component, {
        x: 'ctx.close(); return ctx.save(ctx.id());',
        y: 'ctx.open = true;',
      });
      for (const type of 'xy') bind(type, named('wrapper'));
      expect([listed(inner), listed(inner, 'y')]).to.deep.equal([
        ['angular close', 'angular save'],
        ['angular wrapper'],
      ]);
    });

    it('comes after that of a directive which shares its listener', () => {
      class Ripple {
        static ɵdir = {
          hostBindings: Function('on(function R_x_HostBindingHandler() { return ctx.spread(); });'),
        };
        spread() {}
      }
      const bind = angularElement(inner, component, { x: 'return ctx.save();' }, [new Ripple()]);
      bind('x', Object.assign(named('wrapper'), { __ngNextListenerFn__: named('A_x_0_listener') }));
      expect(listed(inner)).to.deep.equal(['angular spread', 'angular save']);
    });

    it('is recorded only for its keys', async () => {
      const template = { keydown_shift_space: 'return ctx.save();', keydown_esc: 'return ctx.close();' };
      const bind = angularElement(inner, component, template);
      for (const name of ['keydown.shift.space', 'keydown.esc']) bind(name, named('wrapper'));
      expect(listed(inner, 'keydown')).to.deep.equal(['angular save', 'angular close']);
      const ran = [];
      for (const init of [{ key: ' ' }, { key: ' ', shiftKey: true }, { key: 'Escape' }])
        ran.push(await ranFor(inner, 'keydown', init, KeyboardEvent));
      expect(ran).to.deep.equal([[], ['save'], ['close']]);
    });
  });
});
