// Which pointers a manager knows, and when it forgets one.
import { Motion } from './motion.js';
import { idOf, isOver, RELEASE_TYPES, showsLostRelease } from './read-event.js';
import type { PointerState, Position } from './types.js';

interface Pointer {
  isDown: boolean;
  isInside: boolean;
  motion: Motion;
  /** Its `pointerType`, or undefined until an event has told of it. */
  kind?: string;
  /** It was last seen being released, or outside and not pressed. */
  isIdle?: boolean;
}

export class Pointers {
  private readonly known = new Map<number, Pointer>();

  isDown(event: PointerEvent): boolean {
    return !!this.known.get(idOf(event))?.isDown;
  }

  isAnyDown(): boolean {
    return [...this.known.values()].some(({ isDown }) => isDown);
  }

  place(id: number, position: Position): void {
    this.obtain(id).motion.place(position);
  }

  update(event: PointerEvent, element: Element): void {
    const { type, pointerType } = event;
    const isRelease = RELEASE_TYPES.includes(type);
    if (!this.known.has(idOf(event))) this.dropIdle(pointerType || '');
    const pointer = this.obtain(idOf(event));
    pointer.kind = pointerType || pointer.kind || '';
    pointer.motion.follow(event);
    pointer.isInside = isOver(element, event) ?? pointer.isInside;
    if (type === 'pointerdown') pointer.isDown = true;
    else if (isRelease || (type === 'pointermove' && showsLostRelease(event))) pointer.isDown = false;
    pointer.isIdle = !pointer.isDown && (isRelease || !pointer.isInside);
  }

  /** Forgets a touch that this event has ended. Its `pointerleave` comes after its release, and so counts too. */
  dropEndedTouch(event: PointerEvent): void {
    const pointer = this.known.get(idOf(event));
    const isLast = RELEASE_TYPES.includes(event.type) || event.type === 'pointerleave';
    if (isLast && pointer?.kind === 'touch' && !pointer.isDown) this.known.delete(idOf(event));
  }

  copy(): PointerState['pointers'] {
    const now = performance.now();
    return new Map(
      [...this.known].map(([id, { isDown, isInside, motion }]) => [
        id,
        { isDown, isInside, ...motion.read(now) },
      ]),
    );
  }

  clear(): void {
    this.known.clear();
  }

  private obtain(id: number): Pointer {
    const pointer = this.known.get(id) ?? { isDown: false, isInside: false, motion: new Motion() };
    this.known.set(id, pointer);
    return pointer;
  }

  /** A pen may get a new id each time it comes near, so a new pointer succeeds the idle ones of its kind. */
  private dropIdle(kind: string): void {
    for (const [id, pointer] of this.known)
      if (pointer.isIdle && pointer.kind === kind) this.known.delete(id);
  }
}
