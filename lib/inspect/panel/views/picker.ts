// Lets the reader choose an element of the page, by pointer or by keyboard, and keeps that input from the page.
import { Map, WeakRef } from '../../../core/support/builtins.js';
import { homeGlobal } from '../../../core/support/globals.js';
import { domMember, isElement } from '../../../core/support/nodes.js';
import { pathFrom } from '../../../core/support/paths.js';
import { OwnListeners } from '../../events/own-listeners.js';
import { listenersOn } from '../../events/path.js';
import { afterRealTime } from '../../source/platform.js';
import { focusedElement } from '../layer.js';

/** A disabled control gets no click, so the wait for one has to end. */
const LONGEST_WAIT_FOR_CLICK = 400;

/** Cancelling these would keep a finger from scrolling. */
const TOUCH_TYPES = ['touchstart', 'touchend'];
const PRESS_TYPES = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'auxclick', 'dblclick'];
const KEY_TYPES = ['keydown', 'keyup'];
const SWALLOWED = [...TOUCH_TYPES, ...PRESS_TYPES, ...KEY_TYPES];

export const parentElementOf = (element: Element): Element | undefined =>
  pathFrom(element).slice(1).find(isElement);

const NEIGHBOURS = new Map<string, (element: Element) => Element | null | undefined>([
  ['ArrowUp', parentElementOf],
  [
    'ArrowDown',
    (element) => element.shadowRoot?.firstElementChild ?? domMember(element, 'firstElementChild'),
  ],
  ['ArrowLeft', (element) => domMember(element, 'previousElementSibling')],
  ['ArrowRight', (element) => domMember(element, 'nextElementSibling')],
]);

export interface PickerOwner {
  /** The panel, which goes on working. */
  host: Element;
  onCandidate(element: Element): void;
  /** Gets undefined if the reader has given up. */
  onPicked(element: Element | undefined): void;
  /** The press that picked is over, and the page has its input back. */
  onFinished(): void;
}

/**
 * A listener cannot get ahead of those that the window has already. So they are given to the browser again, in their
 * order, which puts them behind the picker's. Unlike a pause, that leaves their state and their pending calls alone.
 */
function sendWindowListenersBack(): void {
  const ahead = listenersOn(homeGlobal()).filter(({ type, capture, paused, pipeline }) => {
    const isWithBrowser = !paused || pipeline !== undefined;
    return capture && isWithBrowser && SWALLOWED.includes(type);
  });
  for (const listener of ahead) {
    const { route, target, type, handler, browserOptions } = listener;
    listener.dismissStandby?.();
    route.remove(target, type, handler, browserOptions);
    route.add(target, type, handler, browserOptions);
  }
}

export class Picker {
  readonly #listeners = new OwnListeners((event) => this.#onEvent(event), {
    capture: true,
    passive: false,
  });
  #candidate: WeakRef<Element> | undefined;
  #hasPicked = false;
  #cancelWait: (() => void) | undefined;
  readonly #owner: PickerOwner;

  constructor(owner: PickerOwner) {
    this.#owner = owner;
    for (const type of [...SWALLOWED, 'pointermove', 'focusin']) this.#listeners.add(homeGlobal(), type);
    sendWindowListenersBack();
  }

  /** Gives the input back to the page. */
  end(): void {
    this.#cancelWait?.();
    this.#listeners.removeAll();
  }

  #finish(): void {
    this.end();
    this.#owner.onFinished();
  }

  #onEvent(event: Event): void {
    const path = event.composedPath();
    const element = path.includes(this.#owner.host) ? undefined : path.find(isElement);
    if (this.#hasPicked) this.#onRestOfPress(event);
    else if (event.type === 'keydown') this.#onKey(event as KeyboardEvent, element);
    else if (element) this.#onPageEvent(event, element);
  }

  #onPageEvent(event: Event, element: Element): void {
    if (SWALLOWED.includes(event.type)) swallow(event);
    if (event.type === 'pointermove' || event.type === 'focusin') this.#consider(element);
    if (event.type === 'pointerup' || event.type === 'click') this.#pick(element);
    if (event.type === 'click') this.#finish();
  }

  /** The rest of the press that has picked. */
  #onRestOfPress(event: Event): void {
    const isNewPress =
      event.type === 'pointerdown' || (event.type === 'keydown' && !(event as KeyboardEvent).repeat);
    if (!isNewPress && SWALLOWED.includes(event.type)) swallow(event);
    if (isNewPress || event.type === 'click' || event.type === 'keyup') this.#finish();
  }

  #onKey(event: KeyboardEvent, onPage: Element | undefined): void {
    const candidate = this.#candidate?.deref();
    const neighbourOf = NEIGHBOURS.get(event.key);
    if (neighbourOf) this.#consider(candidate ? neighbourOf(candidate) : document.body);
    else if (event.key === 'Escape') this.#pick(undefined);
    else if (event.key === 'Enter' && (candidate || onPage)) this.#pick(candidate ?? focusedElement());
    else return;
    swallow(event);
  }

  #consider(element: Element | null | undefined): void {
    if (!element || element === this.#owner.host || element === this.#candidate?.deref()) return;
    this.#candidate = new WeakRef(element);
    this.#owner.onCandidate(element);
  }

  #pick(element: Element | undefined): void {
    this.#hasPicked = true;
    this.#cancelWait = afterRealTime(LONGEST_WAIT_FOR_CLICK, () => this.#finish());
    this.#owner.onPicked(element);
  }
}

function swallow(event: Event): void {
  event.stopImmediatePropagation();
  if (!TOUCH_TYPES.includes(event.type)) event.preventDefault();
}
