// A repeat of a listener, where either has a wrapper. It must work even if the first was removed without notice.
import { forBrowser } from '../native/native-options.js';
import { end, isWrapped, whenEnded } from '../registry/end.js';
import type { Listener, Settings } from '../registry/model.js';
import { extract, insert } from '../registry/tables.js';
import { warnRepeated } from '../warnings/warnings.js';
import { offerAgain } from './add-plain.js';
import { callBack } from './call-back.js';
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
