import { Object } from '../support/builtins.js';
import { define } from '../support/properties.js';
import type { NativeOptions } from '../types/options.js';

/** In the order in which the browser reads them: https://webidl.spec.whatwg.org/#js-dictionary */
export const NATIVE_NAMES = ['capture', 'once', 'passive', 'signal'];

/** A prototype that passes on all of `base` but the browser's four options. */
export function hidingNativeOptions(base: object): object {
  const prototype = Object.create(base) as object;
  for (const name of NATIVE_NAMES) define(prototype, name, undefined);
  return prototype;
}

const ORDINARY = hidingNativeOptions(Object.prototype);

/** A copy to give to the browser, or to an earlier patch. A polluted `Object.prototype` lends it no option. */
export const forBrowser = (options?: NativeOptions, prototype = ORDINARY): NativeOptions =>
  Object.assign(Object.create(prototype) as NativeOptions, options);
