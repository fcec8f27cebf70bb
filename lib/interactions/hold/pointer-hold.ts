import { Math } from '../../core/support/builtins.js';
import { isElement, matches } from '../../core/support/nodes.js';
import { isOnElementScrollbar, isOnPageScrollbar } from '../scrollbars.js';
import { releasedHolds } from '../swallowed-clicks.js';
import { Hold } from './hold.js';

/** How far the pointer may move, in CSS pixels. */
const MOVE_TOLERANCE = 10;

/** How long after a release its click or context menu may still come, in milliseconds. A touch's can be late. */
const CLICK_TIMEOUT = 500;

export function startsPointerHold(event: PointerEvent): boolean {
  const { isPrimary, pointerId, pointerType, button } = event;
  // A test's plain `new PointerEvent('pointerdown')` is not marked as primary, yet is no second finger either.
  const namesNoPointer = !pointerId && !pointerType;
  const isMainButton = (isPrimary !== false || namesNoPointer) && !button;
  return isMainButton && !isOnPageScrollbar(event) && !isOnElementScrollbar(event);
}

const isFar = (x: number, y: number): boolean => Math.hypot(x, y) > MOVE_TOLERANCE;

/**
 * Gives a test of whether what was pressed has been scrolled from under the pointer since. It compares positions,
 * because a `scroll` event may be the late report of a scroll before the press.
 */
export function watchScrolling(start: Event): () => boolean {
  const boxes = start.composedPath().filter(isElement);
  const [pressed] = boxes;
  if (!pressed) return () => false;
  const before = pressed.getBoundingClientRect();
  const positions = boxes.map((box) => ({ box, x: box.scrollLeft, y: box.scrollTop }));
  return () => {
    const { left, top } = pressed.getBoundingClientRect();
    // What is fixed or sticky stays under the pointer while the page scrolls.
    const hasMoved = isFar(left - before.left, top - before.top);
    return positions.some(
      ({ box, x, y }) => (hasMoved || box === pressed) && isFar(box.scrollLeft - x, box.scrollTop - y),
    );
  };
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

export class PointerHold extends Hold {
  /** Not the event, which would hold its target. */
  readonly #start: Pick<PointerEvent, 'pointerId' | 'pointerType' | 'clientX' | 'clientY' | 'isTrusted'>;

  constructor(target: EventTarget, start: PointerEvent) {
    super(target, start);
    const { pointerId, pointerType, clientX, clientY, isTrusted } = start;
    this.#start = { pointerId, pointerType, clientX, clientY, isTrusted };
    this.listen('pointerdown', this.end);
    this.listen('pointermove', (event: PointerEvent) => this.#onMove(event));
    this.listen('pointerup', (event: PointerEvent) => this.#onRelease(event));
    this.listen('pointercancel', (event: PointerEvent) => this.#onRelease(event));
    this.listen('wheel', () => this.#onWheel());
    this.listen('click', (event: MouseEvent) => this.#onClick(event));
    this.listen('contextmenu', (event) => this.#onMenu(event));
    this.listen('dragstart', (event) => this.#onDrag(event));
  }

  /** A real press is followed by a real click. One from a key or from a script is another matter. */
  swallows(click: MouseEvent): boolean {
    const isOfThisPress = click.isTrusted ? click.detail > 0 : !this.#start.isTrusted;
    return this.state === 'released' && isOfThisPress;
  }

  #onWheel(): void {
    if (this.state === 'waiting') this.end();
  }

  #onMove({ pointerId, clientX, clientY }: PointerEvent): void {
    if (this.state !== 'waiting' || pointerId !== this.#start.pointerId) return;
    if (isFar(clientX - this.#start.clientX, clientY - this.#start.clientY)) this.end();
  }

  #onRelease({ pointerId }: PointerEvent): void {
    if (pointerId !== this.#start.pointerId) return;
    if (this.state === 'waiting') return this.end();
    this.state = 'released';
    releasedHolds().add(this);
    this.temporary.onStop(() => releasedHolds().delete(this));
    this.temporary.after(CLICK_TIMEOUT, this.end);
  }

  #onClick(click: MouseEvent): void {
    if (!this.swallows(click)) return;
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
    const isThePagesOwn = matches(event.target, '[draggable=true]');
    if (this.#start.pointerType === 'touch' && !isThePagesOwn) event.preventDefault();
  }
}
