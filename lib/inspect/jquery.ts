// jQuery gives a target one native listener for each type, and keeps the handlers behind it in lists of its own.
import { Object } from '../core/support/builtins.js';
import { homeGlobal, isWindow } from '../core/support/globals.js';
import { isObject, memberOf, type Fields } from '../core/support/values.js';

/** What jQuery keeps for one type of one call of `.on`. */
export interface JQueryHandler {
  handler: EventListener;
  /** The type as it was given: `mouseenter`, in the list for `mouseover`. */
  origType: string;
  selector?: string;
  /** False for a handler that jQuery has added for itself. */
  namespace: string | false;
}

/** What one copy of jQuery keeps for one target. */
export interface JQueryData {
  /** The callback of its native listeners. */
  handle: EventListener;
  events: Record<string, JQueryHandler[]>;
}

const isExpando = (name: string): boolean => name.startsWith('jQuery');

const isData = (value: unknown): value is JQueryData => isObject(memberOf(value, 'events'));

/** jQuery 1 gives a node only a number, which leads into a table that is in reach if jQuery is a global. */
function lookUp(expando: string, key: number): unknown {
  // Not by `find`: webpack's own minifier inlines this function, and gives a callback's parameter the name of `expando`.
  for (const name of ['jQuery', '$']) {
    const copy = memberOf(homeGlobal(), name);
    if (memberOf(copy, 'expando') === expando) return memberOf(memberOf(copy, 'cache'), `${key}`);
  }
  return undefined;
}

function dataOn(holder: object): JQueryData[] {
  return Object.getOwnPropertyNames(holder)
    .filter(isExpando)
    .map((expando) => {
      const value = (holder as Fields)[expando];
      return typeof value === 'number' ? lookUp(expando, value) : value;
    })
    .filter(isData);
}

/** Under Vitest `window` is Node's global, which stands in for the DOM's window and so is what jQuery marks. */
function holderFor(target: EventTarget): object {
  const home = homeGlobal();
  return isWindow(target) && target.document === home.document ? home : target;
}

/** The data of each copy of jQuery that handles events on a target. */
export function jqueryDataOf(target: EventTarget): JQueryData[] {
  try {
    return dataOn(holderFor(target));
  } catch {
    // A frame's window that has gone to another origin.
    return [];
  }
}

/** Whether jQuery has added it for itself, to let `.trigger` go through the browser's own focus, blur or click. */
export const isJQuerysOwn = ({ namespace, handler }: JQueryHandler): boolean =>
  namespace === false || Object.getOwnPropertyDescriptor(handler, 'name')?.value === 'returnTrue';
