import { isFirstReleaseGlobal } from '../core/registry/first-release.js';
import { Object, root } from '../core/support/builtins.js';
import { isFunction, memberOf, type Fields } from '../core/support/values.js';

const global = root as { Eventador?: Fields };

/** The global that an earlier script has defined. An element whose id is "Eventador" is not that. */
export const publishedGlobal = (): Fields | undefined =>
  isFunction(memberOf(global.Eventador, 'addListener')) ? global.Eventador : undefined;

/** Puts members on the `Eventador` global. Those of an earlier script stay, unless that was 1.0. */
export function publish(members: object): void {
  const published = publishedGlobal() ?? {};
  const kept = isFirstReleaseGlobal(published) ? {} : { ...published };
  global.Eventador = Object.assign(published, members, kept);
}
