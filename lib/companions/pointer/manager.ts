import { addFor, callSite, removeListener, whenEnded, type Listener } from '../../core/adding.js';
import { Number, Set, WeakRef, WeakSet } from '../../core/support/builtins.js';
import { check, FUNCTION, OBJECT, TARGET, TIME, type Accepted } from '../../core/support/check.js';
import { clockTime } from '../../core/support/clock.js';
import { globalOf } from '../../core/support/globals.js';
import type { AnyFunction } from '../../core/support/values.js';
import { fieldOf } from '../fields.js';
import { Handlers } from './handlers.js';
import { OutsideListeners } from './outside.js';
import { Pointers } from './pointers.js';
import { CLICK_TYPES, RELEASE_TYPES, TYPES } from './read-event.js';
import type {
  PointerEventManagerConfig,
  PointerState,
  Position,
  PubSubEventType,
  PubSubHandlers,
} from './types.js';

const oneOf = (names: unknown[]): Accepted => ({
  test: (value) => names.includes(value),
  words: `one of ${names.join(', ')}`,
});

const NUMBER: Accepted = { test: Number.isFinite, words: 'a finite number' };

function readDebounceTime(value: unknown): number {
  check('debounceTime', value, TIME);
  return Number(value);
}

function checkSubscription(type: unknown, handler: unknown): asserts handler is AnyFunction {
  check('type', type, oneOf(TYPES));
  check('handler', handler, FUNCTION);
}

/**
 * Tracks the position, velocity and acceleration of each mouse, pen and finger on an element.
 * @example new AdvancedPointerEventManager(canvas).on('pointermove', (event, pointers) => draw(pointers));
 */
export class AdvancedPointerEventManager {
  /** The element's listeners hold the manager, and not the reverse. */
  private readonly element: WeakRef<Element>;
  /** Of the listeners on the element. Empty once the manager is destroyed. */
  private readonly ids = new Set<string>();
  private readonly outside: OutsideListeners;
  private readonly pointers = new Pointers();
  private readonly handlers = new Handlers();
  /** Releases that the window has dealt with, and that may yet reach the element. */
  private readonly heardOutside = new WeakSet<Event>();
  private readonly debounceTime: number;
  private readonly followsOutside: boolean;

  /**
   * Starts listening at once. A manager that is dropped with its element needs no `destroy`.
   * @throws TypeError or RangeError for a bad argument or option.
   */
  constructor(element: Element, config?: PointerEventManagerConfig) {
    const stack = callSite();
    check('element', element, TARGET);
    check('config', config ?? {}, OBJECT);
    const moveEventTarget = fieldOf(config, 'moveEventTarget') ?? 'element';
    check('moveEventTarget', moveEventTarget, oneOf(['element', 'window', 'document']));
    this.debounceTime = readDebounceTime(fieldOf(config, 'debounceTime') ?? 0);
    this.followsOutside = moveEventTarget !== 'element';
    this.element = new WeakRef(element);
    this.outside = new OutsideListeners(element, this.hearOutside, stack);

    const typesOnElement = this.followsOutside ? TYPES.filter((type) => type !== 'pointermove') : TYPES;
    for (const type of typesOnElement) this.listenOn(element, type, stack);
    if (this.followsOutside) {
      const view = globalOf(element);
      this.outside.add(moveEventTarget === 'window' ? view : view.document, 'pointermove');
      this.watchReleases(element);
    }
  }

  /**
   * Adds a handler; adding it again changes nothing. One that throws or rejects is reported and stops no other.
   * @param debounceTime In ms. It replaces the manager's own, and applies to any type.
   * @throws TypeError or RangeError for a bad argument.
   */
  on<Type extends PubSubEventType>(type: Type, handler: PubSubHandlers[Type], debounceTime?: number): void {
    checkSubscription(type, handler);
    const byDefault = CLICK_TYPES.includes(type) ? 0 : this.debounceTime;
    const wait = readDebounceTime(debounceTime ?? byDefault);
    if (!this.isDestroyed()) this.handlers.add(type, handler, wait);
  }

  /**
   * Removes a handler, if it is there, and drops its pending call.
   * @throws TypeError for a bad argument.
   */
  off<Type extends PubSubEventType>(type: Type, handler: PubSubHandlers[Type]): void {
    checkSubscription(type, handler);
    this.handlers.remove(type, handler);
  }

  /** Removes every listener and handler, drops pending calls and forgets all pointers, for good. */
  destroy(): void {
    const ids = [...this.ids];
    this.ids.clear();
    ids.forEach(removeListener);
    this.outside.destroy();
    this.handlers.clear();
    this.pointers.clear();
  }

  /** A copy of every pointer's state as it is now, whether or not the handlers have been told yet. */
  getState(): PointerState {
    return { pointers: this.pointers.copy(clockTime()) };
  }

  /**
   * Puts a pointer at a position, at rest, without calling any handler. A new one is neither down nor inside.
   * @throws TypeError or RangeError unless the id and both coordinates are finite numbers.
   */
  setInitialPointerPosition(pointerId: number, position: Position): void {
    check('pointerId', pointerId, NUMBER);
    check('position', position, OBJECT);
    check('position.x', position.x, NUMBER);
    check('position.y', position.y, NUMBER);
    if (!this.isDestroyed()) this.pointers.place(pointerId, position);
  }

  private isDestroyed(): boolean {
    return this.ids.size === 0;
  }

  private listenOn(element: Element, type: string, stack: string | undefined): void {
    const callback = (event: Event): void => this.hearOnElement(event);
    const listener = addFor({ target: element, type, callback, shown: callback, stack }) as Listener;
    this.ids.add(listener.id);
    // Whoever removes them all through the core, as a scope does, is done with the manager.
    whenEnded(listener, () => {
      const wasListening = this.ids.delete(listener.id);
      if (wasListening && this.ids.size === 0) this.destroy();
    });
  }

  private hearOnElement(event: Event): void {
    if (CLICK_TYPES.includes(event.type)) this.handlers.call(event.type, () => [event]);
    else if (this.heardOutside.has(event)) this.heardOutside.delete(event);
    else this.track(event as PointerEvent);
  }

  private readonly hearOutside = (event: PointerEvent): void => {
    if (event.type === 'pointermove') {
      this.track(event);
    } else if (this.pointers.isDown(event)) {
      this.heardOutside.add(event);
      this.track(event);
    } else {
      // This press began elsewhere, but its moves may have been followed.
      this.pointers.dropEndedTouch(event);
    }
  };

  private track(event: PointerEvent): void {
    if (RELEASE_TYPES.includes(event.type)) this.handlers.flushMoves();
    const element = this.element.deref();
    // One of those move handlers may have destroyed the manager.
    if (!element || this.isDestroyed()) return;
    // One reading of the clock, so that a stall here cannot pass for the pointer's rest.
    const now = clockTime();
    this.pointers.update(event, element, now);
    this.watchReleases(element);
    this.handlers.call(event.type, () => [event, this.pointers.copy(now)]);
    this.pointers.dropEndedTouch(event);
  }

  /** The window is listened to only while a pointer that the manager knows could end outside the element. */
  private watchReleases(element: Element): void {
    const isNeeded = this.followsOutside || this.pointers.isAnyDown();
    for (const type of RELEASE_TYPES) {
      if (isNeeded) this.outside.add(globalOf(element), type);
      else this.outside.remove(type);
    }
  }
}
