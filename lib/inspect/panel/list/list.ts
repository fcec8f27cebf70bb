import { Math } from '../../../core/support/builtins.js';
import { html, on, originOf, setChildren, setText } from '../dom.js';
import { Branch } from './branch.js';
import { NOTHING, type Item, type Level } from './item.js';
import { MOVES } from './keys.js';
import type { Line } from './line.js';

/** In pixels. A pointer that has moved further between press and release was dragged. */
const DRAG_DISTANCE = 4;

export interface ListOwner {
  /** Gets the focus when the last line goes. */
  fallback: HTMLElement;
  /** A button has done its work. */
  onActed(): void;
  /** The pointer or the focus has come to an item, or left the list. */
  onPointed(item: Item | undefined): void;
}

/** A tree of items that is one Tab stop, and whose lines do not move under the pointer. */
export class List {
  readonly #tree: HTMLElement;
  readonly #note = html('p', { class: 'note' });
  readonly element: HTMLElement;
  readonly #root = new Branch();
  #level = NOTHING;
  #lines: Line[] = [];
  #tabStop: HTMLElement | undefined;
  #isUnderPointer = false;
  /** A finger leaves after each tap, but a second tap may be on its way. */
  #wasJustClicked = false;
  #pressedAt: { x: number; y: number } | undefined;
  /** The part in which a key was last pressed. */
  #keyedPart: HTMLElement | undefined;
  readonly #owner: ListOwner;

  constructor(label: string, owner: ListOwner) {
    this.#owner = owner;
    this.#tree = html('ul', { role: 'tree', 'aria-label': label });
    // Firefox would make what scrolls a Tab stop of its own.
    this.element = html('div', { class: 'rows', tabindex: '-1' }, this.#tree, this.#note);
    on(this.element, 'pointerover', () => (this.#isUnderPointer = true));
    on(this.element, 'pointerleave', () => (this.#isUnderPointer = false));
    on(this.element, 'mouseover', ({ target }) => owner.onPointed(this.#lineAt(target)?.item));
    on(this.#tree, 'focusin', (event) => this.#onFocus(originOf(event)));
    on(this.#tree, 'focusout', () => owner.onPointed(undefined));
    on(this.#tree, 'mousedown', ({ clientX, clientY }) => (this.#pressedAt = { x: clientX, y: clientY }));
    on(this.#tree, 'click', (event) => this.#onClick(event));
    on(this.#tree, 'keydown', (event) => this.#onKey(event));
  }

  /** Shows the same things as before, as they are now. */
  update(level: Level, whenEmpty: string): void {
    this.#show(level, whenEmpty, this.#isUnderPointer || this.#wasJustClicked);
  }

  /** Drops the present order, because the reader has asked for something else. */
  startOver(level: Level, whenEmpty: string): void {
    this.#show(level, whenEmpty, false);
    this.element.scrollTop = 0;
  }

  /** Enough time has passed for the second click of a double click. */
  settle(): void {
    this.#wasJustClicked = false;
  }

  #show(level: Level, whenEmpty: string, isSteady: boolean): void {
    this.#level = level;
    this.#draw(isSteady);
    setText(this.#note, this.#lines.length === 0 ? whenEmpty : '');
  }

  #lineAt(part: EventTarget | null): Line | undefined {
    const element = (part as Element | null)?.closest('li');
    return this.#lines.find((line) => line.element === element);
  }

  #draw(isSteady: boolean): void {
    const focused = (this.#tree.getRootNode() as ShadowRoot).activeElement as HTMLElement | null;
    const focusedLine = this.#lineAt(focused);
    const focusedIndex = this.#lines.indexOf(focusedLine as Line);
    this.#lines = this.#root.draw(this.#level, isSteady);
    setChildren(
      this.#tree,
      this.#lines.map(({ element }) => element),
    );
    this.#tree.hidden = this.#lines.length === 0;
    if (!this.#tree.contains(this.#tabStop ?? null)) this.#setTabStop(this.#lines[0]?.element);
    if (!focused || !focusedLine) return;
    // Never on to another row's Remove. After a key, to none of its buttons, which the same key would press.
    const nextLine = this.#lines[focusedIndex] ?? this.#lines.at(-1);
    const staysOnButtons = focused !== focusedLine.element && focused !== this.#keyedPart;
    const successor = (staysOnButtons && nextLine?.buttons[0]) || nextLine?.element;
    const next = this.#tree.contains(focused) ? focused : (successor ?? this.#owner.fallback);
    if (!next.matches(':focus')) next.focus({ preventScroll: true });
  }

  #setTabStop(part: HTMLElement | undefined): void {
    if (this.#tabStop) this.#tabStop.tabIndex = -1;
    if (part) part.tabIndex = 0;
    this.#tabStop = part;
  }

  #onFocus(part: HTMLElement): void {
    this.#setTabStop(part);
    this.#owner.onPointed(this.#lineAt(part)?.item);
  }

  #toggle(line: Line): void {
    line.isOpen = line.canOpen && !line.isOpen;
    this.#draw(true);
  }

  #onClick(event: MouseEvent): void {
    const part = originOf(event);
    const line = this.#lineAt(part);
    if (!line) return;
    this.#wasJustClicked = event.detail > 0;
    if (!line.buttons.includes(part)) return this.#isSelecting(event, line) ? undefined : this.#toggle(line);
    line.actionOf(part)?.run?.();
    this.#owner.onActed();
  }

  /** A drag over a row's text ends in a click too. Only Chromium says what is selected in a shadow tree. */
  #isSelecting({ detail, clientX, clientY }: MouseEvent, line: Line): boolean {
    const { x = clientX, y = clientY } = (detail > 0 && this.#pressedAt) || {};
    if (Math.hypot(clientX - x, clientY - y) > DRAG_DISTANCE) return true;
    const selection = (this.#tree.getRootNode() as Partial<Document>).getSelection?.();
    return selection?.type === 'Range' && line.element.contains(selection.anchorNode);
  }

  #onKey(event: KeyboardEvent): void {
    const part = originOf(event);
    const line = this.#lineAt(part);
    this.#keyedPart = part;
    if (!line || event.altKey || event.ctrlKey || event.metaKey) return;
    const move = MOVES.get(event.key)?.({ lines: this.#lines, line, part });
    if (!move) return;
    event.preventDefault();
    if (move === 'toggle') this.#toggle(line);
    else move.focus();
  }
}
