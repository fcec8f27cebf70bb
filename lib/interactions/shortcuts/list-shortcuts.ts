import { Map, Set } from '../../core/support/builtins.js';
import { startsInField } from '../../options/keys/index.js';
import { focusPathFor } from '../focus.js';
import { formatKeys } from '../format-keys.js';
import type { ListedShortcut } from '../types.js';
import { runsInFields, signatureOf, type Binding } from './bindings.js';
import { keyboard } from './keyboard.js';
import type { Layer } from './layer.js';

/** Which binding of a layer has each press that would reach it now. Of two for one press, the later has it. */
function ownersIn(layer: Layer, targetWithoutFocus: EventTarget | undefined): Map<string, Binding> {
  const owners = new Map<string, Binding>();
  const { target } = layer.settings;
  const path = focusPathFor(target);
  if (!path.includes(target) && target !== targetWithoutFocus) return owners;
  const isInField = startsInField({ composedPath: () => path });
  const getsEscape = keyboard().escapeTest?.(path);
  for (const binding of layer.bindings) {
    for (const sequence of binding.entry) {
      const signatures = sequence.map(signatureOf);
      if (isInField && !runsInFields(binding, sequence)) continue;
      if (signatures.includes('escape') && getsEscape?.(layer) === false) continue;
      owners.set(signatures.join(' '), binding);
    }
  }
  return owners;
}

/**
 * The bindings that would run now, where the focus is: the newest layer's first, each layer's as they were written.
 * @example for (const { label, description } of listShortcuts()) addRow(label, description);
 */
export function listShortcuts(): ListedShortcut[] {
  const layers = keyboard().shownLayers();
  const targetWithoutFocus = keyboard().targetWithoutFocus?.();
  // The oldest first, so that a newer layer's binding takes its place.
  const owners = new Map([...layers].reverse().flatMap((layer) => [...ownersIn(layer, targetWithoutFocus)]));
  const running = new Set(owners.values());
  return layers
    .flatMap(({ bindings }) => bindings.filter((binding) => running.has(binding)))
    .map(({ keys, description }) => ({ keys, label: formatKeys(keys), description }));
}
