import { add } from '../listener/add.js';
import type { Adder } from '../listener/adder.js';
import { end, isWrapped, whenEnded } from '../registry/end.js';
import { unusedId } from '../registry/ids.js';
import type { Callback, Listener } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { Object, Set } from '../support/builtins.js';
import { CALLBACK, check } from '../support/check.js';
import { disposeSymbol } from '../support/disposal.js';
import { toList } from '../support/values.js';
import type { Unlisten } from '../types/api.js';
import type { ListenerId } from '../types/listeners.js';
import { readArguments, type Given } from './arguments.js';
import { removeListener } from './control.js';

/** It holds only ids, so keeping it keeps no target alive. */
export function unlistenFor(ids: ListenerId[]): Unlisten {
  const unlisten = (): void => ids.forEach((id) => removeListener(id));
  return Object.assign(unlisten, { ids: [...ids], [disposeSymbol()]: unlisten });
}

/** Makes a listener share the lead's count and timer, and end with it. */
function follow(lead: Listener, follower: Listener): void {
  // An `upgrade` rule may have given options to only one of the types.
  if (isWrapped(lead) && isWrapped(follower)) follower.lead = lead;
  whenEnded(lead, () => end(follower));
  whenEnded(follower, () => end(lead));
}

export function listenWith(adder: Adder, given: Given, stack: string | undefined): Unlisten {
  const types = [...new Set(toList(given.type as string))];
  const own = readArguments(adder, given, types);
  const { target, callback } = given as { target: EventTarget; callback: Callback | null };
  if (callback == null) return unlistenFor(types.map(unusedId));
  check('callback', callback, CALLBACK);
  const serialBefore = shared().serial;
  let lead: Listener | undefined;

  function addOne(oneType: string): ListenerId {
    // The target may have dispatched from inside its own method, and used up the calls.
    if (lead && !lead.live) return unusedId();
    const settings = adder.adjust(target, oneType, own);
    const listener = add(target, oneType, callback as Callback, settings, stack);
    // One that was there already keeps its own options and its own life.
    if (listener && listener.serial > serialBefore) {
      if (lead) follow(lead, listener);
      else lead = listener;
    }
    return listener?.id ?? unusedId();
  }

  try {
    return unlistenFor(types.map(addOne));
  } catch (error) {
    if (lead) end(lead);
    throw error;
  }
}
