import {
  addUnlisted,
  addWeakMember,
  pageWide,
  removeUnlisted,
  whenCollected,
  whenEnded,
  type Listener,
} from '../../core/adding.js';
import { Set, WeakMap, WeakRef, WeakSet } from '../../core/support/builtins.js';
import { globalOf } from '../../core/support/globals.js';
import { isElement } from '../../core/support/nodes.js';
import { pathOf } from '../../core/support/paths.js';
import { PerTarget } from '../../core/support/per-target.js';
import { withArguments } from '../../core/support/values.js';
import {
  flagOf,
  MODIFIERS,
  readInput,
  startsInField,
  type InputState,
  type KeyTracker,
} from '../../options/keys/index.js';
import { focusPathFor } from '../focus.js';
import { recordings } from '../recordings.js';
import { isWithin } from '../top-layer.js';
import { ChordNode, type Candidate } from './chord-tree.js';
import { CloseRequests } from './close-requests.js';
import type { Layer } from './layer.js';
import {
  findTopModal,
  followFocus,
  hasLostFocus,
  isHiddenBy,
  type PathFor,
  type TopModal,
} from './modals.js';
import { SequenceRunner, type KeyPress } from './sequence.js';
import { currentTask, markTask } from './tasks.js';

/** Oldest first. Weak, so that an element that is dropped with its layer open is still collected. */
type Layers = Set<WeakRef<Layer>>;

/** What the layers of one target share. */
interface TargetLayers {
  tree: ChordNode;
  /** The listeners of the layers that need this target's presses. */
  users: Set<WeakRef<Listener>>;
  tracker: KeyTracker | undefined;
}

const removeLayer = (layers: Layers, reference: WeakRef<Layer>): void => void layers.delete(reference);

function addLayer(layer: Layer, listener: Listener, layers: Layers): void {
  const reference = new WeakRef(layer);
  // A closure might hold the layer.
  const leave = withArguments(removeLayer, layers, reference);
  layers.add(reference);
  whenEnded(listener, leave);
  whenCollected(layer, leave);
}

const newestFirst = (layers: Layers): Layer[] =>
  [...layers].reverse().flatMap((layer) => layer.deref() ?? []);

const bindsEscape = ({ bindings }: Layer): boolean =>
  bindings.some(({ entry }) => entry.flat(2).includes('escape'));

const isPlainEscape = ({ press, event }: InputState): boolean =>
  press.key === 'escape' && !MODIFIERS.some((name) => flagOf(event, name));

/** The top modal layer's target, if the focus has fallen out of it. It gets the presses all the same. */
function lostFocusTarget(top: TopModal | undefined, pathFor: PathFor): EventTarget | undefined {
  const target = top?.layer.settings.target;
  return target && hasLostFocus(target, pathFor(target)) ? target : undefined;
}

/**
 * The layers of a page, and the two listeners that all the layers of a target share.
 * Version 1.1 calls `open` and `shownLayers`, so they keep their names, and must take its layers too.
 */
class Keyboard {
  readonly #sequence = new SequenceRunner();
  readonly #closeRequests = new CloseRequests();
  readonly #recordings = recordings();
  readonly #all: Layers = new Set();
  readonly #modal: Layers = new Set();
  readonly #byTarget = new PerTarget<TargetLayers>();
  #newestRank = 0;
  /** The presses that have not been dealt with yet, each with the rank of the newest layer as it came in. */
  readonly #arrivals = new WeakMap<Event, number>();
  /** An event stays cancelled when a script dispatches it again, which is no sign that the page has taken it. */
  readonly #cancelledHere = new WeakSet<Event>();

  open(layer: Layer, listener: Listener): void {
    const { target, modal } = layer.settings;
    const targetLayers = this.#listenOn(target, listener);
    targetLayers.tree.add(layer);
    targetLayers.tracker = layer.tracker ?? targetLayers.tracker;
    this.#newestRank = layer.rank;
    addLayer(layer, listener, this.#all);
    if (modal) addLayer(layer, listener, this.#modal);
    whenEnded(listener, () => {
      targetLayers.tree.remove(layer);
      this.#sequence.forgetClosedLayers();
    });

    const isDialog = modal && isElement(target);
    const hasEscape = bindsEscape(layer);
    if (isDialog) {
      // The presses that are made after the focus has fallen out of the target do not pass it.
      this.#listenOn(globalOf(target), listener);
      followFocus(listener);
    }
    if (hasEscape) this.#closeRequests.followFor(listener);
    if (isDialog || hasEscape) layer.task = markTask();
  }

  /** The layers that are neither paused nor hidden, newest first. */
  shownLayers(): Layer[] {
    const top = this.#topModal(focusPathFor);
    return newestFirst(this.#all).filter((layer) => layer.isActive && !isHiddenBy(top, layer));
  }

  /** The target that would get a press now although the focus is not in it. */
  targetWithoutFocus(): EventTarget | undefined {
    return lostFocusTarget(this.#topModal(focusPathFor), focusPathFor);
  }

  /** Gives a test of whether a layer lies over what Escape would close. It searches the page at most once. */
  escapeTest(path: EventTarget[]): (layer: Layer) => boolean {
    let found: [ReturnType<CloseRequests['closedByEscape']>] | undefined;
    return ({ task, settings }) => {
      if (task === undefined || task === currentTask()) return true;
      const [top] = (found ??= [this.#closeRequests.closedByEscape(path)]);
      return !top || task >= top.task || isWithin(settings.target, top.element);
    };
  }

  readonly #noteArrival = (event: Event): void => {
    this.#arrivals.set(event, this.#newestRank);
  };

  /** The first target that a press bubbles to deals with it for all, so that a layer's age counts and not its place. */
  handleEvent(event: KeyboardEvent): void {
    const newestRank = this.#arrivals.get(event);
    if (newestRank === undefined) return;
    this.#arrivals.delete(event);
    const keyPress = this.#readPress(event, newestRank);
    if (!keyPress || this.#recordings.taken.has(event)) return;
    const wasCancelled = event.defaultPrevented;
    this.#sequence.press(keyPress);
    if (!wasCancelled && event.defaultPrevented) this.#cancelledHere.add(event);
  }

  #readPress(event: KeyboardEvent, newestRank: number): KeyPress | undefined {
    const path = pathOf(event);
    const pathFor = (): EventTarget[] => path;
    let top = this.#topModal(pathFor);
    const targets = [lostFocusTarget(top, pathFor), ...path]
      .map((target) => target && this.#byTarget.get(target))
      .filter((targetLayers) => targetLayers !== undefined);
    const input = readInput(event, targets.find(({ tracker }) => tracker)?.tracker);
    if (!input) return undefined;

    // Such a press runs nothing, but still breaks off a sequence.
    const isTakenByPage = event.defaultPrevented && !this.#cancelledHere.has(event);
    const isInField = startsInField(event);
    const mayTake = isPlainEscape(input) ? this.escapeTest(path) : undefined;
    const reaches = ({ layer, inFields }: Candidate): boolean =>
      !isTakenByPage &&
      (inFields || !isInField) &&
      this.#recordings.count === 0 &&
      // The press that opened a dialog is still on its way to the window, and is not meant for the dialog.
      layer.rank <= newestRank &&
      !layer.wasOpenedBy(event) &&
      layer.isActive &&
      !isHiddenBy(top, layer) &&
      (mayTake?.(layer) ?? true);
    const refresh = (): void => void (top = this.#topModal(pathFor));
    return { event, input, trees: targets.map(({ tree }) => tree), reaches, refresh };
  }

  #topModal(pathFor: PathFor): TopModal | undefined {
    return this.#modal.size > 0 ? findTopModal(newestFirst(this.#modal), pathFor) : undefined;
  }

  /** Listens for as long as any listener that has asked for it lives. */
  #listenOn(target: EventTarget, listener: Listener): TargetLayers {
    const targetLayers = this.#byTarget.get(target) ?? {
      tree: new ChordNode(),
      users: new Set(),
      tracker: undefined,
    };
    const { users } = targetLayers;
    this.#byTarget.set(target, targetLayers);
    addUnlisted(target, 'keydown', this.#noteArrival, true);
    addUnlisted(target, 'keydown', this);
    addWeakMember(listener, users, withArguments(this.#stopListening, new WeakRef(target), users));
    return targetLayers;
  }

  readonly #stopListening = (reference: WeakRef<EventTarget>, users: TargetLayers['users']): void => {
    const target = reference.deref();
    // A frame's window may show another page by now, with layers of its own.
    if (!target || (this.#byTarget.get(target)?.users ?? users) !== users) return;
    this.#byTarget.delete(target);
    removeUnlisted(target, 'keydown', this.#noteArrival, true);
    removeUnlisted(target, 'keydown', this);
  };
}

/** The page's keyboard is version 1.1's if that has asked first, and then has only these methods. */
type AnyKeyboard = Pick<Keyboard, 'open' | 'shownLayers'> & Partial<Keyboard>;

/** All copies of the entry on a page share it, so that one press runs one binding. */
export const keyboard = (): AnyKeyboard => pageWide('keyboard', () => new Keyboard());
