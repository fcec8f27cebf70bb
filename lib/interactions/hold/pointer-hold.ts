import { Math } from '../../support/builtins.js';
import { matches } from '../../support/nodes.js';
import { Hold } from './hold.js';

/** How far the pointer may stray, in CSS pixels. */
const LEEWAY = 10;

/** How long after a release its click or context menu may still come, in milliseconds. A touch's can be late. */
const AFTERMATH = 500;

export const startsPointerHold = ({ isPrimary, button }: PointerEvent): boolean =>
  isPrimary !== false && !button;

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

export class PointerHold extends Hold {
  /** Not the event, which would hold its target. */
  readonly #start: Pick<PointerEvent, 'pointerId' | 'pointerType' | 'clientX' | 'clientY' | 'isTrusted'>;

  constructor(view: EventTarget, { pointerId, pointerType, clientX, clientY, isTrusted }: PointerEvent) {
    super();
    this.#start = { pointerId, pointerType, clientX, clientY, isTrusted };
    this.vigil.listen(view, 'pointerdown', this.end);
    this.vigil.listen(view, 'pointermove', (event: PointerEvent) => this.#onMove(event));
    this.vigil.listen(view, 'pointerup', (event: PointerEvent) => this.#onRelease(event));
    this.vigil.listen(view, 'pointercancel', (event: PointerEvent) => this.#onRelease(event));
    this.vigil.listen(view, 'click', (event: MouseEvent) => this.#onClick(event));
    this.vigil.listen(view, 'contextmenu', (event) => this.#onMenu(event));
    this.vigil.listen(view, 'dragstart', (event) => this.#onDrag(event));
    // After the window's own blur, the release may never be reported.
    this.vigil.listen(view, 'blur', this.end, false);
  }

  #onMove({ pointerId, clientX, clientY }: PointerEvent): void {
    if (this.state !== 'waiting' || pointerId !== this.#start.pointerId) return;
    if (Math.hypot(clientX - this.#start.clientX, clientY - this.#start.clientY) > LEEWAY) this.end();
  }

  #onRelease({ pointerId }: PointerEvent): void {
    if (pointerId !== this.#start.pointerId) return;
    if (this.state === 'waiting') return this.end();
    this.state = 'released';
    this.vigil.after(AFTERMATH, this.end);
  }

  #onClick(click: MouseEvent): void {
    // A real press is followed by a real click. One from a key or from a script is another matter.
    const isOfThisPress = click.isTrusted ? click.detail > 0 : !this.#start.isTrusted;
    if (this.state !== 'released' || !isOfThisPress) return;
    swallow(click);
    this.end();
  }

  /** A touch's menu may come before the time is up, as on Android, and would take the touch away. */
  #onMenu(event: Event): void {
    if (this.#start.pointerType === 'mouse') this.end();
    else swallow(event);
  }

  /** A long touch also starts to drag a link or an image. What the page itself has made draggable is left to it. */
  #onDrag(event: Event): void {
    if (this.#start.pointerType === 'touch' && !matches(event.target, '[draggable=true]'))
      event.preventDefault();
  }
}
