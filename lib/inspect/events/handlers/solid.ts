// Solid has one listener on the document for each common type, which calls `$$click` and the like along the path.
import { TypeError } from '../../../core/support/builtins.js';
import { isFunction, memberOf } from '../../../core/support/values.js';
import { textOf } from '../functions.js';
import { replaceAt } from '../swap.js';
import type { Library, LibraryHandler } from './model.js';

/** Solid 2 keeps its handlers under other names. */
const isDispatcher = (text: string): boolean => /["'`]\$\$/.test(text);

/** At a portal, Solid leaves the browser's path for the place where the portal was written. */
function nodesAlong(path: EventTarget[]): unknown[] {
  const portal = path.findIndex((node) => memberOf(node, '_$host'));
  // Solid stops short of the document and the window.
  if (portal < 0) return path.slice(0, -2);
  const nodes: unknown[] = path.slice(0, portal);
  let node: unknown = path[portal];
  for (; node; node = memberOf(node, '_$host') || memberOf(node, 'parentNode') || memberOf(node, 'host')) {
    if (nodes.includes(node)) throw new TypeError('The portals form a circle.');
    nodes.push(node);
  }
  return nodes;
}

function handlerOn(node: unknown, key: string): LibraryHandler[] {
  const callback = memberOf(node, key);
  if (!callback || memberOf(node, 'disabled')) return [];
  if (!isFunction(callback)) throw new TypeError('A handler is no function.');
  return [{ callback, target: node as EventTarget, replace: replaceAt(node as object, key) }];
}

export const solid: Library = {
  via: 'solid',
  name: 'Solid',
  marks: ['_$host'],
  sharesListeners: true,
  handlersOf: ({ callback, type }, { path }) =>
    isDispatcher(textOf(callback))
      ? nodesAlong(path).flatMap((node) => handlerOn(node, `$$${type}`))
      : undefined,
};
