// The two patched methods. What the browser would refuse or ignore goes to the browser just as it came.
import { isExtendedName } from '../listener/accepted.js';
import { add, applyRules } from '../listener/add.js';
import { otherNames, readOptions } from '../listener/read-options.js';
import { callSite } from '../registry/call-site.js';
import { end, ifLive } from '../registry/end.js';
import { routeThrough } from '../registry/hand-down.js';
import { isId } from '../registry/ids.js';
import type { Callback, Methods } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { find, findById, tableOf } from '../registry/tables.js';
import { warnCovered, warnIgnored, warnReact } from '../registry/warnings.js';
import type { Global } from '../support/globals.js';
import { isObject } from '../support/values.js';
import type { NativeOptions } from '../types/options.js';
import { isCovered } from './later-patch.js';

/** React marks a root, and its document, before it adds its listeners there. */
export const isReactRoot = (target: EventTarget): boolean =>
  /_reactListening/.test(Object.keys(target).join());

/** An event that React listens for on every root, and that little other code does. */
const REACT_ROOT_EVENT = 'auxclick';

/** Makes the methods that go on `holder`. Once `replacements` has been emptied, they only pass calls on. */
export function createMethods(global: Global, holder: Methods, replacements: unknown[]): Methods {
  const state = shared();
  const below: Methods = {
    addEventListener: holder.addEventListener,
    removeEventListener: holder.removeEventListener,
  };

  const route = routeThrough(below);

  const passesThrough = (target: unknown, type: unknown): unknown =>
    !replacements.length || (state.target === target && state.type === type && ++state.calls);

  // Written as methods, which like the native ones are not constructors.
  const methods: Methods = {
    addEventListener(givenType, callback, options) {
      const target = this ?? global;
      if (passesThrough(target, givenType) || !isObject(callback)) {
        // eslint-disable-next-line prefer-rest-params -- the browser must see how many there were
        return isId(callback) ? undefined : Reflect.apply(below.addEventListener, this, arguments);
      }
      const type = `${givenType}`;
      const own = readOptions(options, warnIgnored);
      let settings = applyRules(target, type, own);
      if ((own.extended || settings !== own) && isCovered(global, holder, methods.addEventListener)) {
        warnCovered();
        settings = { native: own.native };
      }
      const listener = add(target, type, callback as Callback, settings, callSite(), route);
      if (type === REACT_ROOT_EVENT && !state.ids && isReactRoot(target)) warnReact();
      return state.ids !== 'extended' || own.extended ? listener?.id : undefined;
    },

    removeEventListener(givenType, callback, options) {
      const target = this ?? global;
      const byId = isId(callback);
      if (!byId && (passesThrough(target, givenType) || !isObject(callback))) {
        // eslint-disable-next-line prefer-rest-params -- as above
        return Reflect.apply(below.removeEventListener, this, arguments);
      }
      const type = `${givenType}`;
      const capture = !!(isObject(options) ? (options as NativeOptions).capture : options);
      const listener = ifLive(
        byId ? findById(callback) : find(tableOf(target), type, callback as Callback, capture),
      );
      if (listener?.target === target && listener.type === type) {
        end(listener);
        if (state.ids !== 'extended' || otherNames(options).some(isExtendedName)) return listener.id;
      } else if (!byId)
        below.removeEventListener.call(target, type, callback, isObject(options) ? { capture } : options);
      return undefined;
    },
  };
  return methods;
}
