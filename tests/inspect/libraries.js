// Stand-ins that leave on the DOM what React, jQuery and Vue leave there. The end-to-end tests run the real ones.

const ROOT_TYPES = 'auxclick change click dblclick focusin input keydown load mousedown scroll'.split(' ');

/** React listens for these on the element itself. */
const DIRECT_EVENTS = { img: ['error__bubble', 'load__bubble'] };

function dispatchDiscreteEvent() {}

function listenAsReact(container) {
  container._reactListeningabc = true;
  for (const type of ROOT_TYPES) {
    for (const capture of [true, false]) {
      container.addEventListener(type, dispatchDiscreteEvent.bind(null), capture);
    }
  }
}

function renderUnder(above, holder, [tag, props, ...children]) {
  if (typeof tag !== 'string') return renderReact(tag, children[0], above);
  const element = holder.appendChild(document.createElement(tag));
  const fiber = { return: above, stateNode: element };
  Object.assign(element, { __reactFiber$abc: fiber, __reactProps$abc: props });
  if (props.type) element.type = props.type;
  if (props.onClick) element.onclick = function noop() {};
  for (const entry of DIRECT_EVENTS[tag] ?? []) {
    element.__reactEvents$abc = new Set(DIRECT_EVENTS[tag]);
    element.addEventListener(entry.split('__')[0], dispatchDiscreteEvent.bind(null));
  }
  const component = { return: fiber, stateNode: null };
  for (const child of children) renderUnder(component, element, child);
}

/** @param tree `[tag, props, ...children]`, where a container in place of the tag makes a portal. */
export function renderReact(container, tree, above = null) {
  listenAsReact(container);
  renderUnder({ return: above, stateNode: { containerInfo: container } }, container, tree);
}

/** The types that jQuery serves by another. */
const SERVED_BY = { mouseenter: 'mouseover' };

/** jQuery's native listener has no name, and is known by its text. */
const newHandle = () => (event) =>
  globalThis.$?.event.triggered !== event.type && globalThis.$?.event.dispatch(event);

/** As `$(target).on(origType, selector, handler)`. */
export function jqueryOn(target, origType, selector, handler) {
  target.jQuery123 ??= { events: {}, handle: newHandle() };
  const { events, handle } = target.jQuery123;
  const type = SERVED_BY[origType] ?? origType;
  if (!events[type]) {
    events[type] = [];
    target.addEventListener(type, handle);
  }
  events[type].push({ handler, origType, selector, namespace: '' });
}

/** As `@type="handlers"` in a template. */
export function vueOn(target, type, handlers) {
  const invoker = () => {};
  target.addEventListener(type, Object.assign(invoker, { attached: 0, value: handlers }));
}

/** An empty function with a name. */
export const named = (name) => Object.defineProperty(() => {}, 'name', { value: name });
