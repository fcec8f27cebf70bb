import { Object } from '../../core/support/builtins.js';
import { homeGlobal } from '../../core/support/globals.js';
import { domMember, hostOf, isElement, isNode } from '../../core/support/nodes.js';
import { pathFrom } from '../../core/support/paths.js';
import { OwnListeners } from '../events/own-listeners.js';
import type { Finder } from './actions.js';
import { html } from './dom.js';

/** An element of another frame has coordinates of its own. */
const isOnThisPage = (target: EventTarget | undefined): target is Element =>
  isElement(target) && target.isConnected && target.ownerDocument === document;

/** A box drawn over an element, which follows it. The element itself is never touched. */
export class Outline {
  readonly element = html('div', { class: 'outline', hidden: '' });
  #find: Finder | undefined;
  readonly #movements = new OwnListeners(() => this.place());

  show(find: Finder | undefined): void {
    this.#find = find;
    this.#movements.removeAll();
    const target = find?.();
    if (isOnThisPage(target)) {
      // A scroll inside a shadow tree is not heard outside it.
      const shadowRoots = pathFrom(target).filter((node) => isNode(node) && hostOf(node));
      for (const root of [homeGlobal(), ...shadowRoots]) this.#movements.add(root, 'scroll');
      this.#movements.add(homeGlobal(), 'resize');
    }
    this.place();
  }

  place(): void {
    const target = this.#find?.();
    this.element.hidden = !isOnThisPage(target);
    if (!isOnThisPage(target)) return;
    const { left, top, width, height } = domMember(target, 'getBoundingClientRect').call(target);
    Object.assign(this.element.style, {
      left: `${left}px`,
      top: `${top}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }
}
