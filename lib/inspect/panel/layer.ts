// The panel's element, and its place above all else on the page.
import { homeGlobal } from '../../core/support/globals.js';
import { isElement, isNode } from '../../core/support/nodes.js';
import { pathFrom } from '../../core/support/paths.js';
import { OwnListeners } from '../events/own-listeners.js';
import { html } from './dom.js';
import { isolateEvents } from './isolate-events.js';
import { applyStyles } from './styles.js';

/** The element that has the focus, even inside a shadow tree. */
export function focusedElement(): Element | undefined {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused ?? undefined;
}

function isModal(target: EventTarget | null): target is HTMLDialogElement {
  const isOpenDialog = isElement(target) && target.localName === 'dialog' && target.hasAttribute('open');
  return (
    isOpenDialog &&
    target.isConnected &&
    !!homeGlobal().CSS?.supports('selector(:modal)') &&
    target.matches(':modal')
  );
}

export class Layer {
  readonly host = document.createElement('eventador-panel');
  readonly root = this.host.attachShadow({ mode: 'open' });
  /** As a popover it is in the top layer, where no `z-index` covers it and no ancestor clips or moves it. */
  readonly #sheet = html('div', { class: 'layer', popover: 'manual' });
  readonly #focusChanges = new OwnListeners(() => this.keepOnTop());
  readonly #dialogChanges = new (homeGlobal().MutationObserver)(() => this.keepOnTop());
  readonly #endIsolation: () => void;
  #isMoving = false;

  /** @param isForPage picks the events in the panel that the page is to get. */
  constructor(parts: Element[], isForPage: (event: Event) => boolean) {
    this.#endIsolation = isolateEvents(this.root, isForPage);
    applyStyles(this.root);
    this.#sheet.append(...parts);
    this.root.append(this.#sheet);
    this.keepOnTop();
    // A modal dialog takes the focus as it opens.
    this.#focusChanges.add(homeGlobal(), 'focusin');
  }

  /** All that is outside the topmost modal dialog is inert, so the panel has to be inside it. */
  keepOnTop(): void {
    if (this.#isMoving) return;
    // Otherwise outside the body, whose content a framework may replace.
    const parent = this.#topmostModal() ?? document.documentElement;
    if (this.host.parentNode === parent) return;
    this.#isMoving = true;
    parent.append(this.host);
    this.#sheet.showPopover?.();
    this.#isMoving = false;
    this.#dialogChanges.disconnect();
    if (parent === document.documentElement) return;
    // The dialog may be closed or emptied, or be removed with any of its ancestors.
    for (const node of pathFrom(parent).filter(isNode)) {
      this.#dialogChanges.observe(node, { childList: true, attributeFilter: ['open'] });
    }
  }

  remove(): void {
    this.#endIsolation();
    this.#focusChanges.removeAll();
    this.#dialogChanges.disconnect();
    this.host.remove();
  }

  #topmostModal(): Element | undefined {
    const focused = focusedElement();
    const dialogs = [...document.getElementsByTagName('dialog')].reverse();
    return [...(focused ? pathFrom(focused) : []), this.host.parentNode, ...dialogs].find(isModal);
  }
}
