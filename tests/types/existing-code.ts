// Code that was written without Eventador, and must compile with it.
import 'eventador';

declare const button: HTMLButtonElement;

export const targets: EventTarget[] = [
  button,
  window,
  document,
  new WebSocket(''),
  new AbortController().signal,
];

export class Store extends EventTarget {
  override addEventListener(
    type: string,
    callback: EventListener | null,
    options?: AddEventListenerOptions,
  ): void {
    super.addEventListener(type, callback, options);
  }
}

export class Fake implements EventTarget {
  addEventListener(): void {}
  removeEventListener(): void {}
  dispatchEvent = (): boolean => true;
}

export class Widget extends HTMLElement {}

export const stub: EventTarget = {
  addEventListener() {},
  removeEventListener() {},
  dispatchEvent: () => true,
};

export const effect = (): void => window.addEventListener('resize', () => {});
