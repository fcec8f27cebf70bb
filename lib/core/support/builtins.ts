// A page may give any global name a meaning of its own, with `class Map` or `var performance`. So lib/ names no
// global but `document` and `window`, which cannot be redeclared, and takes the rest from here. ESLint holds that.

export type Global = typeof globalThis;

/** The global object. A page's `class`, `let` and `const` hide a name, but leave its property here alone. */
export const root: Global = globalThis;

/** The browser's own function of that name, or a polyfill or a namespace that bears its tag. */
function isGenuine(name: string, value: unknown): boolean {
  const isFunction = typeof value === 'function';
  if (isFunction && isGenuine.toString.call(value).includes('[native code]')) return true;
  const tag = {}.toString.call(isFunction ? value.prototype : value);
  // Every function's prototype has the tag of `Object`.
  return name !== 'Object' && tag.toLowerCase() === `[object ${name.toLowerCase()}]`;
}

/** A page's `var` or `function` overwrites the property too. If that came before us, a new frame has the original. */
function original<Name extends keyof Global>(name: Name): Global[Name] {
  if (isGenuine(name, root[name]) || !root.document) return root[name];
  const frame = document.documentElement.appendChild(document.createElement('iframe'));
  const value = (frame.contentWindow as Global | null)?.[name];
  frame.remove();
  return value ?? root[name];
}

/** Without `from`, which MooTools and Prototype.js replace with a function that does something else. */
export const Array: Pick<ArrayConstructor, 'isArray'> = /* @__PURE__ */ original('Array');
export const FinalizationRegistry = /* @__PURE__ */ original('FinalizationRegistry');
export const JSON = /* @__PURE__ */ original('JSON');
export const Map = /* @__PURE__ */ original('Map');
export const Math = /* @__PURE__ */ original('Math');
export const Number = /* @__PURE__ */ original('Number');
export const Object = /* @__PURE__ */ original('Object');
export const Reflect = /* @__PURE__ */ original('Reflect');
export const Set = /* @__PURE__ */ original('Set');
export const String = /* @__PURE__ */ original('String');
export const Symbol = /* @__PURE__ */ original('Symbol');
export const WeakMap = /* @__PURE__ */ original('WeakMap');
export const WeakRef = /* @__PURE__ */ original('WeakRef');
export const WeakSet = /* @__PURE__ */ original('WeakSet');
export const Proxy = /* @__PURE__ */ original('Proxy');
export const Uint8Array = /* @__PURE__ */ original('Uint8Array');
export const { Error, RangeError, TypeError, reportError } = root;

type Replaceable = 'console' | 'crypto' | 'Date' | 'performance' | 'Promise';

/**
 * For a global that fake timers, spies and zone.js replace on purpose, so that it is looked up at each use.
 * One that lacks the method is a page's own variable, and the real one stands in.
 */
function replaceable<Name extends Replaceable>(name: Name, method: keyof Global[Name]): () => Global[Name] {
  let real = root[name];
  return () => {
    if (typeof root[name]?.[method] === 'function') return root[name];
    if (typeof real?.[method] !== 'function') real = original(name);
    return real;
  };
}

export const currentConsole = /* @__PURE__ */ replaceable('console', 'warn');
export const currentCrypto = /* @__PURE__ */ replaceable('crypto', 'getRandomValues');
export const currentDate = /* @__PURE__ */ replaceable('Date', 'now');
export const currentPerformance = /* @__PURE__ */ replaceable('performance', 'now');
export const currentPromise = /* @__PURE__ */ replaceable('Promise', 'resolve');
