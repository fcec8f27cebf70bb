// The browser ignores a listener that is added again. But the first may have been removed behind our back, as by
// `document.open()`, and nothing tells. So a repeat still goes to the browser, and must work if it is the only one.
import { forBrowser } from '../native/native-options.js';
import { end, whenEnded } from '../registry/end.js';
import type { Listener, Settings } from '../registry/model.js';
import { warnRepeated } from '../warnings/warnings.js';
import { callBack } from './pipeline.js';
import { sameOptions } from './same-options.js';

/**
 * The wrapper must not come back with its old options. A standby goes after it instead, and the wrapper dismisses
 * that at the next event. If the standby is called, the wrapper has gone, and the repeat takes its place.
 */
function addStandby(existing: Listener, repeat: Settings, addAnew: () => Listener | undefined): void {
  const { route, target, type } = existing;
  const options = forBrowser({ ...repeat.native, capture: existing.browserOptions?.capture, once: false });

  function standby(this: EventTarget, event: Event): void {
    end(existing);
    const successor = addAnew();
    if (!successor) return;
    // The browser does not call what is added during a dispatch, so this event is ours to pass on.
    if (!successor.pipeline && repeat.native.once) end(successor);
    callBack(successor.handler, this, [event]);
  }

  function dismiss(): void {
    if (existing.dismissStandby !== dismiss) return;
    existing.dismissStandby = undefined;
    route.remove(target, type, standby, options);
  }

  route.add(target, type, standby, options);
  existing.dismissStandby = dismiss;
  whenEnded(existing, dismiss);
}

export function addAgain(existing: Listener, repeat: Settings, addAnew: () => Listener | undefined): void {
  const { route, target, type } = existing;
  const isSameExtended = sameOptions({ ...existing.extended }, { ...repeat.extended });
  const isSame = isSameExtended && !existing.native.once === !repeat.native.once;
  if (existing.pipeline && !isSame && !existing.dismissStandby) addStandby(existing, repeat, addAnew);
  else {
    // With null in the place of the handler, the browser only checks the call.
    const isOff = existing.paused || existing.dismissStandby;
    const options = forBrowser({ ...repeat.native, capture: existing.browserOptions?.capture });
    if (existing.pipeline) options.once = false;
    route.add(target, type, isOff ? null : existing.handler, options);
  }
  if (isSameExtended || existing.warned) return;
  existing.warned = true;
  warnRepeated(type);
}
