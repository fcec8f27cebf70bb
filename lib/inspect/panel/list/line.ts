import { html, setAttributes, setChildren, setText } from '../dom.js';
import type { Action, Item } from './item.js';

/** One item as it is drawn. Its element and its buttons last, so that a refresh moves no focus. */
export class Line {
  readonly element = html('li', { role: 'treeitem', tabindex: '-1' });
  buttons: HTMLElement[] = [];
  isOpen: boolean;
  /** What it showed is no more, but it keeps its place for now. */
  isGone = false;
  #content: HTMLElement = html('div');
  readonly #toolbar = html('div', { class: 'actions' });

  constructor(
    public item: Item,
    readonly depth: number,
  ) {
    this.isOpen = item.startsOpen ?? false;
    this.element.append(this.#content, this.#toolbar);
  }

  get canOpen(): boolean {
    return this.item.children !== undefined;
  }

  actionOf(part: Element): Action | undefined {
    return this.isGone ? undefined : this.item.actions?.[this.buttons.indexOf(part as HTMLElement)];
  }

  /** @param item undefined if it has gone. */
  draw(item: Item | undefined): void {
    this.isGone = !item;
    if (item) this.#drawContent((this.item = item));
    setAttributes(this.element, {
      class: this.isGone ? `${this.item.look} gone` : this.item.look,
      'aria-level': `${this.depth}`,
      'aria-expanded': this.canOpen ? `${this.isOpen}` : undefined,
    });
    this.buttons = (this.item.actions ?? []).map((action, index) => this.#drawButton(action, index));
    setChildren(this.#toolbar, this.buttons);
  }

  #drawContent(item: Item): void {
    const content = html('div', { class: 'content' }, ...item.content);
    if (content.isEqualNode(this.#content)) return;
    this.#content.replaceWith(content);
    this.#content = content;
  }

  #drawButton({ name, run, whyNot }: Action, index: number): HTMLElement {
    const element = this.buttons[index] ?? html('button', { type: 'button', tabindex: '-1' });
    setText(element, name);
    setAttributes(element, {
      'data-action': name,
      'aria-label': this.item.subject && `${name} ${this.item.subject}`,
      // Unlike `disabled`, this leaves the focus where it is.
      'aria-disabled': run && !this.isGone ? undefined : 'true',
      title: whyNot,
    });
    return element;
  }
}
