// The libraries that are known. One whose insides are not as expected goes unrecognised, and its listener stands as it is.
import type { Listener } from '../../../core/watching.js';
import { textOf } from '../functions.js';
import { ifReadable } from '../if-readable.js';
import type { Visit } from '../path.js';
import { unwrap } from '../swap.js';
import { angular } from './angular.js';
import { jquery } from './jquery.js';
import { lit } from './lit.js';
import type { FoundHandler, Library, LibraryHandler, Lookup } from './model.js';
import { preact } from './preact.js';
import { react } from './react.js';
import { solid } from './solid.js';
import { svelte } from './svelte.js';
import { vue } from './vue.js';

const LIBRARIES = [react, jquery, vue, preact, svelte, solid, lit, angular];

/** A library's listener, and the app's handlers that it calls. */
export interface Dispatcher {
  library: Library;
  handlers: FoundHandler[];
}

const complete = (
  handler: LibraryHandler,
  library: Library,
  { target, capture }: Visit,
  type: string,
): FoundHandler => ({
  target,
  capture,
  type,
  ...handler,
  via: library.via,
  library,
  callback: unwrap(handler.callback),
});

export function dispatcherOf(listener: Listener, lookup: Lookup): Dispatcher | undefined {
  const text = textOf(listener.callback);
  const isInText = (mark: string): boolean => text.includes(mark);
  for (const library of LIBRARIES) {
    if (library.marks && !library.marks.some(isInText)) continue;
    const found = ifReadable(() => library.handlersOf(listener, lookup));
    if (!found) continue;
    const handlers = found.map((one) => ({ ...complete(one, library, listener, listener.type), listener }));
    return { library, handlers };
  }
  return undefined;
}

/** What can be found at a visit without looking at its listeners. */
export const libraryHandlersAt = (visit: Visit, lookup: Lookup): FoundHandler[] =>
  LIBRARIES.flatMap((library) =>
    (ifReadable(() => library.handlersAt?.(visit, lookup)) ?? []).map((one) =>
      complete(one, library, visit, one.type),
    ),
  );

/** What a dispatcher is called, given the names of its handlers: `React: save, close`. */
export function dispatcherName({ name, sharesListeners }: Library, handlerNames: string[]): string {
  if (!sharesListeners) return handlerNames.join(', ');
  return handlerNames.length === 0
    ? name
    : `${name}: ${handlerNames.map((one) => one || 'anonymous').join(', ')}`;
}
