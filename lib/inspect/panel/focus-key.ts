// One key takes the focus from the page to the panel and back, each time to where it last was.
import { WeakRef } from '../../core/support/builtins.js';
import { homeGlobal } from '../../core/support/globals.js';
import { OwnListeners } from '../events/own-listeners.js';
import { focusedElement } from './layer.js';

/** Browsers, and apps such as editors, move between their panes with it. */
export const FOCUS_KEY = 'F6';

const FOCUSABLE =
  'a[href], button, input, select, textarea, summary, [contenteditable], [tabindex]:not([tabindex="-1"])';

/** Gives whether one of them took it. */
function focusFirst(candidates: (Element | undefined)[]): boolean {
  return candidates.some((element) => {
    (element as HTMLElement | undefined)?.focus?.();
    return element !== undefined && focusedElement() === element;
  });
}

export class FocusKey {
  readonly #root: ShadowRoot;
  readonly #listeners = new OwnListeners((event) => this.#onEvent(event), { capture: true, passive: false });
  #inPage: WeakRef<Element> | undefined;
  #inPanel: Element | undefined;

  constructor(root: ShadowRoot) {
    this.#root = root;
    this.#noteFocus();
    for (const type of ['keydown', 'focusin']) this.#listeners.add(homeGlobal(), type);
  }

  toPanel(): void {
    const root = this.#root;
    focusFirst([this.#inPanel, ...root.querySelectorAll('input'), ...root.querySelectorAll('.fold')]);
  }

  /** Gives whether the element that last had the focus there took it. */
  backToPage(): boolean {
    return focusFirst([this.#inPage?.deref()]);
  }

  remove(): void {
    this.#listeners.removeAll();
  }

  #noteFocus(): void {
    const focused = focusedElement();
    if (this.#root.activeElement) this.#inPanel = focused;
    else if (focused && focused !== document.body) this.#inPage = new WeakRef(focused);
  }

  #onEvent(event: Event): void {
    const { key, altKey, ctrlKey, metaKey } = event as KeyboardEvent;
    if (event.type === 'focusin') return this.#noteFocus();
    if (key !== FOCUS_KEY || altKey || ctrlKey || metaKey) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    // A move inside the panel's shadow tree is not heard at the window.
    this.#noteFocus();
    if (!this.#root.activeElement) return this.toPanel();
    const hasMoved = this.backToPage() || focusFirst([...document.querySelectorAll(FOCUSABLE)]);
    if (!hasMoved) (this.#root.activeElement as HTMLElement | null)?.blur();
  }
}
