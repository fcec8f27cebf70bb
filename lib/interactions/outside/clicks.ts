import { WeakRef } from '../../core/support/builtins.js';
import { matches } from '../../core/support/nodes.js';
import { isOnPageScrollbar } from '../scrollbars.js';
import { isSwallowed } from '../swallowed-clicks.js';
import type { Region } from './region.js';

/** A press of a pointer or a key that may end in a click. */
interface ClickStart {
  device: 'pointer' | 'mouse' | 'keyboard';
  isTrusted: boolean;
  isOutside: boolean;
  isTouch?: boolean;
}

const CLICKING_KEYS = ['Enter', ' '];
const RIGHT_BUTTON = 2;
const RELEASES = ['pointerup', 'mouseup'];

const deviceOf = ({ type }: Event): ClickStart['device'] => (type.startsWith('mouse') ? 'mouse' : 'pointer');

/** The target, through open shadow roots. */
const originOf = (event: Event): EventTarget | undefined => event.composedPath()[0];

/** The control to which a label passes this click on, as a second click. */
function controlBehind(click: Event): HTMLElement | undefined {
  const path = click.composedPath();
  const label = path.find((node) => matches(node, 'label')) as HTMLLabelElement | undefined;
  return label?.control && !path.includes(label.control) ? label.control : undefined;
}

/**
 * Decides which clicks are outside a region. A person's click counts only with the press that led to it, and uses
 * that up. So one that began before we listened does not count, nor does the second click that a label makes.
 * A script's click needs no press, but goes by one if the script has made that too.
 */
export class ClickTracker {
  readonly #region: Region;
  #press: ClickStart | undefined;
  /** The last click that was not made during another. */
  #lastClick: WeakRef<Event> | undefined;
  /** Where a click is due that does not count: a label's second, or the end of a press that we have not seen. */
  #ignoredTarget: WeakRef<EventTarget> | undefined;

  /** A right click may send both `contextmenu` and `auxclick`, in either order. This is the one still to come. */
  #ignoredType: string | undefined;

  constructor(region: Region, currentEvent: Event | undefined) {
    this.#region = region;
    if (currentEvent?.type === 'click') this.#remember(currentEvent);
    if (currentEvent?.type === 'contextmenu') this.#ignoredType = 'auxclick';
    if (currentEvent && RELEASES.includes(currentEvent.type)) this.noteRelease(currentEvent);
  }

  notePress(event: MouseEvent): void {
    if (this.#repeatsPointer(event)) return;
    const device = deviceOf(event);
    const isOutside = !this.#region.has(event) && !isOnPageScrollbar(event) && !this.#region.isInert;
    const isTouch = (event as PointerEvent).pointerType === 'touch';
    this.#press = { device, isTrusted: event.isTrusted, isOutside, isTouch };
    this.#ignoredType = undefined;
    if (device === 'pointer') this.#ignoredTarget = undefined;
  }

  noteKey(event: KeyboardEvent): void {
    if (!event.isTrusted || event.repeat || !CLICKING_KEYS.includes(event.key)) return;
    const isOutside = !this.#region.has(event) && this.#countsWithoutPointer(event);
    this.#press = { device: 'keyboard', isTrusted: true, isOutside };
    this.#ignoredTarget = undefined;
  }

  noteRelease(event: Event): void {
    if (this.#repeatsPointer(event)) return;
    if (this.#press?.device === deviceOf(event)) this.noteIfInside(event);
    else if (!event.isTrusted) this.#ignoreClickOn(originOf(event));
  }

  /** No click follows. */
  noteCancel(): void {
    this.#press = undefined;
  }

  /** Also for a press as the region's own elements see it. */
  noteIfInside(event: Event): void {
    if (this.#press && this.#region.has(event)) this.#press.isOutside = false;
  }

  isOutside(click: MouseEvent): boolean {
    const isIgnored = this.#ignoredTarget?.deref() === originOf(click);
    // Firefox makes a label's second click during the first, and the other engines after it.
    if (isIgnored) this.#ignoredTarget = undefined;
    if (this.#isMadeDuringAnother(click)) return false;
    this.#remember(click);
    const press = this.#takePressOf(click);
    if (isIgnored || isSwallowed(click) || this.#region.has(click)) return false;
    if (press) return press.isOutside;
    return !click.isTrusted && this.#countsWithoutPointer(click);
  }

  /** For `auxclick` and `contextmenu`. Where the menu opens as the button goes down, no `auxclick` follows. */
  isOutsideByOtherButton(event: MouseEvent): boolean {
    const isMenu = event.type === 'contextmenu';
    // A long touch and the Menu key bring up a menu too. On macOS, so does a click with Control.
    const isOfKey = event.isTrusted && event.button !== RIGHT_BUTTON && !event.ctrlKey;
    if (isMenu && (this.#press?.isTouch || isOfKey)) return false;
    const isSecond = event.type === this.#ignoredType;
    const isRightClick = isMenu || event.button === RIGHT_BUTTON;
    this.#ignoredType = isRightClick && !isSecond ? (isMenu ? 'auxclick' : 'contextmenu') : undefined;
    return this.isOutside(event) && !isSecond;
  }

  #countsWithoutPointer(event: Event): boolean {
    return !this.#region.entersClosedRoot(event) && !this.#region.isInert;
  }

  /** Mouse events matter only from a script that sends no pointer events, as many tests do. */
  #repeatsPointer(event: Event): boolean {
    return deviceOf(event) === 'mouse' && (event.isTrusted || this.#press?.device === 'pointer');
  }

  /** As when a button inside clicks a hidden file input. */
  #isMadeDuringAnother(click: Event): boolean {
    const last = this.#lastClick?.deref();
    return last !== undefined && last !== click && last.eventPhase !== last.NONE;
  }

  #remember(click: Event): void {
    this.#lastClick = new WeakRef(click);
    this.#ignoreClickOn(click.type === 'click' ? controlBehind(click) : undefined);
  }

  #ignoreClickOn(target: EventTarget | undefined): void {
    this.#ignoredTarget = target && new WeakRef(target);
  }

  #takePressOf(click: Event): ClickStart | undefined {
    const press = this.#press;
    if (!press || press.isTrusted !== click.isTrusted) return undefined;
    this.#press = undefined;
    return press;
  }
}
