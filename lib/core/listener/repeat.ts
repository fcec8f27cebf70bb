// The browser ignores a listener that is added again. But the first may have been removed without notice, as by
// `document.open()`. So a repeat still goes to the browser, and must work if it is the only one.
import { forBrowser } from '../native/native-options.js';
import { end, isWrapped, whenEnded } from '../registry/end.js';
import type { Listener, Settings } from '../registry/model.js';
import { extract, insert } from '../registry/tables.js';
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
    // The repeated call has already returned the old id.
    extract(successor);
    insert(successor.table, successor, existing.serial);
    // The browser does not call what is added during a dispatch, so this event is ours to pass on.
    if (!isWrapped(successor) && isOnce(repeat)) end(successor);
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

const hasSameExtended = (first: Settings, second: Settings): boolean =>
  sameOptions({ ...first.extended }, { ...second.extended });

const isOnce = ({ native }: Settings): boolean => !!native.once;

/** Gives the browser the existing handler again. With null in its place, the browser only checks the call. */
function offerAgain(existing: Listener, repeat: Settings): void {
  const { route, target, type, handler, browserOptions } = existing;
  const mustStayOff = existing.paused === true || existing.dismissStandby !== undefined;
  const ofWrapper = isWrapped(existing) ? { once: false } : {};
  const options = forBrowser({ ...repeat.native, capture: browserOptions?.capture, ...ofWrapper });
  route.add(target, type, mustStayOff ? null : handler, options);
}

export function addAgain(existing: Listener, repeat: Settings, addAnew: () => Listener | undefined): void {
  const extendedDiffer = !hasSameExtended(existing, repeat);
  const optionsDiffer = extendedDiffer || isOnce(existing) !== isOnce(repeat);
  const needsStandby = optionsDiffer && isWrapped(existing) && !existing.dismissStandby;
  if (needsStandby) addStandby(existing, repeat, addAnew);
  else offerAgain(existing, repeat);
  if (extendedDiffer && !existing.warned) {
    existing.warned = true;
    warnRepeated(existing.type);
  }
}
