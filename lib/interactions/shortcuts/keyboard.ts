import {
  addUnlisted,
  pageWide,
  removeUnlisted,
  whenCollected,
  whenEnded,
  type Listener,
} from '../../core/adding.js';
import { WeakMap, WeakRef } from '../../core/support/builtins.js';
import { pathOf } from '../../core/support/paths.js';
import { PerTarget } from '../../core/support/per-target.js';
import { withArguments } from '../../core/support/values.js';
import { readInput, startsInField, type KeyTracker } from '../../options/keys/index.js';
import { recordings } from '../recordings.js';
import type { Layer } from './layer.js';
import { SequenceRunner } from './sequence.js';
import { ChordNode, type Candidate } from './chord-tree.js';

/** Newest first. Weak, so that an element that is dropped with its layer open is still collected. */
type Layers = WeakRef<Layer>[];

/** What the layers of one target share. */
interface TargetLayers {
  tree: ChordNode;
  layerCount: number;
  tracker: KeyTracker | undefined;
}

function removeLayer(layers: Layers, reference: WeakRef<Layer>): void {
  const index = layers.indexOf(reference);
  if (index >= 0) layers.splice(index, 1);
}

function addLayer(layer: Layer, listener: Listener, layers: Layers): void {
  const reference = new WeakRef(layer);
  // A closure might hold the layer.
  const leave = withArguments(removeLayer, layers, reference);
  layers.unshift(reference);
  whenEnded(listener, leave);
  whenCollected(layer, leave);
}

/** The layers of a page, and the two listeners that all the layers of a target share. */
class Keyboard {
  readonly #sequence = new SequenceRunner();
  readonly #recordings = recordings();
  readonly #all: Layers = [];
  readonly #modal: Layers = [];
  readonly #byTarget = new PerTarget<TargetLayers>();
  #newestRank = 0;
  /** The presses that have not been dealt with yet, each with the rank of the newest layer as it came in. */
  readonly #arrivals = new WeakMap<Event, number>();

  open(layer: Layer, listener: Listener): void {
    const { target, modal } = layer.settings;
    const targetLayers = this.#byTarget.get(target) ?? {
      tree: new ChordNode(),
      layerCount: 0,
      tracker: undefined,
    };
    this.#byTarget.set(target, targetLayers);
    targetLayers.tree.add(layer);
    targetLayers.layerCount++;
    targetLayers.tracker = layer.tracker ?? targetLayers.tracker;
    this.#newestRank = layer.rank;
    addUnlisted(target, 'keydown', this.#noteArrival, true);
    addUnlisted(target, 'keydown', this);
    addLayer(layer, listener, this.#all);
    if (modal) addLayer(layer, listener, this.#modal);
    whenEnded(listener, () => this.#close(layer, targetLayers));
  }

  /** The layers that are neither paused nor hidden, newest first. */
  shownLayers(): Layer[] {
    return this.#all.flatMap((layer) => layer.deref() ?? []).filter((layer) => this.#isShown(layer));
  }

  readonly #noteArrival = (event: Event): void => {
    this.#arrivals.set(event, this.#newestRank);
  };

  /** The first target that a press bubbles to deals with it for all, so that a layer's age counts and not its place. */
  handleEvent(event: KeyboardEvent): void {
    const newestRank = this.#arrivals.get(event);
    if (newestRank === undefined) return;
    this.#arrivals.delete(event);
    const targetsOnPath = pathOf(event)
      .map((target) => this.#byTarget.get(target))
      .filter((targetLayers) => targetLayers !== undefined);
    const input = readInput(event, targetsOnPath.find(({ tracker }) => tracker)?.tracker);
    if (!input || this.#recordings.taken.has(event)) return;
    const isInField = startsInField(event);
    // The press that opened a dialog is still on its way to the window, and is not meant for the dialog.
    const reaches = ({ layer, inFields }: Candidate): boolean =>
      (inFields || !isInField) && layer.rank <= newestRank && this.#mayReceive(layer, event);
    this.#sequence.press({ event, input, trees: targetsOnPath.map(({ tree }) => tree), reaches });
  }

  #close(layer: Layer, targetLayers: TargetLayers): void {
    const { target } = layer.settings;
    targetLayers.tree.remove(layer);
    this.#sequence.forgetClosedLayers();
    if (--targetLayers.layerCount > 0) return;
    this.#byTarget.delete(target);
    removeUnlisted(target, 'keydown', this.#noteArrival, true);
    removeUnlisted(target, 'keydown', this);
  }

  #mayReceive(layer: Layer, event: Event): boolean {
    return this.#recordings.count === 0 && this.#isShown(layer) && !layer.wasOpenedBy(event);
  }

  #isShown(layer: Layer): boolean {
    if (!layer.isActive) return false;
    for (const reference of this.#modal) {
      const modal = reference.deref();
      if (modal?.hidesOlder) return layer.rank >= modal.rank;
    }
    return true;
  }
}

/** All copies of the entry on a page share it, so that one press runs one binding. */
export const keyboard = (): Keyboard => pageWide('keyboard', () => new Keyboard());
