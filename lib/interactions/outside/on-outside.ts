import { callSite, type Unlisten } from '../../core/adding.js';
import { Symbol } from '../../core/support/builtins.js';
import { argumentError } from '../../core/support/check.js';
import type { Global } from '../../core/support/globals.js';
import { isElement } from '../../core/support/nodes.js';
import { isObject } from '../../core/support/values.js';
import type { Lenient } from '../../core/types/options.js';
import { Interaction, INTERACTION_OPTIONS } from '../interaction.js';
import { readFields } from '../read-fields.js';
import type { InteractionOptions } from '../types.js';
import { ClickTracker } from './clicks.js';
import { FrameFocusWatcher } from './frames.js';
import { Region } from './region.js';

/** The click, or the window's `blur` where the focus has gone into a frame. */
type OutsideEvent = MouseEvent | FocusEvent;

/** Before any listener of the page can stop the event. */
const CAPTURING = { capture: true };

function readElements(given: unknown): Element[] {
  // A form and a select are lists too.
  const isList = isObject(given) && !isElement(given) && Symbol.iterator in given;
  const elements = isList ? [...(given as Iterable<unknown>)] : [given];
  if (elements.length > 0 && elements.every(isElement)) return elements;
  throw argumentError('elements', given, 'an element or a list of elements');
}

function listenIn(
  view: Global,
  region: Region,
  interaction: Interaction<OutsideEvent>,
  clicks: ClickTracker,
): void {
  function report(event: OutsideEvent): void {
    if (interaction.isActive && interaction.accepts(event)) interaction.call(view, event);
  }

  function onClick(click: MouseEvent): void {
    if (clicks.isOutside(click)) report(click);
  }

  const frames = new FrameFocusWatcher(view, region, report);
  interaction.listen(view, 'click', onClick, CAPTURING);
  for (const device of ['pointer', 'mouse']) {
    interaction.listen(view, `${device}down`, (event: MouseEvent) => clicks.notePress(event), CAPTURING);
    interaction.listen(view, `${device}up`, (event) => clicks.noteRelease(event), CAPTURING);
  }
  interaction.listen(view, 'pointercancel', () => clicks.noteCancel(), CAPTURING);
  interaction.listen(view, 'keydown', (event: KeyboardEvent) => clicks.noteKey(event), CAPTURING);
  // Only the window's own, since an element's does not bubble.
  interaction.listen(view, 'blur', (event: FocusEvent) => frames.noteBlur(event), { capture: false });
  frames.start();
  interaction.whenEnded(() => frames.stop());
}

/**
 * Calls back for a click or tap that began and ended outside an element, or outside all of a list, and when the
 * focus moves into a frame there. Returns a function that ends it.
 * @throws TypeError or RangeError for a bad argument or option; then nothing is registered.
 * @example const stop = onOutside([menu, menuButton], closeMenu, { once: true });
 */
export function onOutside(
  elements: Element | Iterable<Element> | NodeListOf<Element> | HTMLCollection,
  callback: Lenient<[event: OutsideEvent]>,
  options?: InteractionOptions<OutsideEvent>,
): Unlisten {
  const region = new Region(readElements(elements));
  const interaction = new Interaction(
    callback,
    readFields('options', options, INTERACTION_OPTIONS),
    callSite(),
  );
  const clicks = new ClickTracker(region, region.windows[0]?.event);
  for (const view of region.windows) listenIn(view, region, interaction, clicks);
  // The window does not see into a closed shadow root.
  for (const element of region.elements) {
    for (const type of ['pointerdown', 'pointerup']) {
      interaction.listen(element, type, (event) => clicks.noteIfInside(event), CAPTURING);
    }
  }
  return interaction.unlisten();
}
