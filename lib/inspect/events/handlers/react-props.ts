// Which of the browser's events React calls a prop for.
import { Map } from '../../../core/support/builtins.js';

export interface PropEvent {
  type: string;
  /** The type in the prop's name, where that is another. */
  alias: string | undefined;
  capture: boolean;
}

const SERVED_BY = new Map([
  ['doubleclick', 'dblclick'],
  ['focus', 'focusin'],
  ['blur', 'focusout'],
]);

/** Their names end in "Capture" by themselves. */
const POINTER_CAPTURE_PROPS = ['onGotPointerCapture', 'onLostPointerCapture'];

/** The event for which a field's `onChange` is called, by the field's `type`. For the others it is `input`. */
const CHANGE_TYPES = new Map([
  ['checkbox', 'click'],
  ['radio', 'click'],
  ['file', 'change'],
  ['select-one', 'change'],
  ['select-multiple', 'change'],
]);

const FIELDS = ['input', 'select', 'textarea'];

/** React takes these from a disabled control. */
const MOUSE_TYPES = ['click', 'dblclick', 'mousedown', 'mouseenter', 'mousemove', 'mouseup'];

function changeTypeOf(origin: Element): string {
  if (!FIELDS.includes(origin.localName)) return 'change';
  return CHANGE_TYPES.get((origin as HTMLInputElement).type) ?? 'input';
}

export const isHandlerProp = (name: string): boolean => /^on[A-Z]/.test(name);

/** @param origin the element where the event starts. */
export function eventOf(prop: string, origin: Element): PropEvent {
  const capture = prop.endsWith('Capture') && !POINTER_CAPTURE_PROPS.includes(prop);
  const written = prop.slice('on'.length, capture ? -'Capture'.length : undefined).toLowerCase();
  const type = written === 'change' ? changeTypeOf(origin) : (SERVED_BY.get(written) ?? written);
  return { type, alias: type === written ? undefined : written, capture };
}

export function isWithheld({ type, alias }: PropEvent, element: Element, isDisabled: boolean): boolean {
  const isControl = element.localName === 'button' || FIELDS.includes(element.localName);
  return isDisabled && isControl && MOUSE_TYPES.includes(alias ?? type);
}
