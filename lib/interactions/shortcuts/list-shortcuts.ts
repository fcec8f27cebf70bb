import { startsInField } from '../../inner.js';
import { Set } from '../../support/builtins.js';
import { globalOf } from '../../support/globals.js';
import { isNode } from '../../support/nodes.js';
import { focusedIn, pathFrom } from '../focus.js';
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
  return [...pathFrom(focused), view];
}

/** The bindings that a press would reach, and that no binding in `taken` comes before. Adds theirs to `taken`. */
function reachableIn({ bindings, settings: { target } }: Layer, taken: Set<string>): Binding[] {
  const path = focusPathFor(target);
  if (!path.includes(target)) return [];
  const isInField = startsInField({ composedPath: () => path });

  function claims(binding: Binding): boolean {
    const countBefore = taken.size;
    for (const sequence of binding.entry) {
      if (!isInField || runsInFields(binding, sequence)) taken.add(sequence.map(signatureOf).join(' '));
    }
    return taken.size > countBefore;
  }

  // Of two for one press, the later runs.
  return [...bindings].reverse().filter(claims).reverse();
}

/**
 * The bindings that would run now, where the focus is: the newest layer's first, each layer's as they were written.
 * @example for (const { label, description } of listShortcuts()) addRow(label, description);
 */
export function listShortcuts(): ListedShortcut[] {
  const taken = new Set<string>();
  return keyboard()
    .shownLayers()
    .flatMap((layer) => reachableIn(layer, taken))
    .map(({ keys, description }) => ({ keys, label: formatKeys(keys), description }));
}
