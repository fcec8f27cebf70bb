import { callSite, type Unlisten } from '../../core/adding.js';
import { check, TARGET, TIME, toNumber } from '../../core/support/check.js';
import { globalOf } from '../../core/support/globals.js';
import { isNode } from '../../core/support/nodes.js';
import { withProperty } from '../../core/support/properties.js';
import { KEYS, needsTracking, trackHeld, type Chord } from '../../options/keys/index.js';
import { readChords } from '../chords.js';
import { Interaction, INTERACTION_OPTIONS } from '../interaction.js';
import { readFields } from '../read-fields.js';
import type { HoldOptions } from '../types.js';
import type { Hold } from './hold.js';
import { chordStartedBy, KeyHold } from './key-hold.js';
import { PointerHold, startsPointerHold, watchScrolling } from './pointer-hold.js';

type StartingEvent = PointerEvent | KeyboardEvent;

/** Starts a hold, if the options let this event count. */
type Begin = (event: StartingEvent, createHold: () => Hold) => void;

const HOLD_OPTIONS = { after: TIME, keys: KEYS, ...INTERACTION_OPTIONS };

/** As an ordinary listener, so that a control inside the target can keep its presses to itself. */
const BUBBLING = { capture: false };

const isInPage = (target: EventTarget): boolean => isNode(target) && target.isConnected;

function listenForPointer(target: EventTarget, interaction: Interaction<StartingEvent>, begin: Begin): void {
  function onPress(event: PointerEvent): void {
    if (startsPointerHold(event)) begin(event, () => new PointerHold(target, event));
  }
  interaction.listen(target, 'pointerdown', onPress, BUBBLING);
}

function listenForKeys(
  target: EventTarget,
  chords: Chord[],
  interaction: Interaction<StartingEvent>,
  begin: Begin,
): void {
  function onPress(event: KeyboardEvent): void {
    const chord = chordStartedBy(event, chords, tracker);
    if (chord) begin(event, () => new KeyHold(target, chord, event));
  }
  interaction.listen(target, 'keydown', onPress, BUBBLING);
  const [listener] = interaction.listeners;
  const tracker = listener && chords.some(needsTracking) ? trackHeld(globalOf(target), listener) : undefined;
}

/**
 * Calls back once a key or chord has been held for a while, with its `keydown`. Returns a function that ends it.
 * @throws TypeError or RangeError for a bad argument or option; then nothing is registered.
 * @example const stop = onHold(window, showHints, { keys: 'Alt', after: 800 });
 */
export function onHold(
  target: EventTarget,
  callback: (event: KeyboardEvent) => unknown,
  options: HoldOptions<KeyboardEvent> & { keys: string | readonly string[] },
): Unlisten;
/**
 * Calls back once the primary pointer has been down for a while, with its `pointerdown`, and swallows the click that
 * follows. Returns a function that ends it.
 * @throws TypeError or RangeError for a bad argument or option; then nothing is registered.
 * @example const stop = onHold(row, select, { after: 400 });
 */
export function onHold(
  target: EventTarget,
  callback: (event: PointerEvent) => unknown,
  options?: HoldOptions<PointerEvent> & { keys?: null | undefined },
): Unlisten;
/** For options that may or may not have `keys`. */
export function onHold(
  target: EventTarget,
  callback: (event: StartingEvent) => unknown,
  options?: HoldOptions,
): Unlisten;
export function onHold(target: EventTarget, callback: unknown, options?: HoldOptions): Unlisten {
  check('target', target, TARGET);
  const settings = readFields('options', options, HOLD_OPTIONS);
  const { after = 500, keys } = settings;
  const interaction = new Interaction(callback, settings, callSite());
  let hold: Hold | undefined;

  const begin: Begin = (event, createHold) => {
    if (hold?.isOver === false || !interaction.accepts(event)) return;
    // The browser clears these two once the dispatch is over, the second in a shadow root only.
    const origin = event.target;
    const call = (): void =>
      withProperty(event, 'currentTarget', target, () =>
        withProperty(event, 'target', origin, () => interaction.call(target, event)),
      );
    const wasInPage = isInPage(target);
    const hasScrolled = keys == null ? watchScrolling(event) : undefined;
    const mayCall = (): boolean =>
      interaction.isActive && (isInPage(target) || !wasInPage) && !hasScrolled?.();
    hold = createHold();
    hold.wait(toNumber(after), mayCall, call);
  };

  if (keys == null) listenForPointer(target, interaction, begin);
  else listenForKeys(target, readChords(keys), interaction, begin);
  interaction.whenEnded(() => hold?.endUnlessCalled());
  return interaction.unlisten();
}
