import { add } from '../listener/add.js';
import { applyRules } from '../listener/rules.js';
import { end, isWrapped, whenEnded } from '../registry/end.js';
import { unusedId } from '../registry/ids.js';
import type { Callback, Listener } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { Object, Set } from '../support/builtins.js';
import { CALLBACK, check } from '../support/check.js';
import { disposeSymbol, type Disposal } from '../support/disposal.js';
import { toList } from '../support/values.js';
import type {
  CallbackOf,
  DelegateOption,
  EventName,
  EventOf,
  InferredOptions,
  MetadataOption,
} from '../types/inference.js';
import type { ListenerId } from '../types/listeners.js';
import { callSite } from '../watch/call-site.js';
import { readArguments } from './arguments.js';
import { removeListener } from './control.js';

/** Removes what `listen` added. Calling it again does nothing. */
export type Unlisten = Disposal & {
  (): void;
  /** The listeners' ids, one for each type. */
  readonly ids: ListenerId[];
};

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

/**
 * Adds a listener, and returns a function that removes it. For a list of types it adds one for each; they share
 * one count and one timer, and end together.
 * @throws TypeError or RangeError for a bad argument or option; then nothing is registered.
 * @example useEffect(() => listen(window, 'resize', layOut, { throttle: 100 }), []);
 */
export function listen<
  T extends EventTarget,
  K extends EventName<T>,
  M extends MetadataOption = undefined,
  D extends DelegateOption = undefined,
>(
  target: T,
  type: K | readonly K[],
  callback: NoInfer<CallbackOf<T, K, M, D>> | null,
  options?: InferredOptions<NoInfer<EventOf<T, K>>, M, D> | boolean,
): Unlisten {
  const types = [...new Set(toList<string>(type))];
  const own = readArguments(target, types, options);
  if (callback == null) return unlistenFor(types.map(unusedId));
  check('callback', callback, CALLBACK);
  const stack = callSite();
  const serialBefore = shared().serial;
  let lead: Listener | undefined;

  function addOne(oneType: string): ListenerId {
    // The target may have dispatched from inside its own method, and used up the calls.
    if (lead && !lead.live) return unusedId();
    const listener = add(target, oneType, callback as Callback, applyRules(target, oneType, own), stack);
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
