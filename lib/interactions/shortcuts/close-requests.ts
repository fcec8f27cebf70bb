// Escape closes the browser's own top dialog or popover, unless its `keydown` is cancelled:
// https://html.spec.whatwg.org/multipage/interaction.html#close-requests
import { Observer, Observers, type Listener } from '../../core/adding.js';
import { Set, WeakMap } from '../../core/support/builtins.js';
import { globalOf } from '../../core/support/globals.js';
import { pathFrom } from '../../core/support/paths.js';
import { isModal, isOpen, isOpenPopover, isWithin, topModalIn, treesOn, type Tree } from '../top-layer.js';
import { afterThisTask, currentTask } from './tasks.js';

const SHOW_ELEMENT = 1;

/** When a dialog or popover was opened, or else first seen to be open. */
interface Opening {
  task: number;
  order: number;
}

/** Without `closedBy`, a browser ignores the attribute too. */
function closesOnEscape(element: HTMLElement): boolean {
  if (isOpenPopover(element)) return element.popover !== 'manual';
  const { closedBy } = element as { closedBy?: string };
  return closedBy === undefined ? isModal(element) : closedBy !== 'none';
}

/** The dialogs and popovers of these trees, and of the open shadow roots in them. */
function dialogsAndPopoversIn(trees: Tree[]): HTMLElement[] {
  const found: HTMLElement[] = [];
  const allTrees = new Set(trees);
  for (const tree of allTrees) {
    for (const element of tree.querySelectorAll<HTMLElement>('dialog,[popover]')) found.push(element);
    // A walker is several times as quick as a list of all elements.
    const walker = (tree.ownerDocument ?? tree).createTreeWalker(tree, SHOW_ELEMENT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const { shadowRoot } = node as Element;
      if (shadowRoot) allTrees.add(shadowRoot);
    }
  }
  return found;
}

class ToggleObserver extends Observer {
  /** `close` serves the browsers whose dialogs have no `beforetoggle`. */
  readonly types = ['beforetoggle', 'close'];
  readonly handleEvent: (event: Event) => void;

  constructor(handleEvent: (event: Event) => void) {
    super();
    this.handleEvent = handleEvent;
  }
}

/**
 * Knows which dialogs and popovers were opened after a layer. Their events do not leave a shadow root, so it also
 * looks for the open ones after each task that has opened a layer. Any that it finds later is newer than that layer.
 */
export class CloseRequests {
  readonly #openings = new WeakMap<object, Opening>();
  readonly #observers = new Observers(() => new ToggleObserver((event) => this.#noteToggle(event)));
  /** Those of this task's layers. */
  readonly #newListeners: Listener[] = [];
  #count = 0;

  /** Follows the dialogs and popovers for as long as this listener of a layer lives. */
  followFor(listener: Listener): void {
    const { document } = globalOf(listener.target);
    if (!document) return;
    this.#observers.observe(document, listener);
    if (this.#newListeners.push(listener) === 1) afterThisTask(() => this.#noteOpenAfterTask());
  }

  /** What a press of Escape along this path would close, and the task in which that was opened. */
  closedByEscape(path: EventTarget[]): { element: Element; task: number } | undefined {
    const trees = treesOn(path);
    const open = this.#findOpen(trees);
    if (open.length === 0) return undefined;
    const modal = topModalIn(trees) ?? open.filter(isModal).at(-1);
    // A modal dialog closes all popovers as it opens, except those that it is in.
    const isAboveModal = (element: Element): boolean =>
      !modal || (isOpenPopover(element) ? !isWithin(modal, element) : isWithin(element, modal));
    const above = open.filter((one) => !isModal(one) && closesOnEscape(one) && isAboveModal(one));
    const element = above.at(-1) ?? modal;
    return element && closesOnEscape(element) ? { element, task: this.#openingOf(element).task } : undefined;
  }

  #noteToggle(event: Event): void {
    const element = event.target as Element;
    // `close` comes in a later task, when the dialog may be open again.
    if (!isOpen(element)) this.#openings.delete(element);
    if ((event as ToggleEvent).newState === 'open') this.#openingOf(element);
  }

  #noteOpenAfterTask(): void {
    const listeners = this.#newListeners.splice(0).filter(({ live }) => live);
    const trees = listeners.flatMap(({ target }) =>
      treesOn([...pathFrom(target), globalOf(target).document]),
    );
    // So that one in a shadow root counts as new when it is opened again.
    for (const tree of new Set(this.#findOpen(trees).map((element) => element.getRootNode()))) {
      for (const listener of listeners) this.#observers.observe(tree, listener);
    }
  }

  /** The oldest first. */
  #findOpen(trees: Tree[]): HTMLElement[] {
    const open = [];
    for (const element of dialogsAndPopoversIn(trees)) {
      if (isOpen(element)) open.push({ element, order: this.#openingOf(element).order });
      else this.#openings.delete(element);
    }
    return open.sort((one, other) => one.order - other.order).map(({ element }) => element);
  }

  /** One that is not known yet is taken to open now. */
  #openingOf(element: Element): Opening {
    const opening = this.#openings.get(element) ?? { task: currentTask(), order: this.#count++ };
    this.#openings.set(element, opening);
    return opening;
  }
}
