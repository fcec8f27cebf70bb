// A development build of Angular lists an element's listeners through `ng.getListeners`. It gives its own wrapper of
// a function that the compiler wrote, so the component's method is read from the text of the compiled template.
import { Object } from '../../../core/support/builtins.js';
import { globalOf } from '../../../core/support/globals.js';
import { isElement } from '../../../core/support/nodes.js';
import { isFunction, memberOf, type AnyFunction } from '../../../core/support/values.js';
import type { Listener } from '../../../core/watching.js';
import { RegExp } from '../../source/platform.js';
import { textOf } from '../functions.js';
import { ifReadable } from '../if-readable.js';
import { listenersOn } from '../path.js';
import type { Library, LibraryHandler } from './model.js';

/** https://angular.dev/api/core/globals/getListeners */
interface Binding {
  /** As it is written: `click`, or `keydown.enter`. */
  name: string;
  callback: AnyFunction;
  type: 'dom' | 'output';
}

interface DebugApi {
  getListeners(element: Element): Binding[];
  getOwningComponent(element: Element): object | null;
  getComponent(element: Element): object | null;
  getDirectives(element: Element): object[];
}

/** What `getListeners` leaves on an element. The view's second entry describes its template. */
interface Context {
  nodeIndex: number;
  lView: [unknown, { template: AnyFunction | null; firstChild: { index: number }; cleanup: unknown[] }];
}

const apiOf = (element: Element): DebugApi => memberOf(globalOf(element), 'ng') as DebugApi;

const contextOf = (element: Element): Context => memberOf(element, '__ngContext__') as Context;

function bindingsOf(target: EventTarget): Binding[] {
  if (!isElement(target) || !isFunction(apiOf(target)?.getListeners)) return [];
  return apiOf(target)
    .getListeners(target)
    .filter(({ type, callback }) => type === 'dom' && isFunction(callback));
}

/** A statement that calls a method of the component: `return ctx.save($event)`, or the same inside `resetView(…)`. */
const METHOD_CALL = /(?:^|;|return|(?:resetView|\bjit_[\w$]+)\()\s*ctx\w*\.([\w$]+)\(/g;

/** The methods of `owner` that the compiled function with this end to its name calls. Undefined if there is none such. */
function methodsCalled(compiled: unknown, nameEnd: string, owner: unknown): unknown[] | undefined {
  const head = new RegExp(`_${nameEnd}\\([^)]*\\)\\s*\\{([^]*?)\\}\\s*[,)]`);
  const body = isFunction(compiled) ? head.exec(textOf(compiled))?.[1] : undefined;
  return body === undefined
    ? undefined
    : [...body.matchAll(METHOD_CALL)].map(([, name = '']) => memberOf(owner, name));
}

const nextOf = (fn: AnyFunction): AnyFunction | undefined =>
  memberOf(fn, '__ngNextListenerFn__') as AnyFunction | undefined;

/** One listener serves the template's binding and those of the element's directives. */
function methodsOf({ name, callback }: Binding, element: Element): AnyFunction[] | undefined {
  const ng = apiOf(element);
  const event = name.replace(/\W/g, '_');
  const { nodeIndex, lView } = contextOf(element);
  const { template, firstChild } = lView[1];
  const ofHosts = [ng.getComponent(element), ...ng.getDirectives(element)].map((directive) => {
    const definition = memberOf(directive?.constructor, 'ɵcmp') ?? memberOf(directive?.constructor, 'ɵdir');
    return methodsCalled(memberOf(definition, 'hostBindings'), `${event}_HostBindingHandler`, directive);
  });
  const slot = nodeIndex - firstChild.index;
  const ofTemplate = methodsCalled(template, `${event}_${slot}_listener`, ng.getOwningComponent(element));
  // The wrapper holds the first function, and leads to the others.
  const others: AnyFunction[] = [];
  for (let next = nextOf(callback); next; next = nextOf(next)) others.push(next);
  const isTemplateLast = others.some(({ name }) => name.endsWith('_listener'));
  const inOrder = isTemplateLast ? [...ofHosts, ofTemplate] : [ofTemplate, ...ofHosts];
  const found = inOrder.filter((methods) => methods !== undefined);
  const isComplete =
    found.length === others.length + 1 && found.every((one) => one.length > 0 && one.every(isFunction));
  return isComplete ? (found.flat() as AnyFunction[]) : undefined;
}

const MODIFIERS = { alt: 'altKey', control: 'ctrlKey', meta: 'metaKey', shift: 'shiftKey' };
const KEY_NAMES: Record<string, string> = { ' ': 'space', '.': 'dot' };

/** https://angular.dev/guide/templates/event-listeners#using-key-modifiers */
function matchesKeys(event: Event, parts: string[]): boolean {
  const pressed = `${memberOf(event, parts.includes('code') ? 'code' : 'key')}`.toLowerCase();
  const wanted = parts.at(-1) === 'esc' ? 'escape' : parts.at(-1);
  const agrees = ([name, flag]: [string, string]): boolean =>
    name === pressed || parts.includes(name) === (memberOf(event, flag) === true);
  return wanted === (memberOf(KEY_NAMES, pressed) ?? pressed) && Object.entries(MODIFIERS).every(agrees);
}

const isForKeys = ({ name }: Binding): boolean => /^key(down|up)\./.test(name);

function toHandlers(binding: Binding, element: Element): (LibraryHandler & { type: string })[] {
  const [type = '', ...keys] = isForKeys(binding) ? binding.name.toLowerCase().split('.') : [binding.name];
  const runsFor = (event: Event): boolean => keys.length === 0 || matchesKeys(event, keys);
  const callbacks = ifReadable(() => methodsOf(binding, element)) ?? [binding.callback];
  return callbacks.map((callback) => ({ callback, type, runsFor }));
}

const KEY_FILTER = '.matchEventFullKeyCode(';

const filtersKeys = ({ callback }: Listener): boolean => textOf(callback).includes(KEY_FILTER);

/** The listeners for keys do not give their binding, but they were added in the order of the view's list. */
function bindingForKeys(listener: Listener): Binding | undefined {
  const { target, type } = listener;
  const bindings = bindingsOf(target).filter(({ name }) => name.startsWith(`${type}.`));
  const listeners = listenersOn(target, type)
    .filter(filtersKeys)
    .sort((a, b) => a.serial - b.serial);
  if (bindings.length !== listeners.length) return undefined;
  const { nodeIndex, lView } = contextOf(target as Element);
  const { cleanup } = lView[1];
  const placeOf = ({ name }: Binding): number =>
    cleanup.findIndex((value, index) => value === name && cleanup[index + 1] === nodeIndex);
  return bindings.sort((a, b) => placeOf(a) - placeOf(b))[listeners.indexOf(listener)];
}

/** Angular's listener gives its wrapper when it is called with this, and does nothing else. */
const UNWRAP = '__ngUnwrap__';

function bindingOf(listener: Listener): Binding | undefined {
  if (filtersKeys(listener)) return bindingForKeys(listener);
  return bindingsOf(listener.target).find(
    ({ callback }) => callback === (listener.callback as AnyFunction)(UNWRAP),
  );
}

export const angular: Library = {
  via: 'angular',
  name: 'Angular',
  marks: [UNWRAP, KEY_FILTER],
  handlersOf(listener) {
    const binding = bindingOf(listener);
    return binding && toHandlers(binding, listener.target as Element);
  },
  handlersAt: ({ target, capture }) =>
    capture ? [] : bindingsOf(target).flatMap((binding) => toHandlers(binding, target as Element)),
};
