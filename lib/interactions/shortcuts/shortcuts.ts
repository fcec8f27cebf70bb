import { callSite, unlistenFor, type Unlisten } from '../../core/adding.js';
import { check, FLAG, TARGET, TIME, toNumber } from '../../core/support/check.js';
import { homeGlobal } from '../../core/support/globals.js';
import { CHECKED_BY_CORE, readFields } from '../read-fields.js';
import type { Shortcut, ShortcutCallback, ShortcutsOptions } from '../types.js';
import { readBindings } from './bindings.js';
import { keyboard } from './keyboard.js';
import { Layer } from './layer.js';

const OPTIONS = {
  target: TARGET,
  modal: FLAG,
  sequenceTimeout: TIME,
  signal: CHECKED_BY_CORE,
  group: CHECKED_BY_CORE,
};

/**
 * Opens a layer of shortcuts, and returns a function that closes it. A press runs the binding of the newest layer
 * that has one for it. Escape is left to a native dialog or popover that was opened over the layer.
 * @throws TypeError or RangeError for a bad argument or option; then nothing is registered.
 * @example const close = shortcuts({ Escape: closeDialog, 'Mod+Enter': send }, { modal: true });
 */
export function shortcuts(
  bindings: Record<string, Shortcut | ShortcutCallback>,
  options?: ShortcutsOptions,
): Unlisten {
  const {
    target = homeGlobal(),
    modal,
    sequenceTimeout = 1000,
    signal,
    group,
  } = readFields('options', options, OPTIONS);
  // A null here is a ref that is not set yet, and must not pass for the window.
  check('target', options?.target === null ? null : target, TARGET);
  const settings = {
    target,
    modal: modal ?? false,
    sequenceTimeout: toNumber(sequenceTimeout),
    signal,
    group,
  };
  const layer = new Layer(readBindings(bindings), settings, callSite());
  if (!layer.listener) return unlistenFor([]);
  keyboard().open(layer, layer.listener);
  return unlistenFor([layer.listener.id]);
}
