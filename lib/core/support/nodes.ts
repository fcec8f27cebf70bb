import { Object, Reflect } from './builtins.js';

const ELEMENT_NODE = 1;
const DOCUMENT_NODE = 9;
const DOCUMENT_FRAGMENT_NODE = 11;

/** A member as the DOM defines it. A form's field named "matches" or "firstChild" hides the form's own. */
export const domMember = <T extends object, Name extends keyof T>(node: T, name: Name): T[Name] =>
  Reflect.get(Object.getPrototypeOf(node) as T, name, node);

/** Undefined for what is no node. A window of another origin would refuse the question, so it is not asked. */
function nodeTypeOf(value: unknown): unknown {
  return value && (value as Window).window !== value ? (value as Node).nodeType : undefined;
}

export const isNode = (value: unknown): value is Node => typeof nodeTypeOf(value) === 'number';

export const isElement = (value: unknown): value is Element => nodeTypeOf(value) === ELEMENT_NODE;

export const isDocument = (value: unknown): value is Document => nodeTypeOf(value) === DOCUMENT_NODE;

/** The host, if the node is a shadow root. A link's `host` is something else. */
export const hostOf = (node: Node): Element | undefined =>
  node.nodeType === DOCUMENT_FRAGMENT_NODE ? (node as ShadowRoot).host : undefined;

export const matches = (target: unknown, selector: string): boolean =>
  isElement(target) && domMember(target, 'matches').call(target, selector);
