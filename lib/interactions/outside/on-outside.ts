import { callSite, type Unlisten } from '../../core/adding.js';
import { Set } from '../../core/support/builtins.js';
import { FLAG } from '../../core/support/check.js';
import { globalOf, homeGlobal, type Global } from '../../core/support/globals.js';
import { isFunction } from '../../core/support/values.js';
import type { Lenient } from '../../core/types/options.js';
import { Interaction, INTERACTION_OPTIONS } from '../interaction.js';
import { readFields } from '../read-fields.js';
import { TemporaryListeners } from '../temporary-listeners.js';
import type { OutsideElements, OutsideEvent, OutsideOptions } from '../types.js';
import { ClickTracker } from './clicks.js';
import { readElements, readFirstResult, readResult } from './elements.js';
import { FrameFocusWatcher } from './frames.js';
import { Region } from './region.js';

/** What the listeners of one call of `onOutside` share. */
interface Parts {
  region: Region;
  interaction: Interaction<OutsideEvent>;
  clicks: ClickTracker;
  /** The elements as they were at the call. */
  initial: Element[];
  anyButton: boolean;
}

const OPTIONS = { anyButton: FLAG, ...INTERACTION_OPTIONS };

const PRESS_AND_RELEASE = ['pointerdown', 'pointerup'];

/** Before any listener of the page can stop the event. */
const CAPTURING = { capture: true };

// Apart, so that the closure for a function does not share a scope with the elements that it gave first.
const changingRegion = (getElements: () => unknown): Region => new Region(() => readResult(getElements()));
const fixedRegion = (elements: Element[]): Region => new Region(() => elements);

function listenIn(view: Global, { region, interaction, clicks, initial, anyButton }: Parts): void {
  function report(event: OutsideEvent): void {
    if (interaction.isActive && interaction.accepts(event)) interaction.call(view, event);
  }

  function onClick(click: MouseEvent): void {
    if (clicks.isOutside(click)) report(click);
  }

  function onOtherButton(event: MouseEvent): void {
    if (clicks.isOutsideByOtherButton(event)) report(event);
  }

  const frames = new FrameFocusWatcher(view, region, report);
  interaction.listen(view, 'click', onClick, CAPTURING);
  if (anyButton) {
    for (const type of ['auxclick', 'contextmenu']) interaction.listen(view, type, onOtherButton, CAPTURING);
  }
  for (const device of ['pointer', 'mouse']) {
    interaction.listen(view, `${device}down`, (event: MouseEvent) => clicks.notePress(event), CAPTURING);
    interaction.listen(view, `${device}up`, (event) => clicks.noteRelease(event), CAPTURING);
  }
  interaction.listen(view, 'pointercancel', () => clicks.noteCancel(), CAPTURING);
  interaction.listen(view, 'keydown', (event: KeyboardEvent) => clicks.noteKey(event), CAPTURING);
  // Only the window's own, since an element's does not bubble.
  interaction.listen(view, 'blur', (event: FocusEvent) => frames.noteBlur(event), { capture: false });
  frames.start(initial);
  interaction.whenEnded(() => frames.stop());
}

/** The window does not see into a closed shadow root, so the elements themselves have to. */
function listenOnElements({ interaction, clicks, initial }: Parts): void {
  for (const element of initial) {
    for (const type of PRESS_AND_RELEASE) {
      interaction.listen(element, type, (event) => clicks.noteIfInside(event), CAPTURING);
    }
  }
}

/** The same for the elements that a function gives, for one event at a time, so that none of them is kept. */
function listenOnCurrentElements(view: Global, { region, interaction, clicks }: Parts): void {
  const temporary = new TemporaryListeners();

  function followInto(event: Event): void {
    if (!region.entersClosedRoot(event)) return;
    for (const element of region.elements)
      temporary.listen(element, event.type, (inner) => clicks.noteIfInside(inner));
    temporary.after(0, temporary.stop);
  }

  for (const type of PRESS_AND_RELEASE) interaction.listen(view, type, followInto, CAPTURING);
  interaction.whenEnded(temporary.stop);
}

/**
 * Calls back for a click or tap that began and ended outside an element, or outside all of a list, and when the
 * focus moves into a frame there. A function for the elements is asked at each press. Returns a function that ends it.
 * @throws TypeError or RangeError for a bad argument or option; then nothing is registered.
 * @example const stop = onOutside([menu, menuButton], closeMenu, { once: true });
 */
export function onOutside(
  elements: Element | Iterable<Element> | NodeListOf<Element> | HTMLCollection | (() => OutsideElements),
  callback: Lenient<[event: OutsideEvent]>,
  options?: OutsideOptions,
): Unlisten {
  const getElements = isFunction(elements) ? (elements as () => unknown) : undefined;
  const initial = getElements ? readFirstResult(getElements) : readElements(elements);
  const region = getElements ? changingRegion(getElements) : fixedRegion(initial);
  const settings = readFields('options', options, OPTIONS);
  const interaction = new Interaction(callback, settings, callSite());
  // A portal may lead into a frame.
  const views = initial.length > 0 ? [...new Set(initial.map(globalOf))] : [homeGlobal()];
  const clicks = new ClickTracker(region, views[0]?.event);
  const parts = { region, interaction, clicks, initial, anyButton: settings.anyButton ?? false };
  for (const view of views) {
    listenIn(view, parts);
    if (getElements) listenOnCurrentElements(view, parts);
  }
  if (!getElements) listenOnElements(parts);
  return interaction.unlisten();
}
