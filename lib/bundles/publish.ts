import { isFunction, type Fields } from '../support/values.js';

const global = globalThis as { Eventador?: Fields };

/** The global that an earlier script has defined. An element whose id is "Eventador" is not that. */
export const publishedGlobal = (): Fields | undefined =>
  isFunction(global.Eventador?.addListener) ? global.Eventador : undefined;

/** Puts members on the `Eventador` global, and keeps those that an earlier script put there. */
export function publish(members: object): void {
  const published = publishedGlobal() ?? {};
  global.Eventador = Object.assign(published, members, { ...published });
}
