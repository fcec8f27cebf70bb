import { WeakRef } from '../../support/builtins.js';
import { isElement, matches } from '../../support/nodes.js';
import type { Region } from './region.js';

/** A press of a pointer or a key that may end in a click. */
interface Press {
  isTrusted: boolean;
  isOutside: boolean;
}

const CLICKING_KEYS = ['Enter', ' '];

/** A press on the page's scrollbar goes to the root element, beyond the part of it that is shown. */
function isOnScrollbar({ target, clientX, clientY }: MouseEvent): boolean {
  if (!isElement(target) || target !== target.ownerDocument.documentElement) return false;
  // In quirks mode the body has the viewport's size. A DOM without layout has no size at all.
  const { clientWidth, clientHeight } = target.ownerDocument.scrollingElement ?? target;
  return clientWidth > 0 && (clientX >= clientWidth || clientY >= clientHeight);
}

/** The control to which a label passes this click on, as a second click. */
function controlBehind(click: Event): HTMLElement | undefined {
  const path = click.composedPath();
  const label = path.find((node) => matches(node, 'label')) as HTMLLabelElement | undefined;
  return label?.control && !path.includes(label.control) ? label.control : undefined;
}

/**
 * Tells which clicks are outside a region. A person's click counts only with the press that led to it, and uses
 * that up. So one that began before we listened does not count, nor does the second click that a label makes.
 */
export class ClickJudge {
  readonly #region: Region;
  #press: Press | undefined;
  /** The last click that was not made during another, and where a label would pass it on to. */
  #lastClick: WeakRef<Event> | undefined;
  #awaitedControl: WeakRef<HTMLElement> | undefined;

  constructor(region: Region, currentEvent: Event | undefined) {
    this.#region = region;
    if (currentEvent?.type === 'click') this.#remember(currentEvent);
  }

  notePress(event: PointerEvent): void {
    this.#press = {
      isTrusted: event.isTrusted,
      isOutside: !this.#region.has(event) && !isOnScrollbar(event),
    };
  }

  noteKey(event: KeyboardEvent): void {
    if (!event.isTrusted || event.repeat || !CLICKING_KEYS.includes(event.key)) return;
    this.#press = { isTrusted: true, isOutside: !this.#region.has(event) && !this.#region.mayHide(event) };
  }

  /** For a release, and for a press as the region's own elements see it. */
  noteIfInside(event: Event): void {
    if (this.#press && this.#region.has(event)) this.#press.isOutside = false;
  }

  isOutside(click: MouseEvent): boolean {
    const isFromLabel = this.#awaitedControl?.deref() === click.composedPath()[0];
    // Firefox makes a label's second click during the first, and the other engines after it.
    if (isFromLabel) this.#awaitedControl = undefined;
    if (this.#isMadeDuringAnother(click)) return false;
    this.#remember(click);
    const press = this.#takePressOf(click);
    if (this.#region.has(click)) return false;
    if (press) return press.isOutside;
    const isScripted = !click.isTrusted && !click.detail;
    return isScripted && !isFromLabel && !this.#region.mayHide(click);
  }

  /** As when a button inside clicks a hidden file input. */
  #isMadeDuringAnother(click: Event): boolean {
    const last = this.#lastClick?.deref();
    return last !== undefined && last !== click && last.eventPhase !== last.NONE;
  }

  #remember(click: Event): void {
    const control = controlBehind(click);
    this.#lastClick = new WeakRef(click);
    this.#awaitedControl = control && new WeakRef(control);
  }

  #takePressOf(click: Event): Press | undefined {
    const press = this.#press;
    if (press?.isTrusted !== click.isTrusted) return undefined;
    this.#press = undefined;
    return press;
  }
}
