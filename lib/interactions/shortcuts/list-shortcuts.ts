import { Map, Set } from '../../core/support/builtins.js';
import { globalOf } from '../../core/support/globals.js';
import { isNode } from '../../core/support/nodes.js';
import { pathFrom } from '../../core/support/paths.js';
import { startsInField } from '../../options/keys/index.js';
import { focusedIn } from '../focus.js';
import { formatKeys } from '../format-keys.js';
import type { ListedShortcut } from '../types.js';
import { runsInFields, signatureOf, type Binding } from './bindings.js';
import { keyboard } from './keyboard.js';
import type { Layer } from './layer.js';

/** The way that a press would take just now, as far as this target can see it. */
function focusPathFor(target: EventTarget): EventTarget[] {
  const view = globalOf(target);
  const focused =
    focusedIn(isNode(target) ? target.getRootNode() : view.document) ?? focusedIn(view.document);
  return pathFrom(focused ?? view);
}

/** Which binding of a layer has each press that would reach it now. Of two for one press, the later has it. */
function ownersIn({ bindings, settings: { target } }: Layer): Map<string, Binding> {
  const owners = new Map<string, Binding>();
  const path = focusPathFor(target);
  if (!path.includes(target)) return owners;
  const isInField = startsInField({ composedPath: () => path });
  for (const binding of bindings) {
    const sequences = binding.entry.filter((sequence) => !isInField || runsInFields(binding, sequence));
    for (const sequence of sequences) owners.set(sequence.map(signatureOf).join(' '), binding);
  }
  return owners;
}

/**
 * The bindings that would run now, where the focus is: the newest layer's first, each layer's as they were written.
 * @example for (const { label, description } of listShortcuts()) addRow(label, description);
 */
export function listShortcuts(): ListedShortcut[] {
  const layers = keyboard().shownLayers();
  // The oldest first, so that a newer layer's binding takes its place.
  const owners = new Map([...layers].reverse().flatMap((layer) => [...ownersIn(layer)]));
  const running = new Set(owners.values());
  return layers
    .flatMap(({ bindings }) => bindings.filter((binding) => running.has(binding)))
    .map(({ keys, description }) => ({ keys, label: formatKeys(keys), description }));
}
