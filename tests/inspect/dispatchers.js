// Stand-ins that keep and call handlers as the frameworks do. The end-to-end tests run the real ones.
// The inspector knows a framework's listener by its text, so those texts are kept from the bundler and from coverage.
import { afterSpec, replace } from '../support/tools.js';
import { renderReact } from './libraries.js';

const compile = (text, scope = {}) =>
  Function(...Object.keys(scope), `return ${text}`)(...Object.values(scope));

/** Renders a tree whose root calls the prop `name` for events of `type`. All props are read before the first is called. */
export function renderLiveReact(container, tree, type, name) {
  function dispatchDiscreteEvent(event) {
    const handlers = event.composedPath().flatMap((node) => node.__reactProps$abc?.[name] ?? []);
    for (const handler of handlers) if (!event.cancelBubble) handler(event);
  }
  const add = container.addEventListener;
  container.addEventListener = (given, callback, capture) =>
    add.call(
      container,
      given,
      given === type && !capture ? dispatchDiscreteEvent.bind(null) : callback,
      capture,
    );
  renderReact(container, tree);
  delete container.addEventListener;
  if (type === 'submit') container.addEventListener(type, dispatchDiscreteEvent.bind(null));
}

function dispatchAsJQuery(event) {
  for (const binding of [...this.jQuery123.events[event.type]]) {
    const targets = binding.selector
      ? event.composedPath().filter((node) => node.matches?.(binding.selector))
      : [this];
    for (const target of targets) {
      if (binding.handler.call(target, event) !== false) continue;
      event.preventDefault();
      event.stopPropagation();
    }
  }
}

/** Makes `jqueryOn` call this target's handlers. */
export function liveJQuery(target) {
  const $ = { event: { dispatch: dispatchAsJQuery } };
  target.jQuery123 = {
    events: {},
    handle: compile('function (e) { $.event.dispatch.call(this, e); }', { $ }),
  };
  return target;
}

export const jqueryOne = (fn) =>
  compile('function (e) { $().off(e); return fn.apply(this, arguments); }', { fn, $: () => ({ off() {} }) });

export const jqueryProxy = (fn) =>
  compile('function () { return fn.apply(self || this, args.concat(slice.call(arguments))); }', {
    fn,
    self: {},
    args: [],
    slice: [].slice,
  });

export function liveVueOn(target, type, value) {
  const invoker = (event) => [invoker.value].flat().forEach((handler) => handler(event));
  target.addEventListener(type, Object.assign(invoker, { attached: 0, value }));
}

/** @param cache `_withMods` or `_withKeys`. The wrapper lets all events through. */
export function vueWrap(fn, cache, modifiers) {
  const wrappers = fn[cache] || (fn[cache] = {});
  return (wrappers[modifiers] ||= (event) => fn(event));
}

export function preact10On(target, type, handler, capture = false) {
  (target.l ??= {})[type + capture] = handler;
  target.addEventListener(
    type,
    compile('function (e) { this.l[e.type + capture](e); }', { capture }),
    capture,
  );
}

export function preact11On(target, prop, type, handler, capture = false) {
  (target.__e ??= {})[prop] = handler;
  (target.__a ??= {})[prop] = 1;
  target.addEventListener(
    type,
    compile('function (e) { this.__a[prop] && this.__e[prop](e); }', { prop }),
    capture,
  );
}

export function litOn(element, type, handler, field = '_$AH') {
  element.addEventListener(type, { element, [field]: handler, handleEvent: (event) => handler(event) });
}

export const listenAsSolid = (type) =>
  document.addEventListener(type, compile('(e) => e._$host?.[`$$${e.type}`]'));

export const SVELTE_EVENTS = Symbol('events');

const svelteRoot = () =>
  compile(
    '(e) => [e.composedPath, e.ownerDocument, e.currentTarget, e.disabled, e.cancelBubble, queueMicrotask]',
  );

export const listenAsSvelte = (target, type) => target.addEventListener(type, svelteRoot());

export function svelteOn(dom, type, handler, options = {}) {
  const text =
    'function (e) { options.capture || root.call(dom, e); return run(() => handler?.call(this, e)); }';
  dom.addEventListener(
    type,
    compile(text, { options, dom, handler, root: svelteRoot(), run: (work) => work() }),
    options,
  );
}

/**
 * Makes an element the first of a template, and gives a function that binds an event of it.
 * @param template the statements of each listener, by its event's name with `_` for a dot.
 */
export function angularElement(element, component, template, directives = []) {
  const bindings = [];
  const cleanup = [];
  const listeners = Object.entries(template).map(
    ([name, body]) => `on(function A_${name}_0_listener() { ${body} });`,
  );
  const view = { template: Function(listeners.join('\n')), firstChild: { index: 27 }, cleanup };
  element.__ngContext__ = { nodeIndex: 27, lView: [null, view] };
  replace(window, 'ng', {
    getListeners: (one) => (one === element ? bindings.toSorted((a, b) => a.name.localeCompare(b.name)) : []),
    getOwningComponent: () => component,
    getComponent: () => null,
    getDirectives: () => directives,
  });
  afterSpec(() => bindings.splice(0));
  return (name, callback) => {
    bindings.push({ name, callback, type: 'dom' });
    cleanup.push(name, 27);
    const text = name.includes('.')
      ? '(e) => e.x?.matchEventFullKeyCode(e)'
      : "(e) => e === '__ngUnwrap__' && callback";
    element.addEventListener(name.split('.')[0], compile(text, { callback }));
  };
}
