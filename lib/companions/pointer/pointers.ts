// Which pointers a manager knows, and when it forgets one.
import { Map } from '../../core/support/builtins.js';
import { Motion } from './motion.js';
import { idOf, isOver, RELEASE_TYPES, showsLostRelease } from './read-event.js';
import type { PointerState, Position, SinglePointerState } from './types.js';

interface Pointer {
  isDown: boolean;
  isInside: boolean;
  motion: Motion;
  /** Its `pointerType`, or '' until an event has told of it. */
  kind: string;
  /** It was last seen being released, or outside and not pressed. */
  isIdle: boolean;
}

const newPointer = (): Pointer => ({
  isDown: false,
  isInside: false,
  motion: new Motion(),
  kind: '',
  isIdle: false,
});

export class Pointers {
  private readonly known = new Map<number, Pointer>();

  isDown(event: PointerEvent): boolean {
    return this.known.get(idOf(event))?.isDown ?? false;
  }

  isAnyDown(): boolean {
    return [...this.known.values()].some(({ isDown }) => isDown);
  }

  place(id: number, position: Position): void {
    this.obtain(id).motion.place(position);
  }

  update(event: PointerEvent, element: Element, now: number): void {
    const { type } = event;
    const kind = event.pointerType ?? '';
    const isRelease = RELEASE_TYPES.includes(type);
    if (!this.known.has(idOf(event))) this.dropIdle(kind);
    const pointer = this.obtain(idOf(event));
    if (kind !== '') pointer.kind = kind;
    pointer.motion.follow(event, now);
    pointer.isInside = isOver(element, event) ?? pointer.isInside;
    if (type === 'pointerdown') pointer.isDown = true;
    else if (isRelease || showsLostRelease(event)) pointer.isDown = false;
    pointer.isIdle = !pointer.isDown && (isRelease || !pointer.isInside);
  }

  /** Forgets a touch that this event has ended. Its `pointerleave` comes after its release, and so counts too. */
  dropEndedTouch(event: PointerEvent): void {
    const pointer = this.known.get(idOf(event));
    const isLast = RELEASE_TYPES.includes(event.type) || event.type === 'pointerleave';
    if (isLast && pointer?.kind === 'touch' && !pointer.isDown) this.known.delete(idOf(event));
  }

  copy(now: number): PointerState['pointers'] {
    const states = new Map<number, SinglePointerState>();
    for (const [id, { isDown, isInside, motion }] of this.known) {
      states.set(id, { isDown, isInside, ...motion.read(now) });
    }
    return states;
  }

  clear(): void {
    this.known.clear();
  }

  private obtain(id: number): Pointer {
    const pointer = this.known.get(id) ?? newPointer();
    this.known.set(id, pointer);
    return pointer;
  }

  /** A pen may get a new id each time it comes near, so a new pointer succeeds the idle ones of its kind. */
  private dropIdle(kind: string): void {
    for (const [id, pointer] of this.known) {
      if (pointer.isIdle && pointer.kind === kind) this.known.delete(id);
    }
  }
}
