import type { Visit } from '../path.js';
import { ifReadable } from './if-readable.js';
import { jqueryAt } from './jquery.js';
import type { Dispatcher } from './model.js';
import { reactAlong } from './react.js';

/**
 * Gives the libraries that call handlers at each visit of a path.
 * One whose insides are not as expected goes unrecognised, and so its dispatcher is listed as it is.
 */
export function dispatchersAlong(path: EventTarget[]): (visit: Visit) => Dispatcher[] {
  const reactAt = ifReadable(() => reactAlong(path));
  return (visit) => [
    ...(ifReadable(() => reactAt?.(visit)) ?? []),
    ...(ifReadable(() => jqueryAt(visit, path)) ?? []),
  ];
}
