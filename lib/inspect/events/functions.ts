// A handler's name and place in the source. The page may drop the function before they are looked up.
import { Object, WeakMap, WeakRef } from '../../core/support/builtins.js';
import { isFunction, isString, sourceTextOf } from '../../core/support/values.js';
import type { Callback } from '../../core/watching.js';
import { functionFrame, functionFrameByText } from '../source/functions.js';
import type { Frame, Site } from '../source/index.js';
import { LONGEST_MINIFIED_NAME } from '../source/names.js';
import { scriptAt } from '../source/page-scripts.js';
import { nodeProcess } from '../source/platform.js';
import { Script } from '../source/script.js';
import { ifReadable } from './if-readable.js';

/** What is kept of a callback. A closure may hold elements, so the function itself is not. */
export interface FunctionInfo {
  /** The same for callbacks whose look-up has the same result. */
  key: string;
  /** The name that it has at run time: `Menu.handleEvent` for a listener object, and empty if it has none. */
  name: string;
  /** Its text, or that of a listener object's method. */
  text: string;
  /** Only in Node, where a function is found through the engine and not by its text. */
  reference: WeakRef<object> | undefined;
  /** The class of a listener object. */
  owner: FunctionInfo | undefined;
}

/** A function's name and place in the original source, as far as they can be had. */
export interface FunctionSource {
  name: string;
  site: Site | undefined;
}

/** Between a name and the function that it is given to there is at most this much, as in `'name': `. */
const LONGEST_ASSIGNMENT = 4;

/** An arrow that does nothing. Its line explains nothing, and a search for it would fetch every script of the page. */
const EMPTY_ARROW = /^\(\)\s*=>\s*\{\s*\}$/;

const known = new WeakMap<object, FunctionInfo>();
let serial = 0;

/** By its descriptor, so that no getter of the page's runs. */
function ownName(value: unknown): string {
  const name: unknown = ifReadable(() => Object.getOwnPropertyDescriptor(value, 'name')?.value);
  return isString(name) ? name : '';
}

function describe(fn: unknown, name: string, owner?: FunctionInfo): FunctionInfo {
  const text = isFunction(fn) ? sourceTextOf(fn) : '';
  const reference = nodeProcess && isFunction(fn) ? new WeakRef(fn) : undefined;
  return { key: reference ? `${++serial}` : `${name} ${text}`, name, text, reference, owner };
}

function describeObject(callback: EventListenerObject): FunctionInfo {
  const prototype: unknown = ifReadable(() => Object.getPrototypeOf(callback));
  const valueOf = (holder: unknown, name: string): unknown =>
    ifReadable(() => Object.getOwnPropertyDescriptor(holder, name)?.value);
  const method = valueOf(callback, 'handleEvent') ?? valueOf(prototype, 'handleEvent');
  const constructor = valueOf(prototype, 'constructor');
  const owner = isFunction(constructor) ? functionInfoOf(constructor) : undefined;
  if (!owner || owner.name === '' || owner.name === 'Object') return describe(method, 'handleEvent');
  return describe(method, `${owner.name}.handleEvent`, owner);
}

/** Never throws. */
export function functionInfoOf(callback: Callback): FunctionInfo {
  let info = known.get(callback);
  if (!info) {
    info = isFunction(callback)
      ? describe(callback, ownName(callback))
      : describeObject(callback as EventListenerObject);
    known.set(callback, info);
  }
  return info;
}

/** The text by which a library's own functions are recognised. It is empty for a listener object. */
export const textOf = (callback: Callback): string =>
  isFunction(callback) ? functionInfoOf(callback).text : '';

async function frameOf({ name, text, reference }: FunctionInfo): Promise<Frame | undefined> {
  if (!name && EMPTY_ARROW.test(text)) return undefined;
  if (!reference) return text ? functionFrameByText(text) : undefined;
  const fn = reference.deref();
  return fn && functionFrame(fn);
}

/** Whether the page has named the function at run time, as a factory may. That says more than the source's name. */
async function isNamedByPage({ name, text }: FunctionInfo, frame: Frame): Promise<boolean> {
  if (name.length <= LONGEST_MINIFIED_NAME || name === frame.site.name) return false;
  if (text.slice(0, text.search(/[({]|=>/)).includes(name)) return false;
  const script = await scriptAt(frame.script);
  const offset = script instanceof Script ? script.text.indexOf(text) : -1;
  return offset < 0 || !(script as Script).before(offset, name.length + LONGEST_ASSIGNMENT).includes(name);
}

/** Never rejects. Where the function cannot be found, its name at run time stands. */
export async function lookUpFunction(info: FunctionInfo): Promise<FunctionSource> {
  const frame = await frameOf(info);
  const site = frame?.site;
  if (info.owner) return { name: `${(await lookUpFunction(info.owner)).name}.handleEvent`, site };
  const keepsName = !frame?.site.name || (await isNamedByPage(info, frame).catch(() => true));
  return { name: keepsName ? info.name : frame.site.name, site };
}
