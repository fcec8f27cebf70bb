import { Object, Set, WeakMap } from '../../core/support/builtins.js';
import { addUnlisted } from '../../core/watching.js';

type Attributes = Record<string, string>;

/** What is false or undefined is left out. */
export type Child = Node | string | false | undefined;

function fill<T extends Element>(element: T, attributes: Attributes, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

/** Makes an element. A string among its children becomes a text node, never markup. */
export const html = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] => fill(document.createElement(tag), attributes, children);

export const svg = (tag: string, attributes: Attributes = {}, ...children: Node[]): SVGElement =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export const span = (className: string, ...children: Child[]): HTMLElement =>
  html('span', { class: className }, ...children);

const handlers = new WeakMap<EventTarget, { type: string; handler: EventListener }[]>();

/** Listens on a part of the panel. The listener is not listed, and no rule or scope takes it. */
export function on<Type extends keyof HTMLElementEventMap>(
  target: EventTarget,
  type: Type,
  handler: (event: HTMLElementEventMap[Type]) => unknown,
): void {
  addUnlisted(target, type, handler);
  handlers.set(target, [...(handlers.get(target) ?? []), { type, handler: handler as EventListener }]);
}

/** Calls the panel's listeners for an event that was stopped on its way down to them. */
export function deliver(event: Event): void {
  const onPath = event.composedPath().flatMap((target) => handlers.get(target) ?? []);
  for (const { type, handler } of onPath) if (type === event.type) handler(event);
}

/** The part of the panel where an event began. For one that is delivered, `target` is the whole panel. */
export const originOf = (event: Event): HTMLElement => event.composedPath()[0] as HTMLElement;

export function button(
  content: Child,
  onClick: (event: MouseEvent) => unknown,
  attributes: Attributes = {},
): HTMLElement {
  const element = html('button', { type: 'button', ...attributes }, content);
  on(element, 'click', onClick);
  return element;
}

// These three write only what differs, so that a refresh in which nothing has changed costs no layout.

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function setAttributes(element: Element, attributes: Record<string, string | undefined>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
}

/** A child that stays is not taken out, which would swallow a click on it and take its focus away. */
export function setChildren(parent: Element, children: Element[]): void {
  const staying = new Set(children);
  for (const child of [...parent.children]) if (!staying.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}
