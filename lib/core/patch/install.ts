import { addStrictly } from '../api/add-listener.js';
import { shareAdder, stateWithAdder, type Adder } from '../listener/adder.js';
import type { Methods, Replacement } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { Reflect } from '../support/builtins.js';
import { homeGlobal, type Global } from '../support/globals.js';
import { define } from '../support/properties.js';
import { memberOf } from '../support/values.js';
import { warnUnpatched } from '../warnings/warnings.js';
import { callSite } from '../watch/call-site.js';
import { basePrototypeOf, lockedMethodOf, METHOD_NAMES, ownsAMethod, put } from './holders.js';
import { createMethods } from './methods.js';

/** Raise it when the patched methods learn something new. Where copies meet, the highest goes on top. */
export const REVISION = 2;

/** Whether a method is one that the patch in force has put there. */
export const isPatched = (method: unknown, replacements: Replacement[]): boolean =>
  replacements.some(([, , value]) => value === method) && shared().revisions.has(method as object);

function replace(replacements: Replacement[], holder: object, name: string, value: unknown): void {
  replacements.unshift([holder, name, value, memberOf(holder, name)]);
  put(holder, name, value);
}

/** Puts a method of this copy's in place, unless one at least as new is there. */
function putOnTop(replacements: Replacement[], holder: object, name: string, method: object): void {
  const { revisions, adder } = stateWithAdder();
  const present = memberOf(holder, name) as object;
  if (isPatched(present, replacements) && (revisions.get(present) as number) >= adder.revision) return;
  revisions.set(method, adder.revision);
  replace(replacements, holder, name, method);
}

function addMembers(replacements: Replacement[], holder: Methods, global: Global): void {
  if (!memberOf(holder, 'eventadorClassicAddEventListener')) {
    replace(replacements, holder, 'eventadorClassicAddEventListener', holder.addEventListener);
    replace(replacements, holder, 'eventadorClassicRemoveEventListener', holder.removeEventListener);
  }
  function eventadorListener(this: unknown, type: unknown, callback: unknown, options: unknown): string {
    return addStrictly(
      stateWithAdder().adder,
      { target: this ?? global, type, callback, options },
      callSite(),
    );
  }
  putOnTop(replacements, holder, 'eventadorListener', eventadorListener);
}

function patch(replacements: Replacement[], holder: Methods, global: Global): void {
  addMembers(replacements, holder, global);
  const methods = createMethods(global, holder, () => replacements.length > 0);
  for (const name of METHOD_NAMES) {
    const before = holder[name];
    define(methods[name], 'length', 2);
    define(methods[name], 'toString', () => before.toString());
    putOnTop(replacements, holder, name, methods[name]);
  }
}

export function installPatch(adder: Adder, global: object = homeGlobal()): void {
  const prototype = basePrototypeOf(global);
  if (!prototype) return warnUnpatched("this global's EventTarget has no addEventListener");
  const locked = lockedMethodOf(prototype);
  if (locked) return warnUnpatched(`EventTarget.prototype.${locked} is read-only`);

  const state = shared();
  const replacements = state.patches.get(prototype) ?? [];
  shareAdder(adder);
  if (replacements.length === 0) state.installed++;
  state.patches.set(prototype, replacements);
  patch(replacements, prototype, global as Global);

  // Jest, Vitest and happy-dom give their window methods of its own, which bypass the prototype's.
  if (global === prototype || !ownsAMethod(global)) return;
  const lockedOnWindow = lockedMethodOf(global);
  if (lockedOnWindow) warnUnpatched(`the window has a read-only ${lockedOnWindow} of its own`);
  else patch(replacements, global as Methods, global as Global);
}

/**
 * Takes the patch off and ends all `upgrade` rules. Listeners go on working, and a later patch stays in place.
 * @throws TypeError if `global` is not a global object.
 */
export function uninstall(global: object = homeGlobal()): void {
  const prototype = basePrototypeOf(global) ?? global;
  const state = shared();
  const replacements = state.patches.get(prototype)?.splice(0) ?? [];
  state.rules = [];
  if (state.patches.delete(prototype)) state.installed--;
  for (const [holder, name, value, before] of replacements) {
    // A method under a later patch cannot come out. It stays, and lets calls through.
    if (memberOf(holder, name) !== value) continue;
    if (before) put(holder, name, before);
    else Reflect.deleteProperty(holder, name);
  }
}
