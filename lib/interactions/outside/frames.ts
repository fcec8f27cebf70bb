import type { Global } from '../../core/support/globals.js';
import { matches } from '../../core/support/nodes.js';
import { focusedIn } from '../focus.js';
import { TemporaryListeners } from '../temporary-listeners.js';
import type { Region } from './region.js';

/** A move from one frame to another sends the page no event, so the focus is polled this often while a frame has the focus. */
const POLL_INTERVAL = 200;

const isFrame = (element: unknown): element is HTMLIFrameElement =>
  matches(element, 'iframe,frame,object,embed');

/** Calls back when the focus has moved into a frame outside a region. A page gets no click from a frame. */
export class FrameFocusWatcher {
  readonly #temporary = new TemporaryListeners();
  readonly #view: Global;
  readonly #region: Region;
  readonly #onOutside: (blur: FocusEvent) => void;

  constructor(view: Global, region: Region, onOutside: (blur: FocusEvent) => void) {
    this.#view = view;
    this.#region = region;
    this.#onOutside = onOutside;
  }

  /** A frame may have the focus already. Then the window's `blur` is past, and a new one stands for it. */
  start(elements: Element[]): void {
    const frame = this.#focusedFrame(elements);
    if (frame) this.#pollLater(new this.#view.FocusEvent('blur'), frame);
  }

  /** Firefox names the frame as the active element only after the window's `blur`. */
  noteBlur(blur: FocusEvent): void {
    this.#temporary.after(0, () => this.#poll(blur, undefined));
  }

  stop(): void {
    this.#temporary.stop();
  }

  #focusedFrame(elements: Element[]): HTMLIFrameElement | undefined {
    // The region's own trees too, as they may be closed shadow roots.
    const trees = [this.#view.document, ...elements.map((element) => element.getRootNode())];
    return trees.map(focusedIn).find(isFrame);
  }

  #pollLater(blur: FocusEvent, frame: Element): void {
    this.#temporary.after(POLL_INTERVAL, () => this.#poll(blur, frame));
  }

  #poll(blur: FocusEvent, lastFrame: Element | undefined): void {
    const frame = this.#focusedFrame(this.#region.elements);
    if (!frame) return;
    this.#pollLater(blur, frame);
    if (frame !== lastFrame && !this.#region.hasFrame(frame) && !this.#region.isInert) this.#onOutside(blur);
  }
}
