import { Object } from '../core/support/builtins.js';

function isHeldBelowObjectPrototype(source: object, name: string): boolean {
  let holder: object | null = source;
  while (holder !== null && holder !== Object.prototype) {
    if (Object.hasOwn(holder, name)) return true;
    holder = Object.getPrototypeOf(holder) as object | null;
  }
  return false;
}

/**
 * A field of a user's object, own or inherited, unless it only comes from a polluted `Object.prototype`.
 * Unlike `memberOf`, it keeps a value that happens to equal the one there, as `true` or `1` easily may.
 */
export function fieldOf<Source extends object, Name extends keyof Source & string>(
  source: Source | null | undefined,
  name: Name,
): Source[Name] | undefined {
  if (source == null) return undefined;
  const isPolluted = name in Object.prototype;
  return isPolluted && !isHeldBelowObjectPrototype(source, name) ? undefined : source[name];
}
