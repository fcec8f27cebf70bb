import type { Adder } from '../listener/adder.js';
import { OWN_METHODS } from '../native/call-native.js';
import { unusedId } from '../registry/ids.js';
import type { Callback } from '../registry/model.js';
import { CALLBACK, check } from '../support/check.js';
import { homeGlobal } from '../support/globals.js';
import { isString } from '../support/values.js';
import type { ListenerId } from '../types/listeners.js';
import { readArguments, type Given } from './arguments.js';

/** `addListener` and `eventadorListener`, once each has found its target and its call site. */
export function addStrictly(adder: Adder, given: Given, stack: string | undefined): ListenerId {
  const own = readArguments(adder, given, [given.type]);
  if (given.callback == null) return unusedId();
  check('callback', given.callback, CALLBACK);
  const { target, type, callback } = given as { target: EventTarget; type: string; callback: Callback };
  return (
    adder.add(target, type, callback, adder.adjust(target, type, own), stack, OWN_METHODS)?.id ?? unusedId()
  );
}

function sortOutOverloads(args: unknown[]): Given {
  // Two strings are a selector given as the target, which the other order would blame on the callback.
  const startsWithType = isString(args[0]) && !isString(args[1]);
  if (startsWithType) {
    const [type, callback, options, target = homeGlobal()] = args;
    return { target, type, callback, options };
  }
  const [target, type, callback, options] = args;
  return { target, type, callback, options };
}

export const addListenerWith = (adder: Adder, args: unknown[], stack: string | undefined): ListenerId =>
  addStrictly(adder, sortOutOverloads(args), stack);
