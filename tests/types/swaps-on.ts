// A program written for @thednp/event-listener. It must compile against that package too, so it uses nothing else.
import {
  addListener,
  off,
  on,
  registry,
  removeListener,
  type AnimationEvent,
  type AnimationEventHandler,
  type ChangeEvent,
  type ChangeEventHandler,
  type ClipboardEvent,
  type ClipboardEventHandler,
  type CompositionEvent,
  type CompositionEventHandler,
  type DragEvent,
  type DragEventHandler,
  type FocusEvent,
  type FocusEventHandler,
  type FormEvent,
  type FormEventHandler,
  type KeyboardEvent,
  type KeyboardEventHandler,
  type MouseEvent,
  type MouseEventHandler,
  type NativeEvent,
  type NativeEventHandler,
  type PointerEvent,
  type PointerEventHandler,
  type TouchEvent,
  type TouchEventHandler,
  type TransitionEvent,
  type TransitionEventHandler,
  type UIEvent,
  type UIEventHandler,
  type WheelEvent,
  type WheelEventHandler,
  type EventRegistryEntry,
  type EventsRegistry,
  type PossibleEventTarget,
} from 'eventador/on';

declare const button: HTMLButtonElement;
declare const field: HTMLInputElement;
declare const anywhere: PossibleEventTarget;
declare function takes<Expected>(value: Expected): void;

const onClick: MouseEventHandler<HTMLButtonElement> = (event) => takes<boolean>(event.target.disabled);
const onChange = (event: ChangeEvent<HTMLInputElement>) =>
  takes<string | undefined>(event.currentTarget?.value);
const onAny: NativeEventHandler = (event) => takes<Element>(event.target);

on(button, 'click', onClick, { once: true });
on(field, 'change', onChange);
on(anywhere, 'custom', onAny);
on(matchMedia('print'), 'change', (event: NativeEvent<MediaQueryList>) => event.target.matches);
on(document, 'keydown', (event: KeyboardEvent<Document>) => event.getModifierState('Alt'));
on(window, 'message', (event: CustomEvent<number>) => event.detail);
addListener<HTMLButtonElement, typeof onClick>(button, 'click', onClick);
addListener<HTMLElement>(button, 'click', (event) => event.preventDefault());
off(button, 'click', onClick, { capture: false });
off(button, 'click', undefined);
removeListener<HTMLInputElement, typeof onChange>(field, 'change', onChange);
for (const toggle of [on, off]) toggle(button, 'click', onClick);
(button.disabled ? removeListener : addListener)(button, 'click', onClick);

takes<AnimationEventHandler>((event: AnimationEvent) => takes<string>(event.animationName));
takes<ChangeEventHandler<HTMLInputElement>>(onChange);
takes<ClipboardEventHandler>((event: ClipboardEvent) => event.clipboardData.getData('text'));
takes<CompositionEventHandler>((event: CompositionEvent) => takes<string>(event.data));
takes<DragEventHandler>((event: DragEvent) => event.dataTransfer.files);
takes<FocusEventHandler>((event: FocusEvent) => event.relatedTarget?.id);
takes<FormEventHandler<HTMLInputElement>>((event: FormEvent) => takes<string>(event.target.value));
takes<KeyboardEventHandler>((event) => takes<string>(event.key));
takes<MouseEventHandler>((event: MouseEvent) => takes<number>(event.nativeEvent.clientX));
takes<PointerEventHandler>((event: PointerEvent) => takes<'mouse' | 'pen' | 'touch'>(event.pointerType));
takes<TouchEventHandler>((event: TouchEvent) => event.touches.length);
takes<TransitionEventHandler>((event: TransitionEvent) => takes<string>(event.propertyName));
takes<UIEventHandler>((event: UIEvent) => event.view.document);
takes<WheelEventHandler>((event: WheelEvent) => takes<number>(event.deltaY));
takes<WheelEventHandler>((event: MouseEvent) => event.clientX);

takes<EventsRegistry>(registry);
takes<Map<PossibleEventTarget, EventRegistryEntry<PossibleEventTarget>>>(registry.click);
takes<AddEventListenerOptions | boolean | undefined>(registry['click'].get(button)?.values().next().value);

// @ts-expect-error -- a key event has no coordinates
takes<KeyboardEventHandler>((event) => event.clientX);
// @ts-expect-error -- an Element has no value
takes<MouseEventHandler>((event) => event.target.value);
// @ts-expect-error -- a selector is no target
on('button', 'click', onClick);
