// The one hook between the patched methods and the options. A slim copy starts with an adder that knows only plain
// listeners, which keeps the pipeline out of its bundle. Copies on a page share one, so its shape is a protocol.
import type { Patch } from '../native/later-patch.js';
import type { Configured, OptionSet } from '../options/contract.js';
import type { Callback, Listener, Route, SharedState } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { Object } from '../support/builtins.js';
import type { ReadOptions } from './read-native.js';
import type { addByShortPath } from './short-path.js';

/** The steps by which a call becomes a listener. */
export interface Adder {
  /** Where copies meet, the highest serves. */
  revision: number;
  optionSet: OptionSet;
  read: ReadOptions;
  /** Warns of likely mistakes in a call of one of Eventador's own functions. */
  warnOfMistakes(target: unknown, types: string[], options: unknown): void;
  /** Changes a call's settings as the `upgrade` rules require, and a later patch above the one that has the call. */
  adjust(target: EventTarget, type: string, own: Configured, patch?: Patch): Configured;
  add(
    target: EventTarget,
    type: string,
    callback: Callback,
    settings: Configured,
    stack: string | undefined,
    route: Route,
  ): Listener | undefined;
  /** In place of `adjust` and `add`, for the patched method's usual call. It gives undefined for any other. */
  addByShortPath?: typeof addByShortPath;
}

/** It has the patched methods' adder from the first `install` or `use` on. */
export const stateWithAdder = shared as () => SharedState & { adder: Adder };

/** Makes an adder the page's, unless that has one at least as new. Gives the page's. */
export function shareAdder(adder: Adder): Adder {
  const state = stateWithAdder();
  if (!Object.hasOwn(state, 'adder') || state.adder.revision < adder.revision) state.adder = adder;
  return state.adder;
}
