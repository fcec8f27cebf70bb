// Which of the browser's events React calls a prop for.
import { Map, Set } from '../../../core/support/builtins.js';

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

/** React dispatches only these. For any other prop of a custom element, React 19 adds an ordinary listener. */
const EVENTS = new Set(
  `Abort AnimationEnd AnimationIteration AnimationStart AuxClick BeforeInput BeforeToggle Blur Cancel CanPlay
  CanPlayThrough Change Click Close CompositionEnd CompositionStart CompositionUpdate ContextMenu Copy Cut DoubleClick
  Drag DragEnd DragEnter DragExit DragLeave DragOver DragStart Drop DurationChange Emptied Encrypted Ended Error Focus
  FullscreenChange FullscreenError GotPointerCapture Input Invalid KeyDown KeyPress KeyUp Load LoadedData LoadedMetadata
  LoadStart LostPointerCapture MouseDown MouseEnter MouseLeave MouseMove MouseOut MouseOver MouseUp Paste Pause Play
  Playing PointerCancel PointerDown PointerEnter PointerLeave PointerMove PointerOut PointerOver PointerUp Progress
  RateChange Reset Resize Scroll ScrollEnd Seeked Seeking Select Stalled Submit Suspend TimeUpdate Toggle TouchCancel
  TouchEnd TouchMove TouchStart TransitionCancel TransitionEnd TransitionRun TransitionStart VolumeChange Waiting Wheel`
    .split(/\s+/)
    .map((name) => `on${name}`),
);

export const isHandlerProp = (name: string): boolean =>
  EVENTS.has(name) || EVENTS.has(name.replace(/Capture$/, ''));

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
