export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;
export type Fields = Record<string, unknown>;

export const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function';

export const isString = (value: unknown): value is string => typeof value === 'string';

export const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';

/** An object in the language's sense, so functions too. Reads nothing from the value. */
export const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : isFunction(value);

/** An object literal or a prototype-less object, of any realm. */
export const isPlainObject = (value: unknown): value is Fields =>
  isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

/** Goes by shape, because `instanceof` fails for the objects of another frame. */
export const isEventTarget = (value: unknown): value is EventTarget =>
  isFunction((value as EventTarget | undefined)?.addEventListener);

/** A browser's event, or a library's wrapper of one. */
export const isEvent = (value: unknown): unknown => (value as Event | undefined)?.preventDefault;

/** The host, if the node is a shadow root. A link's `host` is something else. */
export const hostOf = (node: Node): Element | false => node.nodeType === 11 && (node as ShadowRoot).host;

export const toList = <T>(value: T | readonly T[]): T[] => [value].flat() as T[];
