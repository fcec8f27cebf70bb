// The two patched methods. What the browser would refuse or ignore goes to the browser just as it came.
/* eslint-disable prefer-rest-params -- the browser must see how many arguments there were */
import { stateWithAdder } from '../listener/adder.js';
import { otherNames } from '../listener/read-native.js';
import { isOwnCall, routeThrough } from '../native/call-native.js';
import { isTrialCall, type Patch } from '../native/later-patch.js';
import { end } from '../registry/end.js';
import { findByCallback, findLive } from '../registry/find.js';
import { isId } from '../registry/ids.js';
import type { Callback, Listener, Methods, Removal, Route } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { Object, Reflect } from '../support/builtins.js';
import { isWindowOrWorker, type Global } from '../support/globals.js';
import { isObject, memberOf } from '../support/values.js';
import type { NativeOptions } from '../types/options.js';
import { callSite } from '../watch/call-site.js';
import { proxyOf } from './happy-dom.js';
import { createReactDetector } from './react.js';

/** The type, the callback and the options. Firefox takes a fourth. */
const STANDARD_ARGUMENTS = 3;

/** Node's own modules pass options with symbol keys. Their listeners are left alone, as some are held weakly. */
const isNodesOwn = (options: unknown): boolean =>
  isObject(options) && Object.getOwnPropertySymbols(options).length > 0;

const captureOf = (options: unknown): boolean =>
  isObject(options) ? !!(options as NativeOptions).capture : !!options;

const withFurtherArguments = (below: Methods, [, , given, ...further]: unknown[]): Methods => ({
  ...below,
  addEventListener(type, handler, options) {
    below.addEventListener.call(this, type, handler, options ?? given, ...further);
  },
});

function findById(id: string, target: EventTarget, type: string): Listener | undefined {
  const listener = findLive(id);
  return listener?.target === target && listener.type === type ? listener : undefined;
}

/** Whether an option of this name makes a call an extended one, with no other beside it. */
const isExtendedName = (name: PropertyKey): boolean =>
  stateWithAdder().adder.optionSet.some((option) => option.name === name && option.onlyBeside.length === 0);

function givesId(isExtendedCall: boolean): boolean {
  const { ids } = shared();
  return ids === 'extended' ? isExtendedCall : ids !== 'never';
}

/** Ends the listener that a call of `removeEventListener` has found, and gives that call's result. */
function remove(listener: Listener | undefined, options: unknown): string | undefined {
  if (!listener) return undefined;
  end(listener);
  // Only this mode has a reason to look into the options, which a Proxy would notice.
  const isExtendedCall = shared().ids === 'extended' && otherNames(options).some(isExtendedName);
  return givesId(isExtendedCall) ? listener.id : undefined;
}

/** Makes the methods that go on `holder`. Once they are no longer in force, they only pass calls on. */
export function createMethods(global: Global, holder: Methods, isInForce: () => boolean): Methods {
  const state = stateWithAdder();
  const lookForReact = createReactDetector(global);
  const isServer = !isWindowOrWorker(global);
  const below: Methods = {
    addEventListener: holder.addEventListener,
    removeEventListener: holder.removeEventListener,
  };
  // Node warns of a leak at ten listeners, and would count the notifiers of `once`.
  const usualRoute = routeThrough(below, !isServer);
  const routeFor = (args: unknown[]): Route => routeThrough(withFurtherArguments(below, args), !isServer);

  const isHappyDom = memberOf(global, 'happyDOM') !== undefined;

  function targetOf(receiver: EventTarget | undefined): EventTarget {
    const target = receiver ?? global;
    return isHappyDom && isObject(target) ? proxyOf(target) : target;
  }

  function isOursToHandle(target: EventTarget, type: unknown, callback: unknown): callback is Callback {
    // happy-dom serves the `signal` option with a listener of its own, during `callNative`.
    if (isHappyDom && type === 'abort' && state.target !== undefined) return false;
    return isObject(callback) && isObject(target) && isInForce() && !isOwnCall(target, type);
  }

  // Written as methods, which like the native ones are not constructors.
  const methods: Methods = {
    addEventListener(givenType, callback, options) {
      const target = targetOf(this);
      if (!isOursToHandle(target, givenType, callback) || (isServer && isNodesOwn(options))) {
        if (isId(callback) || isTrialCall()) return undefined;
        return Reflect.apply(below.addEventListener, this, arguments);
      }
      const type = `${givenType}`;
      const { adder } = state;
      const own = adder.read(options, 'lenient');
      const route = arguments.length > STANDARD_ARGUMENTS ? routeFor([...arguments]) : usualRoute;
      const listener =
        adder.addByShortPath?.(target, type, callback, own, route) ??
        adder.add(
          target,
          type,
          callback,
          adder.adjust(target, type, own, patch),
          callSite(target, type, callback),
          route,
        );
      if (state.ids === undefined) lookForReact(target, type);
      return givesId(own.extended !== undefined) ? listener?.id : undefined;
    },

    removeEventListener(givenType, callback, options) {
      const target = targetOf(this);
      if (!isOursToHandle(target, givenType, callback)) {
        if (isId(callback)) return remove(findById(callback, target, `${givenType}`), options);
        return Reflect.apply(below.removeEventListener, this, arguments);
      }
      const type = `${givenType}`;
      const capture = captureOf(options);
      const listener = findByCallback(target, type, callback, capture);
      if (listener) return remove(listener, options);
      // It may have been added before the patch came. The browser gets a copy, so that a getter runs once.
      below.removeEventListener.call(target, type, callback, isObject(options) ? { capture } : options);
      if (state.watchers.length === 0) return undefined;
      const removal: Removal = { target, type, callback, capture, stack: callSite(target, type, callback) };
      for (const watcher of state.watchers) watcher.missed(removal);
      return undefined;
    },
  };
  const patch: Patch = { global, holder, method: methods.addEventListener };
  return methods;
}
