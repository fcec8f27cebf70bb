// A listener with extended options gives the browser a wrapper, which runs its pipeline.
import { forBrowser } from '../native/native-options.js';
import type { Option } from '../options/contract.js';
import type { Call, Listener, Watcher } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { createCall } from './pipeline.js';

function run(listener: Listener, call: Call): unknown {
  if (!listener.paused) return listener.pipeline?.(call);
  call.stoppedBy = 'paused';
  return undefined;
}

function runWatched(listener: Listener, call: Call, [watcher, ...others]: Watcher[]): unknown {
  if (!watcher) return run(listener, call);
  return watcher.around(listener, call, () => runWatched(listener, call, others));
}

export function wrap(listener: Listener, active: Option[]): void {
  const { native, type, capture } = listener;
  const state = shared();
  listener.handler = function (this: unknown, ...args) {
    if (!listener.live) return undefined;
    listener.dismissStandby?.();
    const call = createCall(args[0], this, args);
    return state.watchers.length > 0 ? runWatched(listener, call, state.watchers) : run(listener, call);
  };
  const optionNeedsCapture = active.some((option) => option.needsCapture(type));
  // Never `once`: the pipeline counts calls, where the browser would count events.
  listener.browserOptions = forBrowser({ ...native, capture: capture || optionNeedsCapture, once: false });
}
