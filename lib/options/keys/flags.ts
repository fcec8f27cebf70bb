// What an event's own flags say is held. See https://w3c.github.io/uievents/#keys-modifiers
import { BUTTONS } from './names.js';
import { isOwnCharacter } from './us-layout.js';

/** Any event may carry any of these, and a synthetic one may lack them all. */
export type InputEvent = Partial<KeyboardEvent & PointerEvent>;

const IME_KEY_CODE = 229;
const ALT_KEY_CODE = 18;

export const isComposing = (event: InputEvent): boolean =>
  event.isComposing === true || event.keyCode === IME_KEY_CODE;

/** Under X11, the Alt key calls itself Meta while Shift is down. */
export const isAltNamedMeta = (event: InputEvent): boolean =>
  event.key === 'Meta' && event.keyCode === ALT_KEY_CODE;

/** Whether AltGr has made this key's character. Windows may report it as Control and Alt. */
export function usesAltGr(event: InputEvent): boolean {
  if (!event.getModifierState?.('AltGraph')) return false;
  if (!event.altKey) return true;
  // With Alt alone, it is the Option key in Firefox on macOS.
  if (!event.ctrlKey) return false;
  // happy-dom reports AltGraph along with every Alt. There the key shows whether anything has changed it.
  return event.isTrusted === true || !isOwnCharacter(event.key, event.code);
}

/** Whether this modifier or button is held; undefined where the event does not say. */
export function flagOf(event: InputEvent, name: string): boolean | undefined {
  switch (name) {
    case 'shift':
      return event.shiftKey;
    case 'control':
      return event.ctrlKey && !(event.altKey && usesAltGr(event));
    case 'alt':
      return event.altKey && !usesAltGr(event);
    case 'meta':
      return event.metaKey && !isAltNamedMeta(event);
    default:
      return buttonFlagOf(event, name);
  }
}

function buttonFlagOf(event: InputEvent, name: string): boolean | undefined {
  const bit = BUTTONS.indexOf(name);
  if (bit < 0 || event.buttons === undefined) return undefined;
  return (event.buttons & (1 << bit)) !== 0;
}
