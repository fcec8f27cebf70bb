// For `@click.prevent` and `@keyup.enter`, Vue wraps the app's function. It keeps the wrapper in a cache on that
// function, under the modifiers' names, but nothing leads back from the wrapper.
import { bare } from '../../../core/support/bare.js';
import { Map, Object, Proxy, Reflect, WeakMap } from '../../../core/support/builtins.js';
import { isFunction, isObject, memberOf, type AnyFunction } from '../../../core/support/values.js';
import type { LibraryHandler } from './model.js';

type Filter = (event: Event, modifiers: string[]) => boolean;

const SYSTEM_KEYS = ['ctrl', 'shift', 'alt', 'meta'];
const BUTTONS = ['left', 'middle', 'right'];
const KEY_NAMES = new Map([
  ['escape', 'esc'],
  [' ', 'space'],
  ['backspace', 'delete'],
  ...['up', 'down', 'left', 'right'].map((side) => [`arrow-${side}`, side] as const),
]);

const passesModifiers: Filter = (event, modifiers) =>
  modifiers.every((name) => {
    const isHeld = (key: string): boolean => memberOf(event, `${key}Key`) === true;
    if (SYSTEM_KEYS.includes(name)) return isHeld(name);
    if (BUTTONS.includes(name)) return !('button' in event) || event.button === BUTTONS.indexOf(name);
    if (name === 'exact') return SYSTEM_KEYS.every((key) => !isHeld(key) || modifiers.includes(key));
    return name !== 'self' || event.target === event.currentTarget;
  });

const passesKeys: Filter = (event, modifiers) => {
  if (!('key' in event)) return modifiers.some((name) => BUTTONS.includes(name));
  const key = `${event.key}`.replace(/\B[A-Z]/g, '-$&').toLowerCase();
  return modifiers.some((name) => name === key || name === KEY_NAMES.get(key));
};

/** By the name of the cache. */
const FILTERS = { _withMods: passesModifiers, _withKeys: passesKeys };

const wrappers = new WeakMap<object, { inner: AnyFunction; filter: Filter; modifiers: string[] }>();

function noteWrapper(wrapper: unknown, inner: AnyFunction, filter: Filter, key: string): void {
  if (isFunction(wrapper)) wrappers.set(wrapper, { inner, filter, modifiers: key.split('.') });
}

const assign = (holder: object, name: PropertyKey, value: unknown): boolean =>
  Reflect.defineProperty(holder, name, bare({ value, writable: true, enumerable: true, configurable: true }));

/** An assignment to a new key comes to the prototype, which so learns of each wrapper that the cache gets. */
function watchCache(cache: object, inner: AnyFunction, filter: Filter): void {
  const set = (prototype: object, key: string | symbol, wrapper: unknown, receiver: object): boolean => {
    noteWrapper(wrapper, inner, filter, key.toString());
    return Reflect.set(prototype, key, wrapper, receiver);
  };
  Reflect.setPrototypeOf(cache, new Proxy(Object.getPrototypeOf(cache) ?? {}, bare({ set })));
}

/** The setters only see Vue make a cache. They are not enumerable, and reading them gives undefined. */
function watchCaches(): void {
  for (const [name, filter] of Object.entries(FILTERS)) {
    const prototype: object = Object.getPrototypeOf(watchCaches);
    // Another copy of the inspector may have come first.
    const earlier = Object.getOwnPropertyDescriptor(prototype, name)?.set;
    const set = function (this: AnyFunction, cache: unknown): void {
      if (earlier) earlier.call(this, cache);
      else assign(this, name, cache);
      if (isObject(cache)) watchCache(cache, this, filter);
    };
    Reflect.defineProperty(prototype, name, bare({ set, configurable: true }));
  }
}

watchCaches();

/** By descriptors, so that no computed value is worked out. */
const functionsIn = (holder: unknown): AnyFunction[] =>
  Object.values(Object.getOwnPropertyDescriptors(holder ?? {}))
    .map(({ value }) => value as unknown)
    .filter(isFunction);

function noteWrappersOf(inner: AnyFunction): void {
  for (const [name, filter] of Object.entries(FILTERS)) {
    for (const [key, wrapper] of Object.entries(memberOf(inner, name) ?? {})) {
      noteWrapper(wrapper, inner, filter, key);
      if (isFunction(wrapper)) noteWrappersOf(wrapper);
    }
  }
}

/** For what was rendered before this module came. In development, an element leads to its component's functions. */
function searchComponent(target: EventTarget): void {
  const component = memberOf(target, '__vueParentComponent');
  if (!component) return;
  for (const part of ['setupState', 'ctx']) functionsIn(memberOf(component, part)).forEach(noteWrappersOf);
}

/** The app's function behind a handler, and the test that its modifiers make. */
export function withoutModifiers(handler: AnyFunction, target: EventTarget): LibraryHandler {
  if (!wrappers.has(handler)) searchComponent(target);
  const wrapper = wrappers.get(handler);
  if (!wrapper) return { callback: handler };
  const { callback, runsFor } = withoutModifiers(wrapper.inner, target);
  return {
    callback,
    runsFor: (event) => wrapper.filter(event, wrapper.modifiers) && (runsFor?.(event) ?? true),
  };
}
