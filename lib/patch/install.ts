import { addStrictly } from '../api/add-listener.js';
import { callSite } from '../registry/call-site.js';
import type { Methods, Replacement } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { warnLocked } from '../registry/warnings.js';
import { check } from '../support/check.js';
import { homeGlobal, type Global } from '../support/globals.js';
import type { Fields } from '../support/values.js';
import { createMethods } from './methods.js';

const METHOD_NAMES = ['addEventListener', 'removeEventListener'] as const;

/** A property that is there keeps its flags, and a new one is not enumerable. */
const define = (object: object, name: string, value: unknown): boolean =>
  Reflect.defineProperty(
    object,
    name,
    Object.hasOwn(object, name) ? { value } : { value, writable: true, configurable: true },
  );

function prototypeOf(global: object): Methods {
  check('global', global, [() => (global as Global | null)?.EventTarget, 'a window or other global object']);
  return (global as Global).EventTarget.prototype as Methods;
}

const isPatchable = (holder: object): boolean =>
  METHOD_NAMES.every((name) => Object.getOwnPropertyDescriptor(holder, name)?.writable);

/**
 * Patches `addEventListener` and `removeEventListener` in a window, a same-origin frame or a worker.
 * Calling it again changes nothing, unless another patch has come since: then Eventador goes back on top.
 * @throws TypeError if `global` is not a global object.
 */
export function install(global: object = homeGlobal()): void {
  const prototype = prototypeOf(global);
  if (!isPatchable(prototype)) return warnLocked();
  const state = shared();
  const replacements: Replacement[] = state.patches.get(prototype) ?? [];

  function replace(holder: object, name: string, value: unknown): void {
    replacements.unshift([holder, name, value, (holder as Fields)[name]]);
    define(holder, name, value);
  }

  if (!replacements.length) {
    state.patches.set(prototype, replacements);
    state.installed++;
    replace(prototype, 'eventadorClassicAddEventListener', prototype.addEventListener);
    replace(prototype, 'eventadorClassicRemoveEventListener', prototype.removeEventListener);
    replace(
      prototype,
      'eventadorListener',
      function (this: EventTarget, type: string, callback: unknown, options: unknown) {
        return addStrictly(callSite(), this ?? global, type, callback, options);
      },
    );
  }

  // Jest gives its window methods of its own, which bypass the prototype's.
  for (const holder of [prototype, global].filter(isPatchable) as Methods[]) {
    const methods = createMethods(global as Global, holder, replacements);
    for (const name of METHOD_NAMES) {
      const before = holder[name];
      if (replacements.some(([, key, value]) => key === name && value === before)) continue;
      define(methods[name], 'length', 2);
      define(methods[name], 'toString', () => before.toString());
      replace(holder, name, methods[name]);
    }
  }
}

/**
 * Takes the patch off and ends all `upgrade` rules. Listeners go on working, and a later patch stays in place.
 * @throws TypeError if `global` is not a global object.
 */
export function uninstall(global: object = homeGlobal()): void {
  const prototype = prototypeOf(global);
  const state = shared();
  const replacements = state.patches.get(prototype)?.splice(0) ?? [];
  state.rules = [];
  if (state.patches.delete(prototype)) state.installed--;
  for (const [holder, name, value, before] of replacements) {
    // A method under a later patch cannot come out. It stays, and lets calls through.
    if ((holder as Fields)[name] !== value) continue;
    if (before) define(holder, name, before);
    else Reflect.deleteProperty(holder, name);
  }
}
